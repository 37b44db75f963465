package org.condense.density.conditional.internal.features;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.condense.bandwidth.internal.Bulk;
import org.condense.bandwidth.internal.Column;
import org.condense.bandwidth.internal.Domain;
import org.condense.bandwidth.internal.Execution;
import org.condense.bandwidth.internal.Lazy;
import org.condense.bandwidth.internal.Ordering;

/**
 * Turns predictors into features. A number is standardised, with its median and an indicator where it is missing; an
 * angle gives its cosine and sine; a level gives its {@link LevelEffects effect} on y (target encoding).
 */
public final class FeatureEncoder {
    /** A number enters the additive model with so many steps. */
    private static final int STEPS = 12;
    /** A level is common with so many rows, and a fiftieth of all. A row then has too little say in its effect to leak. */
    private static final int COMMON = 20;
    /** The rows of a level are counted for a feature if this fraction of all rows has rare levels. */
    private static final double MANY_RARE = 0.1;
    /** Numbers are held within this fraction of the range beyond the data, which bounds any extrapolation. */
    private static final double REACH = 0.25;

    private final GroupedRows rows;
    private final double[] y;
    private final List<Column> columns;
    /** For each predictor that may be a set of levels, its distinct values; or else null. */
    private final double[][] levels;
    private final List<LevelEffects.Term> terms;
    private final Lazy<LevelEffects> effects;
    private final Lazy<List<LevelEffects>> foldEffects;
    private final List<Feature> features = new ArrayList<>();
    private final List<double[]> values = new ArrayList<>();

    private FeatureEncoder(GroupedRows rows, double[] y, Execution execution) {
        this.rows = rows;
        this.y = y;
        columns = rows.rows().predictorColumns();
        levels = columns.stream().map(FeatureEncoder::possibleLevels).toArray(double[][]::new);
        terms = Arrays.stream(levels).allMatch(Objects::isNull) ? List.of() : execution.map(levels.length, this::term);
        effects = new Lazy<>(() -> new LevelEffects(terms, y, rows.weights()));
        foldEffects = new Lazy<>(() -> execution.map(GroupedRows.FOLDS, this::effectsWithout));
    }

    /** The features for predicting these values, one for each observation. None is constant. */
    public static FeatureTable encode(GroupedRows rows, double[] y, Execution execution) {
        FeatureEncoder encoder = new FeatureEncoder(rows, y, execution);
        IntStream.range(0, encoder.columns.size()).forEach(encoder::addPredictor);
        return new FeatureTable(rows, List.copyOf(encoder.features), encoder.values.toArray(double[][]::new));
    }

    private LevelEffects effectsWithout(int fold) {
        return new LevelEffects(terms, y,
            IntStream.range(0, y.length).mapToDouble(i -> rows.fold(i) == fold ? 0 : rows.weights()[i]).toArray());
    }

    private void addPredictor(int k) {
        Column column = columns.get(k);
        if (column.missing() == column.size()) {
            return;
        }
        if (column.domain() instanceof Domain.Circle circle) {
            add(new Feature.Wave(k, circle.period(), 0));
            add(new Feature.Wave(k, circle.period(), Math.PI / 2));
        } else if (!unordered(column)) {
            add(scaled(k));
        }
        if (!unordered(column)) {
            add(new Feature.Absence(k));
        }
        if (unordered(column) || (levels[k] != null && isCode(k))) {
            addEffects(k);
        }
    }

    private Feature scaled(int k) {
        Column present = columns.get(k).present();
        Bulk bulk = Bulk.of(present);
        double margin = REACH * (bulk.high() - bulk.low());
        double low = bulk.low() - margin;
        double high = bulk.high() + margin;
        double sd = Column.of(Arrays.stream(present.values()).map(v -> Math.max(low, Math.min(high, v))).toArray()).sd();
        return new Feature.Scaled(k, present.quantile(0.5), sd > 0 ? sd : 1, low, high);
    }

    private void addEffects(int k) {
        int[] level = terms.get(k).levels();
        double[] counts = new double[terms.get(k).count()];
        double[][] inFold = new double[GroupedRows.FOLDS][counts.length];
        for (int i = 0; i < level.length; i++) {
            counts[level[i]]++;
            inFold[rows.fold(i)][level[i]]++;
        }
        boolean binary = Arrays.stream(counts).filter(count -> count > 0).count() <= 2;
        IntPredicate rare = i -> !binary && counts[level[i]] < Math.max(COMMON, level.length / 50.0);
        double[] effect = binary ? IntStream.range(0, counts.length).asDoubleStream().toArray() : effects.get().of(k);
        double[] own = IntStream.range(0, level.length)
            .mapToDouble(i -> (rare.test(i) ? foldEffects.get().get(rows.fold(i)).of(k) : effect)[level[i]]).toArray();
        double sd = Math.max(Double.MIN_NORMAL, Column.of(own).sd());
        add(new Feature.Lookup(k, levels[k], Arrays.stream(effect).map(value -> value / sd).toArray()),
            Arrays.stream(own).map(value -> value / sd).toArray());
        if (IntStream.range(0, level.length).filter(rare).count() > MANY_RARE * level.length) {
            // How far an effect can be trusted depends on the rows behind it. Only its octave is given, since exact
            // counts would tell the levels apart, and so give away the rows that their effects leave out.
            DoubleUnaryOperator octave = count -> Math.min(5, Math.getExponent(1 + count)) / 2.0;
            add(new Feature.Lookup(k, levels[k], Arrays.stream(counts).map(octave).toArray()),
                IntStream.range(0, level.length).mapToDouble(i -> counts[level[i]] - inFold[rows.fold(i)][level[i]])
                    .map(octave).toArray());
        }
    }

    /** Numbers are codes if they matter, and neighbours among them differ nearly as much as any two do. */
    private boolean isCode(int k) {
        double[] effect = Arrays.copyOf(effects.get().of(k), levels[k].length);
        double steps = IntStream.range(1, effect.length).mapToDouble(j -> Math.pow(effect[j] - effect[j - 1], 2))
            .average().orElseThrow();
        // That is, the means of the levels vary at least twice as much as their noise alone would make them.
        boolean matters = effects.get().varianceRatio(k) * y.length / effect.length > 1 + 4 / Math.sqrt(effect.length);
        return matters && steps > Math.pow(Column.of(effect).sd(), 2);
    }

    private void add(Feature feature) {
        add(feature, Arrays.stream(columns.get(feature.predictor()).values()).map(feature::of).toArray());
    }

    private void add(Feature feature, double[] own) {
        if (Arrays.stream(own).anyMatch(value -> value != own[0])
                && values.stream().noneMatch(other -> Arrays.equals(other, own))) {
            features.add(feature);
            values.add(own);
        }
    }

    private LevelEffects.Term term(int k) {
        Column column = columns.get(k);
        double[] x = column.values();
        if (levels[k] != null) {
            return new LevelEffects.Term(Arrays.stream(x).mapToInt(value -> Feature.Lookup.index(levels[k], value))
                .toArray(), levels[k].length + 1, null);
        }
        if (column.missing() == x.length) {
            return new LevelEffects.Term(new int[x.length], 1, null);
        }
        double[] cuts = IntStream.range(1, STEPS).mapToDouble(step -> (double) step / STEPS)
            .map(column.present()::quantile).toArray();
        return new LevelEffects.Term(Arrays.stream(x)
            .mapToInt(value -> Double.isNaN(value) ? STEPS : Ordering.countBelow(cuts, value)).toArray(), STEPS + 1,
            Arrays.stream(x).map(scaled(k)::of).toArray());
    }

    /** The distinct values of levels, or of numbers that recur and so may be codes; or else null. */
    private static double[] possibleLevels(Column column) {
        if (column.missing() == column.size() || column.domain() instanceof Domain.Circle) {
            return null;
        }
        double[] distinct = Arrays.stream(column.present().distinct()).map(value -> value + 0.0).toArray();
        return unordered(column) || (distinct.length > 3 && distinct.length <= column.size() / 3) ? distinct : null;
    }

    private static boolean unordered(Column column) {
        return column.domain() instanceof Domain.Levels named && !named.ordered();
    }
}
