package org.condense.charts;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;

/** The kinds of file that a chart can be. */
public enum ChartFormat {
    /** A bitmap that records its resolution. */
    PNG,
    /** Vectors, with text that can be searched and edited. */
    SVG,
    /** Vectors on one page, with the font embedded. */
    PDF;

    /**
     * Returns the format that the extension of the file names, in any letter case.
     *
     * @throws IllegalArgumentException if it names none
     */
    public static ChartFormat of(Path file) {
        String name = file.toString().toUpperCase(Locale.ROOT);
        return Arrays.stream(values()).filter(format -> name.endsWith("." + format.name())).findFirst()
            .orElseThrow(() -> new IllegalArgumentException("cannot tell a chart format from the name " + file
                + "; end it in .png, .svg or .pdf"));
    }
}
