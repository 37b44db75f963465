package org.condense.cli.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** What the number in a workbook's cell stands for, which only the cell's number format tells. */
enum NumberStyle {
    NUMBER, PERCENT, DATE, CLOCK, DURATION;

    /** Reads the styles part, and returns the style for each index that a cell may give. */
    static List<NumberStyle> readAll(XmlCursor xml) throws IOException {
        Map<Integer, NumberStyle> custom = new HashMap<>();
        List<Integer> formatIds = new ArrayList<>();
        boolean inFormats = false;
        boolean inCellStyles = false;
        while (xml.nextWithin(0)) {
            if (xml.depth() == 2) {
                // Conditional formats and named styles use the same elements and ids, so the section matters.
                inFormats = xml.is("numFmts");
                inCellStyles = xml.is("cellXfs");
            } else if (xml.is("Choice")) {
                // An extension, which the Fallback beside it repeats in standard form.
                xml.skip();
            } else if (inFormats && xml.is("numFmt") && xml.attribute("formatCode") != null) {
                custom.put(xml.number("numFmtId", -1), ofCode(xml.attribute("formatCode")));
            } else if (inCellStyles && xml.is("xf")) {
                formatIds.add(xml.number("numFmtId", 0));
            }
        }
        return formatIds.stream().map(id -> custom.getOrDefault(id, builtIn(id))).toList();
    }

    /**
     * The built-in formats of ECMA-376, part 1, 18.8.30, with the East Asian and Thai ones. Formats 34, 35, 55 and 56
     * are times in some languages and dates in others; as clock times they become dates when the value is large.
     */
    private static NumberStyle builtIn(int id) {
        return switch (id) {
            case 9, 10, 67, 68 -> PERCENT;
            case 14, 15, 16, 17, 22, 27, 28, 29, 30, 31, 36, 50, 51, 52, 53, 54, 57, 58, 71, 72, 73, 74, 77, 81 -> DATE;
            case 18, 19, 20, 21, 32, 33, 34, 35, 45, 47, 55, 56, 75, 76, 78, 80 -> CLOCK;
            case 46, 79 -> DURATION;
            default -> NUMBER;
        };
    }

    /** Judges a format code by its letters, once literal text, colours and locale tags are taken out. */
    private static NumberStyle ofCode(String format) {
        String codes = format.toLowerCase(Locale.ROOT).replaceAll("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]", "")
            .replace("general", "");
        if (codes.contains("%")) {
            return PERCENT;
        }
        if (codes.contains("[")) {
            return DURATION;
        }
        if (codes.matches("[^#?]*[dy][^#?]*|[^hs0#]*mmm[^hs0#]*") && !codes.startsWith("0")) {
            return DATE;
        }
        return codes.matches("[^#?0]*[hs][^#?]*") ? CLOCK : NUMBER;
    }
}
