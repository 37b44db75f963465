package org.condense.cli.conditional;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.condense.cli.frame.Points;
import org.condense.density.Distribution;
import picocli.CommandLine.Option;

/** The values of y at which the density, the cdf and the chance of exceeding are wanted. */
final class ResponseOptions {
    private static final int DEFAULT_POINTS = 101;
    private static final double TAIL = 1e-4;

    @Option(names = "--y-at", paramLabel = "Y", split = ",", order = 4,
        description = "Shows the density, the cdf and the probability of exceeding these values of y.")
    private double[] values = new double[0];

    @Option(names = "--y-grid", paramLabel = "LO:HI:N", order = 5, description = "The same on N evenly spaced values.")
    private String grid;

    /** The values asked for, if any: those of --y-at, then the grid. */
    double[] asked() {
        return grid == null ? values.clone()
            : DoubleStream.concat(Arrays.stream(values), Arrays.stream(Points.grid("--y-grid", grid))).toArray();
    }

    /** The values asked for, or else a grid that covers the distributions. */
    double[] covering(List<? extends Distribution> slices) {
        double[] asked = asked();
        if (asked.length > 0) {
            return asked;
        }
        double low = slices.stream().mapToDouble(slice -> slice.quantile(TAIL)).min().orElseThrow();
        double high = slices.stream().mapToDouble(slice -> slice.quantile(1 - TAIL)).max().orElseThrow();
        double[] points = new double[DEFAULT_POINTS];
        Arrays.setAll(points, i -> low + (high - low) * i / (DEFAULT_POINTS - 1));
        return points;
    }
}
