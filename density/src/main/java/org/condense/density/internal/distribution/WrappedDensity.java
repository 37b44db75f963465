package org.condense.density.internal.distribution;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.condense.bandwidth.internal.Grid;
import org.condense.bandwidth.internal.Lazy;
import org.condense.bandwidth.internal.Turn;

/** A density on the line, wound round a circle that is cut open at some point. */
public final class WrappedDensity implements Density {
    /** The mesh has at least this many steps, also where the line has none. */
    private static final int LEAST_STEPS = 64;

    private final Density line;
    private final Bounds turn;
    /** The multiples of the period by which the turn must be shifted to cover all the mass of the line. */
    private final double[] shifts;
    /** The sum over those shifts of the line's cdf at the cut. */
    private final double atCut;
    private final Lazy<double[]> mesh = new Lazy<>(this::buildMesh);

    public WrappedDensity(Density line, double cut, double period) {
        this.line = line;
        turn = new Bounds(cut, cut + period);
        double[] points = line.mesh();
        double first = Math.floor((points[0] - cut) / period);
        shifts = IntStream.rangeClosed(0, (int) (Math.floor((points[points.length - 1] - cut) / period) - first))
            .mapToDouble(k -> (first + k) * period).toArray();
        atCut = overTurns(shift -> line.cdf(cut + shift));
    }

    @Override
    public double density(double y) {
        return turn.contains(y) ? overTurns(shift -> line.density(y + shift)) : 0;
    }

    @Override
    public double logDensity(double y) {
        return turn.contains(y) ? Mixture.softmax(Arrays.stream(shifts).map(shift -> line.logDensity(y + shift))
            .toArray()) : Double.NEGATIVE_INFINITY;
    }

    @Override
    public double cdf(double y) {
        return y >= turn.upper() ? 1 : Math.max(0, Math.min(1,
            overTurns(shift -> line.cdf(turn.clamp(y) + shift)) - atCut));
    }

    @Override
    public double survival(double y) {
        return 1 - cdf(y);
    }

    @Override
    public Bounds bounds() {
        return turn;
    }

    @Override
    public double[] mesh() {
        return mesh.get();
    }

    @Override
    public double draw(SplittableRandom random) {
        return new Turn(turn.lower(), turn.upper() - turn.lower()).wrap(line.draw(random));
    }

    private double overTurns(DoubleUnaryOperator term) {
        double sum = 0;
        for (double shift : shifts) {
            sum += term.applyAsDouble(shift);
        }
        return sum;
    }

    private double[] buildMesh() {
        double[][] meshes = Stream.concat(Stream.of(Grid.even(turn.lower(), turn.upper(), LEAST_STEPS + 1)),
            Arrays.stream(shifts).mapToObj(shift -> Arrays.stream(line.mesh()).map(y -> y - shift)
                .filter(turn::contains).toArray())).filter(points -> points.length > 0).toArray(double[][]::new);
        return Meshes.union(line.smooth() ? Meshes.finest(meshes) : Meshes.union(meshes),
            new double[] {turn.lower(), turn.upper()});
    }
}
