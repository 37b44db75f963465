/** Polynomial regressions and mixtures of normals. */
package org.condense.density.conditional.internal.parametric;
