package org.condense.density;

/**
 * A single value that has a probability of its own, such as the zero of rainfall, or any value of a count.
 *
 * @param location the value
 * @param probability P(Y = location)
 */
public record PointMass(double location, double probability) { }
