package org.condense.charts.internal;

import java.util.LinkedHashMap;
import java.util.Map;
import org.condense.bandwidth.internal.Arguments;

/** Several named curves on one panel, told apart by hue and by dash. */
public final class Overlay {
    private Overlay() { }

    /** A copy of the fits, in their order. */
    public static <T> Map<String, T> copyOf(Map<String, T> fits) {
        Arguments.atLeast("the number of fits", fits.size(), 1);
        return new LinkedHashMap<>(fits);
    }

    public static Panel draw(Panel panel, Map<String, Trace> curves) {
        int k = 0;
        for (Map.Entry<String, Trace> curve : curves.entrySet()) {
            panel.line(curve.getKey(), curve.getValue(), Theme.hue(k), Theme.dash(k, curves.size() > 6 ? 1.2 : 1.7));
            k++;
        }
        return panel;
    }
}
