package org.condense.density.conditional.internal.features;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.condense.bandwidth.internal.Bulk;
import org.condense.bandwidth.internal.Column;
import org.condense.bandwidth.internal.Domain;
import org.condense.bandwidth.internal.Execution;
import org.condense.bandwidth.internal.Lazy;
import org.condense.bandwidth.internal.Ordering;
import org.condense.density.conditional.internal.data.Correlation;

/**
 * Turns predictors into features. A number is standardised, with its median and an indicator where it is missing; an
 * angle gives its cosine and sine; a level gives its {@link LevelEffects effect} on y (target encoding).
 */
public final class FeatureEncoder {
    /** A number enters the additive model with so many steps. */
    private static final int STEPS = 12;
    /** With so many rows for each level, or so few levels, rows have too little say in the effects to leak their y. */
    private static final int COMMON = 50;
    private static final int FEW_LEVELS = 8;
    /** A rare level's effect is a feature only if it varies between levels this many times as much as its noise. */
    private static final double CLEAR = 4;
    /** It must also rest on so many rows. */
    private static final int LEAST_CLEAR = 10;
    /** Numbers are held within this fraction of the range beyond the data, which bounds any extrapolation. */
    private static final double REACH = 0.25;

    private final GroupedRows rows;
    private final List<Column> columns;
    private final List<LevelEffects.Term> terms;
    private final Lazy<LevelEffects> effects;
    private final List<Feature> features = new ArrayList<>();
    private final List<double[]> values = new ArrayList<>();
    private final Set<DoubleBuffer> seen = new HashSet<>();
    private final IntStream.Builder withRareLevels = IntStream.builder();

    private FeatureEncoder(GroupedRows rows, double[] y, Execution execution) {
        this.rows = rows;
        columns = rows.rows().predictorColumns();
        terms = execution.map(columns.size(), k -> LevelEffects.Term.ofLevels(rows.rows(), k)
            .filter(term -> Arrays.stream(term.values()).allMatch(value -> value == Math.rint(value)))
            .orElseGet(() -> numericTerm(k)));
        effects = new Lazy<>(() -> new LevelEffects(terms, y, rows.weights()));
    }

    /**
     * The features for predicting these values, one for each observation. None is constant.
     *
     * @param leastRows a rare level with fewer gets no effect
     */
    public static FeatureTable encode(GroupedRows rows, double[] y, int leastRows, Execution execution) {
        FeatureEncoder encoder = new FeatureEncoder(rows, y, execution);
        IntStream.range(0, encoder.columns.size()).forEach(encoder::addPredictor);
        int[] rare = encoder.withRareLevels.build().toArray();
        return new FeatureTable(rows, List.copyOf(encoder.features), encoder.values.toArray(double[][]::new),
            rare.length == 0 ? LevelOffset.none(y.length)
                : LevelOffset.fit(rows, y, encoder.terms, rare, leastRows, execution));
    }

    static boolean unordered(Column column) {
        return column.domain() instanceof Domain.Levels named && !named.ordered();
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
        if (unordered(column) || isCode(k)) {
            addEffects(k);
        }
    }

    private Feature scaled(int k) {
        Column present = columns.get(k).present();
        Bulk bulk = Bulk.of(present);
        double margin = REACH * (bulk.high() - bulk.low());
        double low = bulk.low() - margin;
        double high = bulk.high() + margin;
        double sd = Column.of(Arrays.stream(present.values()).map(value -> Math.max(low, Math.min(high, value)))
            .toArray()).sd();
        return new Feature.Scaled(k, present.quantile(0.5), sd > 0 ? sd : 1, low, high);
    }

    private void addEffects(int k) {
        LevelEffects.Term term = terms.get(k);
        int[] level = term.levels();
        double[] counts = term.counts();
        double[][] inFold = new double[GroupedRows.FOLDS][counts.length];
        for (int i = 0; i < level.length; i++) {
            inFold[rows.fold(i)][level[i]]++;
        }
        long used = Arrays.stream(counts).filter(count -> count > 0).count();
        boolean many = used > Math.max(FEW_LEVELS, level.length / (double) COMMON);
        if (used <= 2 || (!many && !effects.get().differ(k))) {
            // Effects that are mere noise would leak y. The levels may still differ in spread, or interact.
            addStandardised(term, Correlation.ranks(IntStream.range(0, counts.length)
                .mapToDouble(each -> counts[each] + (double) each / counts.length).toArray()));
            return;
        }
        addStandardised(term, IntStream.range(0, counts.length).mapToDouble(each -> !many || counts[each] >= COMMON
            || (counts[each] >= LEAST_CLEAR && counts[each] * effects.get().varianceRatio(k) >= CLEAR)
            ? effects.get().of(k)[each] : 0).toArray());
        if (many) {
            withRareLevels.add(k);
            // How far an effect can be trusted depends on the rows behind it.
            DoubleUnaryOperator octave = count -> Math.min(5, Math.getExponent(1 + count)) / 2.0;
            double[] own = IntStream.range(0, level.length)
                .mapToDouble(i -> counts[level[i]] - inFold[rows.fold(i)][level[i]]).map(octave).toArray();
            double most = Arrays.stream(own).max().orElseThrow();
            add(term.lookup(Arrays.stream(counts).map(octave).map(value -> Math.min(most, value)).toArray()), own);
        }
    }

    private void addStandardised(LevelEffects.Term term, double[] numbers) {
        double sd = Column.of(Ordering.pick(numbers, term.levels())).sd();
        add(term.lookup(Arrays.stream(numbers).map(number -> sd > 0 ? number / sd : 0).toArray()));
    }

    /** Whole numbers are codes if their effects are clear, and neighbours differ nearly as much as any two do. */
    private boolean isCode(int k) {
        LevelEffects.Term term = terms.get(k);
        if (term.values().length == 0 || !effects.get().differ(k)) {
            return false;
        }
        double[] effect = Arrays.copyOf(effects.get().of(k), term.values().length);
        return Column.of(term.counts()).quantile(0.5) * effects.get().varianceRatio(k) >= CLEAR
            && IntStream.range(1, effect.length).mapToDouble(j -> Math.pow(effect[j] - effect[j - 1], 2)).average()
            .orElseThrow() > Math.pow(Column.of(effect).sd(), 2);
    }

    private void add(Feature feature) {
        add(feature, Arrays.stream(columns.get(feature.predictor()).values()).map(feature::of).toArray());
    }

    private void add(Feature feature, double[] own) {
        if (Arrays.stream(own).anyMatch(value -> value != own[0]) && seen.add(DoubleBuffer.wrap(own))) {
            features.add(feature);
            values.add(own);
        }
    }

    private LevelEffects.Term numericTerm(int k) {
        Column column = columns.get(k);
        double[] x = column.values();
        if (column.missing() == x.length) {
            return new LevelEffects.Term(k, new double[0], new int[x.length], 1, new double[0]);
        }
        double[] cuts = IntStream.range(1, STEPS).mapToDouble(step -> (double) step / STEPS)
            .map(column.present()::quantile).toArray();
        return new LevelEffects.Term(k, new double[0], Arrays.stream(x)
            .mapToInt(value -> Double.isNaN(value) ? STEPS : Ordering.countBelow(cuts, value)).toArray(), STEPS + 1,
            Arrays.stream(x).map(scaled(k)::of).toArray());
    }
}
