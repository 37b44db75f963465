package org.condense.density.conditional.internal.sums;

import org.condense.bandwidth.Penalty;

/**
 * For groups of rows with one leverage, the means of ∫v², ∫v·f and ∫f², where v is a row's kernel in y and f the
 * leave-one-out estimate. Every squared-error criterion is made of these.
 */
public final class SquaredErrors {
    final double[] weight;
    final double[] oneMinusLeverage;
    final double[] responseSquare;
    final double[] product;
    final double[] fitSquare;

    SquaredErrors(int groups) {
        weight = new double[groups];
        oneMinusLeverage = new double[groups];
        responseSquare = new double[groups];
        product = new double[groups];
        fitSquare = new double[groups];
    }

    /**
     * Q: the mean of P(h) ∫(v − f̂)². A residual is taken as 1 − h times the leave-one-out one, to avoid cancellation.
     */
    public double penalised(Penalty penalty) {
        double[] terms = new double[weight.length];
        for (int g = 0; g < terms.length; g++) {
            double left = oneMinusLeverage[g];
            double factor = switch (penalty) {
                case GCV -> 1;
                case FPE -> (2 - left) * left;
                default -> penalty.factor(1 - left) * left * left;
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
        return 1 - mean(oneMinusLeverage);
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
