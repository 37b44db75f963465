/** A table's columns, whatever they hold, as finite numbers that every learner can take. */
package org.condense.density.conditional.internal.features;
