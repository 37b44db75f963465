/** Curves for the mean and the scale of y given x, and the residuals that they leave. */
package org.condense.density.conditional.internal.location;
