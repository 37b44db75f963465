package org.condense.density;

/**
 * A local maximum of a density.
 *
 * @param location where it lies
 * @param density its height; for a point mass beside a continuous part, its probability
 * @param prominence how far the density must fall on the way to any higher peak; for the highest, its height
 * @param mass the probability between the deepest dips that part it from the modes listed beside it
 */
public record Mode(double location, double density, double prominence, double mass) { }
