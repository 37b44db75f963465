/**
 * The density of one variable: start at {@link org.condense.density.univariate.KernelDensity}. The estimators,
 * selectors and diagnostics follow Loader (1999), <i>Bandwidth selection: classical or plug-in?</i>
 */
package org.condense.density.univariate;
