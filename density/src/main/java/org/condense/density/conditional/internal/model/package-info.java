/** The two roles: a learner holds settings and fits a model, and a model gives a density of y at any x. */
package org.condense.density.conditional.internal.model;
