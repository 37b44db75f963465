/** The distribution of y given x. Start from {@link org.condense.density.conditional.ConditionalDensity}. */
package org.condense.density.conditional;
