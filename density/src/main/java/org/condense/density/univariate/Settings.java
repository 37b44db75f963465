package org.condense.density.univariate;

import java.util.Objects;
import java.util.Optional;
import org.condense.bandwidth.Interval;
import org.condense.bandwidth.Kernel;
import org.condense.bandwidth.internal.Execution;
import org.condense.density.internal.Bounds;

/** Everything about a fit but its data and its selector. The range, if given, confines the bandwidth. */
record Settings(DensityEstimator estimator, Kernel kernel, Bounds bounds, Optional<Interval> range,
        Execution execution) {
    static final Settings DEFAULT =
        new Settings(DensityEstimator.KERNEL, Kernel.GAUSSIAN, Bounds.NONE, Optional.empty(), Execution.DEFAULT);

    Settings {
        Objects.requireNonNull(estimator, "estimator");
        Objects.requireNonNull(kernel, "kernel");
    }

    Settings with(DensityEstimator newEstimator) {
        return new Settings(newEstimator, kernel, bounds, range, execution);
    }

    Settings with(Kernel newKernel) {
        return new Settings(estimator, newKernel, bounds, range, execution);
    }

    Settings with(Bounds newBounds) {
        return new Settings(estimator, kernel, newBounds, range, execution);
    }

    Settings with(Interval newRange) {
        return new Settings(estimator, kernel, bounds, Optional.of(newRange), execution);
    }

    Settings with(Execution newExecution) {
        return new Settings(estimator, kernel, bounds, range, newExecution);
    }

    /** The defaults, run in the same way: for a pilot estimate. */
    Settings plain() {
        return DEFAULT.with(execution);
    }
}
