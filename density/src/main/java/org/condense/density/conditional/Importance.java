package org.condense.density.conditional;

/**
 * How much a predictor matters. One that others can stand in for matters little, however well it predicts alone.
 *
 * @param predictor its name
 * @param value how far the mean log density of held-out rows falls without it, in nats; near 0 if it is useless
 */
public record Importance(String predictor, double value) { }
