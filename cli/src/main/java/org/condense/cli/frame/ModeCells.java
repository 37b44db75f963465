package org.condense.cli.frame;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.condense.bandwidth.internal.Text;
import org.condense.cli.output.Fields;
import org.condense.cli.output.Value;
import org.condense.density.Mode;
import org.condense.density.ModeEvidence;
import org.condense.density.internal.modes.SupportedModes;

/**
 * The modes of a distribution, as output.
 *
 * @param evidence for each mode, or for none
 */
record ModeCells(List<Mode> modes, List<ModeEvidence> evidence, Places places) {
    /** The conventional mark of a clear result. */
    private static final double CLEAR = 0.001;

    Value json() {
        return Value.list(IntStream.range(0, modes.size()).mapToObj(k -> {
            Mode mode = modes.get(k);
            Fields fields = new Fields().put("y", places.of(mode.location())).put("density", mode.density())
                .put("mass", mode.mass()).put("prominence", mode.prominence());
            if (!evidence.isEmpty()) {
                ModeEvidence sure = evidence.get(k);
                sure.pValue().ifPresent(p -> fields.put("p_value", p));
                fields.put("supported", sure.supported())
                    .put("y_interval", places.of(sure.locationInterval()))
                    .put("mass_interval", Value.range(Value.of(sure.massInterval().low()),
                    Value.of(sure.massInterval().high())));
            }
            return fields;
        }).toList());
    }

    /** The locations. The readable table shows the modes with the most probability, and how sure each is. */
    Value flat() {
        int hidden = modes.size() - SummaryOptions.MAX_SHOWN;
        return Value.shownAs(Value.list(modes.stream().map(mode -> places.of(mode.location())).toList()),
            () -> IntStream.range(0, modes.size()).boxed().sorted(Comparator.comparingDouble(k -> -modes.get(k).mass()))
                .limit(SummaryOptions.MAX_SHOWN).sorted().map(this::readable).collect(Collectors.joining(", "))
                + (hidden > 0 ? " and " + hidden + " more" : ""));
    }

    private String readable(int k) {
        String place = places.of(modes.get(k).location()).readable();
        return modes.size() == 1 ? place : place + " (" + Text.number(100 * modes.get(k).mass(), 2) + "%"
            + (evidence.isEmpty() ? "" : verdict(evidence.get(k))) + ")";
    }

    private static String verdict(ModeEvidence sure) {
        double p = sure.pValue().orElseThrow();
        return !sure.supported() ? ", may be noise" : p <= CLEAR ? ", clear" : p <= SupportedModes.LEVEL ? ", likely"
            : "";
    }
}
