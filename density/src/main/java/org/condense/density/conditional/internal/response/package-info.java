/** What surrounds the curve of a conditional estimate: the probabilities of point masses, and periodic predictors. */
package org.condense.density.conditional.internal.response;
