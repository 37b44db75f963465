package org.condense.examples;

import org.condense.bandwidth.Interval;
import org.condense.bandwidth.Sample;
import org.condense.density.Distribution;
import org.condense.density.conditional.ConditionalDensity;
import org.condense.density.conditional.ConditionalFit;
import org.condense.regression.ErrorVariance;
import org.condense.regression.LocalRegression;
import org.condense.regression.RegressionFit;

/** The motorcycle crash: the mean acceleration, its rate of change, and a spread that changes with time. */
public final class Motorcycle {
    private Motorcycle() { }

    public static void main(String[] args) {
        Sample crash = DataSets.motorcycle();
        LocalRegression smoother = LocalRegression.withDefaults().withErrorVariance(ErrorVariance.HETEROSCEDASTIC);
        RegressionFit curve = smoother.fit(crash);
        // A derivative needs its own, larger bandwidth.
        RegressionFit slope = smoother.withDerivative(1).fit(crash);
        ConditionalFit conditional = ConditionalDensity.withDefaults().fit(crash);

        System.out.printf("Bandwidths: %.2f ms for the curve, %.2f ms for its derivative.%n%n",
            curve.selection().bandwidth(), slope.selection().bandwidth());
        System.out.println("  ms  mean (g)  95% interval  slope (g/ms)  80% of readings");
        for (int time = 5; time <= 55; time += 5) {
            Interval interval = curve.at(time).correctedInterval(0.95);
            Distribution reading = conditional.given(time);
            System.out.printf("%4d  %8.1f  %4.0f to %4.0f  %12.1f  %7.0f to %4.0f%n", time, curve.estimate(time),
                interval.low(), interval.high(), slope.derivative(1, time), reading.quantile(0.1),
                reading.quantile(0.9));
        }
    }
}
