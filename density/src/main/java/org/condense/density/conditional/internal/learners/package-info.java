/** The parts that recipes are made of, each a learner with its model, and the stacking that combines them. */
package org.condense.density.conditional.internal.learners;
