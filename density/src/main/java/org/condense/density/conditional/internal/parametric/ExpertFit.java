package org.condense.density.conditional.internal.parametric;

import java.util.Arrays;
import java.util.Objects;
import org.condense.bandwidth.internal.Execution;
import org.condense.bandwidth.internal.Weights;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * Fits {@link Experts} to standardised values by penalised likelihood, with Newton's method and Marquardt's damping.
 */
public final class ExpertFit {
    private static final int MOST_ITERATIONS = 25;
    /** Newton's method stops when it expects to gain less log likelihood than this. */
    private static final double TOLERANCE = 0.05;
    /** The precision of a normal prior on each standardised coefficient: sd 2, which is weak beside a few rows. */
    private static final double PRIOR = 0.25;

    private final double[][] features;
    private final double[] y;
    private final Weights weights;
    private final double perWeight;

    /** Each row has its features, the first of them 1. */
    public ExpertFit(double[][] features, double[] y, Weights weights) {
        this.features = features;
        this.y = y;
        this.weights = weights;
        this.perWeight = weights.effectiveSize() / weights.total();
    }

    /** A model, its penalised log likelihood, and the covariance of its coefficients. */
    public record Solution(Experts model, double value, DMatrixRMaj covariance) {
        /** The Wald statistic: the square of the coefficient over its standard error. */
        double wald(int p) {
            return model.values[p] * model.values[p] / covariance.get(p, p);
        }
    }

    int features() {
        return features[0].length;
    }

    double size() {
        return weights.effectiveSize();
    }

    public Solution from(Experts start) {
        Experts model = start;
        int size = model.parameters();
        DMatrixRMaj gradient = new DMatrixRMaj(size, 1);
        DMatrixRMaj information = new DMatrixRMaj(size, size);
        DMatrixRMaj step = new DMatrixRMaj(size, 1);
        double damping = 0.01;
        for (int iteration = 1; ; iteration++) {
            Execution.checkInterrupt();
            double value = derivatives(model, gradient, information);
            for (boolean moved = false; !moved; damping *= moved ? 0.1 : 4) {
                DMatrixRMaj inverse = inverse(information, damping);
                if (inverse == null) {
                    continue;
                }
                CommonOps_DDRM.mult(inverse, gradient, step);
                double expected = CommonOps_DDRM.dot(step, gradient) / 2;
                if (iteration == MOST_ITERATIONS || !(expected > TOLERANCE * (damping < 0.002 ? 1 : 0.05))) {
                    return new Solution(model, value, Objects.requireNonNullElse(inverse(information, 0), inverse));
                }
                double[] values = model.values.clone();
                Arrays.setAll(values, p -> values[p] + step.get(p));
                moved = value(model.with(values)) > value;
                model = moved ? model.with(values) : model;
            }
        }
    }

    /** The influence of single observations on the model, refitted from the given one. */
    Influence influence(Experts start) {
        return new Influence(from(start), perWeight);
    }

    /** Approximates leave-one-out densities by one Newton step from the full fit. */
    record Influence(Solution fitted, double perWeight) {
        /** How much lower the log density of an observation of weight 1 would be, had the fit left it out. */
        double optimism(double[] features, double y) {
            Experts model = fitted.model();
            Derivatives terms = new Derivatives(model);
            terms.at(features, y);
            double sum = 0;
            for (int p = 0; p < model.parameters(); p++) {
                for (int q = 0; q < model.parameters(); q++) {
                    sum += terms.score[model.predictor[p]] * features[model.feature[p]]
                        * fitted.covariance().unsafe_get(p, q) * terms.score[model.predictor[q]]
                        * features[model.feature[q]];
                }
            }
            return perWeight * sum;
        }
    }

    private DMatrixRMaj inverse(DMatrixRMaj information, double damping) {
        DMatrixRMaj damped = information.copy();
        for (int p = 0; p < damped.numRows; p++) {
            damped.add(p, p, damping * (Math.abs(information.get(p, p)) + 0.1 * size()));
        }
        DMatrixRMaj inverse = new DMatrixRMaj(damped.numRows, damped.numRows);
        return CommonOps_DDRM.invertSPD(damped, inverse) ? inverse : null;
    }

    private double value(Experts model) {
        Experts.Normals normals = model.normals();
        double sum = 0;
        for (int i = 0; i < y.length; i++) {
            normals.at(features[i]);
            sum += weights.at(i) * normals.logDensity(y[i]);
        }
        return penalised(model, perWeight * sum);
    }

    private static double penalised(Experts model, double logLikelihood) {
        double sum = logLikelihood;
        for (double value : model.values) {
            sum -= 0.5 * PRIOR * value * value;
        }
        return sum;
    }

    private double derivatives(Experts model, DMatrixRMaj gradient, DMatrixRMaj information) {
        int size = model.parameters();
        Derivatives terms = new Derivatives(model);
        double[] at = new double[size];
        gradient.zero();
        information.zero();
        double sum = 0;
        for (int i = 0; i < y.length; i++) {
            double weight = perWeight * weights.at(i);
            sum += weight * terms.at(features[i], y[i]);
            for (int p = 0; p < size; p++) {
                at[p] = features[i][model.feature[p]];
                double weighted = weight * at[p];
                double[] curvature = terms.curvature[model.predictor[p]];
                gradient.data[p] += weighted * terms.score[model.predictor[p]];
                for (int q = 0; q <= p; q++) {
                    information.data[p * size + q] += weighted * at[q] * curvature[model.predictor[q]];
                }
            }
        }
        for (int p = 0; p < size; p++) {
            gradient.data[p] -= PRIOR * model.values[p];
            information.add(p, p, PRIOR);
            for (int q = 0; q < p; q++) {
                information.set(q, p, information.get(p, q));
            }
        }
        return penalised(model, sum);
    }

    /** The derivatives of one row's log density in the linear predictors: the first, and minus the lower second. */
    private static final class Derivatives {
        private final Experts model;
        private final Experts.Normals normals;
        private final double[] score;
        private final double[][] curvature;

        Derivatives(Experts model) {
            this.model = model;
            normals = model.normals();
            score = new double[Experts.KINDS * model.count];
            curvature = new double[score.length][score.length];
        }

        /** By Louis's identity: the information of the complete data, less the variance of their score. */
        double at(double[] features, double y) {
            normals.at(features);
            double logDensity = normals.logDensity(y);
            for (int k = 0; k < model.count; k++) {
                int mean = Experts.KINDS * k + Experts.MEAN;
                int logSd = Experts.KINDS * k + Experts.LOG_SD;
                int logit = Experts.KINDS * k + Experts.LOGIT;
                double r = normals.posteriors[k];
                double perSd = 1 / normals.sds[k];
                double z = (y - normals.means[k]) * perSd;
                double least = model.widths.least() * perSd;
                double free = normals.sds[k] < model.widths.most() ? 1 - least * least : 0;
                double byMean = z * perSd;
                double bySd = free * (z * z - 1);
                // This is the score of the posterior alone; the part from the mixture weights is subtracted below.
                score[mean] = r * byMean;
                score[logSd] = r * bySd;
                score[logit] = r;
                for (int p = mean; p <= logit; p++) {
                    for (int q = 0; q <= p; q++) {
                        curvature[p][q] = score[p] * score[q];
                    }
                }
                curvature[mean][mean] += r * (perSd * perSd - byMean * byMean);
                curvature[logSd][mean] += r * byMean * (2 * free - bySd);
                curvature[logSd][logSd] += r * (2 * free * free * z * z - bySd * (2 * (1 - free) + bySd));
                curvature[logit][mean] -= score[mean];
                curvature[logit][logSd] -= score[logSd];
                curvature[logit][logit] += normals.weights[k] - r;
                for (int l = 0; l <= k; l++) {
                    curvature[logit][Experts.KINDS * l + Experts.LOGIT] -= normals.weights[k] * normals.weights[l];
                }
            }
            for (int k = 0; k < model.count; k++) {
                score[Experts.KINDS * k + Experts.LOGIT] -= normals.weights[k];
            }
            return logDensity;
        }
    }
}
