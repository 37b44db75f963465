/** The smoothers that the density estimators share. Not part of the API: it may change in any release. */
package org.condense.regression.internal;
