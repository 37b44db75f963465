/** The selectors of the bandwidths a and b. */
package org.condense.density.conditional.internal.selection;
