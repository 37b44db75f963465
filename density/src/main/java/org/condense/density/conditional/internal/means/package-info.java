/** The mean of y in a table: several regressions, each cross-validated, and their stack. */
package org.condense.density.conditional.internal.means;
