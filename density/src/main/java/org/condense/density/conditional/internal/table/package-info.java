/** The default estimator for tables: a stacked mean and scale, and forests that weight the rows near x. */
package org.condense.density.conditional.internal.table;
