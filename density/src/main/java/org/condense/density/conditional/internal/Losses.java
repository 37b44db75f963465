package org.condense.density.conditional.internal;

import org.condense.bandwidth.Penalty;

/**
 * For groups of rows with one leverage, the means of ∫v², ∫v·f and ∫f², where v is a row's response and f the estimate
 * without that row. Every squared-error criterion is made of these.
 */
public final class Losses {
    final double[] weight;
    /** 1 − leverage. */
    final double[] remainder;
    final double[] responseSquare;
    final double[] product;
    final double[] fitSquare;

    Losses(int groups) {
        weight = new double[groups];
        remainder = new double[groups];
        responseSquare = new double[groups];
        product = new double[groups];
        fitSquare = new double[groups];
    }

    /** Q: the mean of P(h) ∫(v − f̂)². A residual is 1 − h times the one left out, a form that does not cancel. */
    public double penalised(Penalty penalty) {
        double[] terms = new double[weight.length];
        for (int g = 0; g < terms.length; g++) {
            double rest = remainder[g];
            double factor = switch (penalty) {
                case GCV -> 1;
                case FPE -> (2 - rest) * rest;
                default -> penalty.factor(1 - rest) * rest * rest;
            };
            terms[g] = factor * (responseSquare[g] - 2 * product[g] + fitSquare[g]);
        }
        return mean(terms);
    }

    public double meanFitSquare() {
        return mean(fitSquare);
    }

    public double meanProduct() {
        return mean(product);
    }

    public double meanLeverage() {
        return 1 - mean(remainder);
    }

    private double mean(double[] terms) {
        double sum = 0;
        double total = 0;
        for (int g = 0; g < terms.length; g++) {
            sum += weight[g] * terms[g];
            total += weight[g];
        }
        return sum / total;
    }
}
