/** What can be asked of any model: predictions, scores, confidence bands and modes. */
package org.condense.density.conditional.internal.inference;
