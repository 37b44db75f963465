/** Kernel sums, exact or binned: regressions on x whose responses are functions of y. */
package org.condense.density.conditional.internal.sums;
