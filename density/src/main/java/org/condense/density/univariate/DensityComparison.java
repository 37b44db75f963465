package org.condense.density.univariate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.condense.bandwidth.Note;
import org.condense.bandwidth.Sample;

/** Several selectors on the same data. Immutable and thread-safe. */
public final class DensityComparison {
    private final Map<String, DensityFit> fits;
    private final List<Note> notes;

    DensityComparison(Sample sample, DensityProblem problem, List<DensitySelector> selectors) {
        Map<String, DensityFit> byName = new LinkedHashMap<>();
        Map<Integer, List<String>> byModes = new TreeMap<>();
        for (DensitySelector selector : selectors) {
            DensityFit fit = new DensityFit(sample, problem, selector);
            byName.put(selector.toString(), fit);
            byModes.computeIfAbsent(fit.distribution().modes().size(), count -> new ArrayList<>())
                .add(selector.toString());
        }
        fits = Collections.unmodifiableMap(byName);
        List<Note> all = new ArrayList<>(problem.data().ties().notes());
        if (byModes.size() > 1) {
            all.add(new Note(Note.Code.DISAGREEMENT, "The selectors disagree on the number of modes: "
                + byModes.entrySet().stream().map(e -> e.getKey() + " (" + String.join(", ", e.getValue()) + ")")
                    .collect(Collectors.joining("; "))
                + ". Plug-in rules can smooth real modes away, and cross-validation can show false ones; the mode test"
                + " weighs the evidence."));
        }
        notes = List.copyOf(all);
    }

    /** Returns the fits, in order, by the name of the selector asked for; after a fallback another one really ran. */
    public Map<String, DensityFit> fits() {
        return fits;
    }

    /** Returns the notes on the data, and one if the fits differ in their number of prominent modes. */
    public List<Note> notes() {
        return notes;
    }
}
