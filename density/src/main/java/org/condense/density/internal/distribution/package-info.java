/** A density of one variable, and the quantiles, modes and regions that follow from it. */
package org.condense.density.internal.distribution;
