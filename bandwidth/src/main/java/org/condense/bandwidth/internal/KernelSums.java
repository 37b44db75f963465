package org.condense.bandwidth.internal;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * Sums of w<sub>j</sub> f((x<sub>j</sub> − x)/h) over the rows, through their nodes, for an even function f that is
 * negligible beyond |u| = reach.
 */
public record KernelSums(Nodes nodes, DoubleUnaryOperator profile, double reach, double h) {
    /** Enough to keep the relative error of a Gaussian sum below 1e-5, as the tests check. */
    private static final int TABLE_INTERVALS = 1024;
    /** With fewer nodes, building the table would cost about as much as it saves. Chosen by judgement. */
    private static final int MIN_NODES_FOR_TABLE = 256;

    public double at(double x) {
        return sum(x, nodes.from(x - reach * h), nodes.to(x + reach * h));
    }

    /** The sum at any point over all nodes but one. Subtracting that node's term instead would cancel badly. */
    public double without(int node, double x) {
        int from = nodes.from(x - reach * h);
        int to = nodes.to(x + reach * h);
        return sum(x, from, Math.min(to, node)) + sum(x, Math.max(from, node + 1), to);
    }

    /** At each node, the sum over the other nodes. Each pair is visited once. */
    public double[] others() {
        double[] x = nodes.positions();
        double[] mass = nodes.mass();
        double[] sums = new double[x.length];
        boolean binned = x.length >= MIN_NODES_FOR_TABLE && Arrays.stream(nodes.cross()).anyMatch(shared -> shared > 0);
        double[] table = binned ? quadraticTable() : null;
        double intervalsPerUnit = TABLE_INTERVALS / (reach * h);
        for (int g = 0, end = 0; g < x.length; g++) {
            if (g % 256 == 255) {
                Execution.checkInterrupt();
            }
            double sum = 0;
            while (end < x.length && x[end] - x[g] <= reach * h) {
                end++;
            }
            for (int j = g + 1; j < end; j++) {
                double value = binned ? lookUp(table, (x[j] - x[g]) * intervalsPerUnit)
                    : profile.applyAsDouble((x[j] - x[g]) / h);
                sum += mass[j] * value;
                sums[j] += mass[g] * value;
            }
            sums[g] += sum;
        }
        return sums;
    }

    /** The double sum Σ Σ w<sub>i</sub> w<sub>j</sub> f, with the diagonal. */
    public double pairs() {
        double[] others = others();
        double[] mass = nodes.mass();
        double peak = profile.applyAsDouble(0);
        double sum = 0;
        for (int g = 0; g < others.length; g++) {
            sum += mass[g] * (others[g] + mass[g] * peak);
        }
        return sum;
    }

    /**
     * The mean value of f between a row of this node and itself, which a leave-one-out sum must subtract. It is f(0) on
     * exact nodes, and less where binning has split the row between two nodes.
     */
    public double own(int node) {
        double[] x = nodes.positions();
        double peak = profile.applyAsDouble(0);
        double loss = 0;
        for (int g = Math.max(0, node - 1); g <= node; g++) {
            if (nodes.cross()[g] > 0) {
                loss += nodes.cross()[g] * (peak - profile.applyAsDouble((x[g + 1] - x[g]) / h));
            }
        }
        return peak - loss / nodes.mass()[node];
    }

    /** A piecewise quadratic table of f: several times as fast as f, with far less error than the binning has. */
    private double[] quadraticTable() {
        double[] table = new double[3 * TABLE_INTERVALS + 3];
        table[0] = profile.applyAsDouble(0);
        for (int k = 0; k < TABLE_INTERVALS; k++) {
            double middle = profile.applyAsDouble(reach * (k + 0.5) / TABLE_INTERVALS) - table[3 * k];
            table[3 * k + 3] = profile.applyAsDouble(reach * (k + 1) / TABLE_INTERVALS);
            double rise = table[3 * k + 3] - table[3 * k];
            table[3 * k + 1] = 4 * middle - rise;
            table[3 * k + 2] = 2 * rise - 4 * middle;
        }
        return table;
    }

    private static double lookUp(double[] table, double position) {
        int interval = (int) position;
        double t = position - interval;
        return table[3 * interval] + t * (table[3 * interval + 1] + t * table[3 * interval + 2]);
    }

    private double sum(double x, int from, int to) {
        double[] positions = nodes.positions();
        double[] mass = nodes.mass();
        double sum = 0;
        for (int j = from; j < to; j++) {
            sum += mass[j] * profile.applyAsDouble((positions[j] - x) / h);
        }
        return sum;
    }
}
