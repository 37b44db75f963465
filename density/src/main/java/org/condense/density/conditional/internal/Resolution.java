package org.condense.density.conditional.internal;

import java.util.ArrayList;
import java.util.List;
import org.condense.bandwidth.Kernel;
import org.condense.bandwidth.internal.Column;
import org.condense.density.internal.Bounds;

/**
 * How much detail along y the rows near one x can show. Cross-validation fits b to the sharpest features of the data,
 * and elsewhere that b shows noise as modes. So where the estimates at a bandwidth and at twice it differ by no more
 * than noise, kernels pass to the wider one, and so on up. Immutable.
 */
public final class Resolution {
    /** No kernel grows beyond this times sd · n^(−1/5), about half the normal reference: most slices keep b. */
    private static final double WIDEST = 0.5;
    private static final int MOST_FACTOR = 32;
    /** The standard deviation, in bandwidths, of the window over which detail is judged. */
    private static final double WINDOW = 6;
    /** As its energy rises from the first of these multiples of the noise to the second, detail comes to be trusted. */
    private static final double DOUBTED = 2;
    private static final double TRUSTED = 4;
    /** ∫(φ₁ − φ₂)², for normal densities with standard deviations 1 and 2. */
    private static final double DETAIL_ROUGHNESS = 0.75 / Math.sqrt(Math.PI) - 2 / Math.sqrt(10 * Math.PI);

    private final Kernel kernel;
    private final double mostFactor;
    private final List<Octave> octaves = new ArrayList<>();

    public Resolution(Neighbourhoods.Local local, Kernel kernel) {
        this.kernel = kernel;
        Kernels kernels = local.kernels();
        double sd = kernels.bandwidth * Math.sqrt(kernel.moment(2));
        mostFactor = Math.min(MOST_FACTOR, WIDEST * kernels.spread() * Math.pow(local.size(), -0.2) / sd);
        for (int factor = 1; factor < mostFactor; factor *= 2) {
            octaves.add(new Octave(kernels, factor * sd, local.size()));
        }
    }

    /** Splits the weights of the kernels among layers of growing bandwidth. They may come from a resample. */
    public List<Kernels> layers(Kernels kernels) {
        List<Kernels> layers = new ArrayList<>();
        double[] rest = kernels.weights.clone();
        for (int level = 0; level <= octaves.size(); level++) {
            double[] kept = new double[rest.length];
            for (int k = 0; k < rest.length; k++) {
                kept[k] = rest[k] == 0 || level == octaves.size() ? rest[k]
                    : rest[k] * octaves.get(level).trust(kernels.centres[k]);
                rest[k] -= kept[k];
            }
            Kernels layer = new Kernels(kernels.centres, kept, kernels.bandwidth);
            if (layer.total() > 0) {
                layers.add(level == 0 ? layer : widened(layer, Math.min(mostFactor, 1 << level)));
            }
        }
        return layers;
    }

    private Kernels widened(Kernels layer, double factor) {
        double b = factor * layer.bandwidth;
        return Kernels.of(layer.on(new Lattice(Column.of(layer.centres), Kernels.step(kernel, b), 0, Bounds.NONE)),
            kernel, b);
    }

    /** The difference between the estimates at sd and at twice sd, beside what noise alone would make it. */
    private static final class Octave {
        private final Sheet energy;
        private final Sheet height;
        private final double noise;

        Octave(Kernels kernels, double sd, double size) {
            Column centres = Column.of(kernels.centres);
            // A filter needs room for its own reach beyond what it spreads out.
            Lattice lattice = new Lattice(centres, sd / 2, 5 * Design.BINNED_REACH * sd, Bounds.NONE);
            Sheet raw = kernels.on(lattice);
            Sheet fine = new Sheet(lattice);
            Sheet coarse = new Sheet(lattice);
            fine.convolve(raw, Responses.taps(sd, lattice.step(), 1));
            coarse.convolve(raw, Responses.taps(2 * sd, lattice.step(), 1));
            Lattice wide = new Lattice(centres, WINDOW * sd / 2, 3 * Design.BINNED_REACH * WINDOW * sd, Bounds.NONE);
            Sheet squares = new Sheet(wide);
            Sheet heights = new Sheet(wide);
            for (int column = 0; column < lattice.size(); column++) {
                if (coarse.values[column] > 0) {
                    double detail = fine.values[column] - coarse.values[column];
                    squares.deposit(lattice.position(column), detail * detail, heights, coarse.values[column]);
                }
            }
            double[] window = Responses.taps(WINDOW * sd, wide.step(), 2);
            energy = new Sheet(wide);
            height = new Sheet(wide);
            energy.convolve(squares, window);
            height.convolve(heights, window);
            noise = DETAIL_ROUGHNESS / (size * sd);
        }

        /** The share of a kernel at y that stays at this octave. */
        double trust(double y) {
            double expected = noise * height.read(y);
            return expected > 0 ? Math.max(0, Math.min(1, (energy.read(y) / expected - DOUBTED) / (TRUSTED - DOUBTED)))
                : 0;
        }
    }
}
