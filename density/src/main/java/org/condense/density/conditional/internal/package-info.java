/**
 * The kernel sums of the conditional estimators: regressions on x whose responses are functions of y. Not part of the
 * API: it may change in any release.
 */
package org.condense.density.conditional.internal;
