package org.condense.density.conditional.internal.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.apache.commons.math3.analysis.polynomials.PolynomialSplineFunction;
import org.condense.bandwidth.internal.Column;
import org.condense.bandwidth.internal.Domain;
import org.condense.bandwidth.internal.Ordering;
import org.condense.bandwidth.internal.Rows;
import org.condense.density.internal.distribution.AsinhScale;

/** An additive mean that costs next to nothing, and is too stiff to follow the noise of dependent rows. */
final class CrudeMean {
    /** It joins the means of so many groups of equal size along each predictor, or of fewer if the rows are few. */
    private static final int MOST_KNOTS = 8;
    /** Residuals are clipped at this many robust standard deviations, so that no few rows decide. */
    private static final double CLIPPED = 3;

    private CrudeMean() { }

    static double degreesOfFreedom(Rows few) {
        return Math.min(few.size() / 4.0, 1 + (knots(few) - 1.0) * few.predictors());
    }

    /** Fits a few of the rows by one pass of backfitting. A residual is computed only if it is asked for. */
    static IntToDoubleFunction residuals(Rows rows, Rows few) {
        int knots = knots(few);
        double[] y = rows.response().values();
        DoubleUnaryOperator onLine = onLine(few.response());
        double[] left = Arrays.stream(few.response().values()).map(onLine).toArray();
        List<DoubleUnaryOperator> curves = new ArrayList<>();
        for (Column x : few.predictorColumns()) {
            DoubleUnaryOperator curve = x.categorical() ? levelMeans(x.values(), left) : curve(x.values(), left, knots);
            Arrays.setAll(left, i -> left[i] - curve.applyAsDouble(x.values()[i]));
            curves.add(curve);
        }
        // Where most values are 0, the quartiles say nothing of the spread.
        double limit = CLIPPED * Math.max(Column.of(left).robustScale(),
            Arrays.stream(left).map(Math::abs).average().orElseThrow());
        double centre = Arrays.stream(left).map(value -> Math.max(-limit, Math.min(limit, value))).average()
            .orElseThrow();
        return i -> {
            double residual = onLine.applyAsDouble(y[i]);
            for (int k = 0; k < curves.size(); k++) {
                residual -= curves.get(k).applyAsDouble(rows.predictor(k).values()[i]);
            }
            return Math.max(-limit, Math.min(limit, residual)) - centre;
        };
    }

    private static int knots(Rows few) {
        return Math.max(2, Math.min(MOST_KNOTS, few.size() / 25));
    }

    /** Angles by their sine and amounts by their logarithm, about 0. */
    private static DoubleUnaryOperator onLine(Column y) {
        double median = y.quantile(0.5);
        return y.domain() instanceof Domain.Circle circle
            ? value -> Math.sin(2 * Math.PI * (value - median) / circle.period())
            : AsinhScale.logarithmic(y).<DoubleUnaryOperator>map(scale -> scale::apply).orElse(value -> value - median);
    }

    private static DoubleUnaryOperator levelMeans(double[] x, double[] y) {
        Map<Double, Double> means = IntStream.range(0, x.length).boxed()
            .collect(Collectors.groupingBy(i -> x[i], Collectors.averagingDouble(i -> y[i])));
        return level -> means.getOrDefault(level, 0.0);
    }

    /**
     * A natural spline through the means of groups of x, and 0 where x is missing. It has no kinks, since with tiny
     * noise those would look like dependence.
     */
    private static DoubleUnaryOperator curve(double[] x, double[] y, int knots) {
        int[] present = IntStream.range(0, x.length).filter(i -> !Double.isNaN(x[i])).toArray();
        double[] sorted = Ordering.sorted(Ordering.pick(x, present));
        List<List<Integer>> groups = List.copyOf(Arrays.stream(present).boxed().collect(Collectors.groupingBy(
            i -> Ordering.countBelow(sorted, x[i]) * knots / sorted.length, TreeMap::new, Collectors.toList()))
            .values());
        // Means are taken about a member, so that those of x increase strictly however large x is.
        Function<double[], double[]> means = values -> groups.stream().mapToDouble(group -> values[group.get(0)]
            + group.stream().mapToDouble(i -> values[i] - values[group.get(0)]).average().orElseThrow()).toArray();
        double[] at = means.apply(x);
        double[] height = means.apply(y);
        if (at.length < 3) {
            return value -> at.length < 2 || Double.isNaN(value) ? 0
                : height[0] + (value - at[0]) / (at[1] - at[0]) * (height[1] - height[0]);
        }
        PolynomialSplineFunction spline = new SplineInterpolator().interpolate(at, height);
        PolynomialSplineFunction slope = spline.polynomialSplineDerivative();
        return value -> {
            double inside = Math.max(at[0], Math.min(at[at.length - 1], value));
            return Double.isNaN(value) ? 0 : spline.value(inside) + (value - inside) * slope.value(inside);
        };
    }
}
