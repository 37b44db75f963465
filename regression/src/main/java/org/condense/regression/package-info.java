/**
 * Local polynomial regression and its bandwidth selectors. Start at {@link org.condense.regression.LocalRegression}.
 */
package org.condense.regression;
