package org.condense.charts.internal;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.condense.bandwidth.internal.Arguments;
import org.condense.density.Distribution;
import org.condense.density.PointMass;

/** Draws several named curves on one panel, each with its own hue and dash pattern. */
public final class Overlay {
    private Overlay() { }

    /** A copy of the fits, in their order. */
    public static <T> Map<String, T> copyOf(Map<String, T> fits) {
        Arguments.atLeast("the number of fits", fits.size(), 1);
        return new LinkedHashMap<>(fits);
    }

    /** Draws densities on a new panel, whose y axis extends below 0 by the fraction {@code below}. */
    public static Panel densities(AxisScale axis, Map<String, Distribution> distributions, double below) {
        Map<String, DensityCurve> shapes = new LinkedHashMap<>();
        distributions.forEach((name, each) -> shapes.put(name, new DensityCurve(each, axis)));
        Map<String, Polyline> curves = new LinkedHashMap<>();
        shapes.forEach((name, shape) -> curves.put(name, shape.profile()));
        double top = shapes.values().stream().mapToDouble(shape -> shape.discrete()
            ? Arrays.stream(shape.profile().y()).max().orElse(0) : shape.fullHeight()).max().orElseThrow();
        Panel panel = draw(new Panel(axis, AxisScale.linear("density", 0, top).padded(below, 0.08)), curves);
        int k = 0;
        for (DensityCurve shape : shapes.values()) {
            // The stems of several fits stand side by side, each in the colour of its curve.
            double shift = 0.012 * (k - (shapes.size() - 1) / 2.0);
            Masses.stems(panel, "", Theme.hue(k++), shape.stems().stream().map(mass -> new PointMass(
                axis.value(axis.position(mass.location()) + shift), mass.probability())).toList(), 0, top);
        }
        return panel;
    }

    /** The caption to show if any of these has stems. */
    public static String caption(Stream<Distribution> distributions) {
        return distributions.allMatch(each -> Masses.besideCurve(each).isEmpty()) ? ""
            : "A stem is a point mass, with its probability.";
    }

    public static Panel draw(Panel panel, Map<String, Polyline> curves) {
        int k = 0;
        for (Map.Entry<String, Polyline> curve : curves.entrySet()) {
            panel.line(curve.getKey(), curve.getValue(), Theme.hue(k), Theme.dash(k, curves.size() > 6 ? 1.2 : 1.7));
            k++;
        }
        return panel;
    }
}
