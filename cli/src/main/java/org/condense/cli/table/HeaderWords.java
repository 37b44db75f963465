package org.condense.cli.table;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** The vocabulary that tells a row of names from the other rows of a header: units, types, rules and prose. */
final class HeaderWords {
    private static final Set<String> PROSE = Set.of("the", "of", "and", "are", "is", "for", "with", "by", "was",
        "were", "this", "these", "against", "versus", "vs");

    private HeaderWords() { }

    /** Whether the cells draw a line, as in {@code ----  ---}, {@code |:--|--:|} or a Markdown fence. */
    static boolean rule(List<String> cells) {
        boolean run = false;
        for (String cell : cells) {
            for (int i = 0; i < cell.length(); i++) {
                if ("-=_+:| ─`".indexOf(cell.charAt(i)) < 0) {
                    return false;
                }
                run |= i > 0 && cell.charAt(i) == cell.charAt(i - 1);
            }
        }
        return run;
    }

    /** Whether most of the cells are known units. */
    static boolean units(List<String> cells) {
        return most(cells, Vocabulary.UNIT);
    }

    /** Whether most of the cells are data types or field formats. */
    static boolean types(List<String> cells) {
        // A1, A2 and so on are more often names than formats of text.
        return most(cells, Vocabulary.TYPE) && !cells.stream().allMatch(cell -> cell.matches("[AI]\\d+"));
    }

    /** Whether the cell is a number that serves as a unit: 1 for a pure number, or a factor such as 1e-3. */
    static boolean numericUnit(String cell) {
        return cell.matches("1(e-\\d\\d?)?");
    }

    /** Whether the words of a comment read as a sentence or as "key: value", and not as a list of names. */
    static boolean prose(List<String> words) {
        String last = words.get(words.size() - 1);
        return words.get(0).endsWith(":") || (last.length() > "conc.".length() && last.endsWith("."))
            || words.stream().anyMatch(word -> PROSE.contains(word.toLowerCase(Locale.ROOT)));
    }

    /** A unit as an axis title shows it: without brackets, and "" if it says that there is no unit. */
    static String bareUnit(String cell) {
        String bare = cell.matches("\\([^()]*\\)|\\[[^\\[\\]]*]") ? cell.substring(1, cell.length() - 1).strip() : cell;
        return Vocabulary.NO_UNIT.matcher(bare).matches() ? "" : bare;
    }

    private static boolean most(List<String> cells, Pattern pattern) {
        int filled = 0;
        int known = 0;
        for (String cell : cells) {
            filled += cell.isEmpty() ? 0 : 1;
            known += cell.length() <= Vocabulary.LONGEST && pattern.matcher(cell).matches() ? 1 : 0;
        }
        return 2 * known > filled;
    }

    /** Kept apart so that a file with a header of one row does not pay for compiling the patterns. */
    private static final class Vocabulary {
        /** Longer than any unit; it bounds the time that matching takes. */
        static final int LONGEST = 40;
        private static final String NONE = "-+|1|none|n/?a|unitless|dimensionless";
        private static final String SYMBOL = "[gkhdcmµμunp]?(?:[msgwvalj]|pa|hz|wh|mol|bar|ohm|ev)|[hkcfndt%‰$€£\"']"
            + "|[°º] ?[a-z]?|deg(?:rees?)?(?:[ _]?(?:[cfktnew]|north|east|true|celsius))?|celsius|kelvin|rad|percent"
            + "|(?:kilo|centi|milli)?(?:met(?:er|re)|gram|lit(?:er|re)|sec(?:ond)?|volt|watt)s?|min(?:ute)?s?"
            + "|(?:hour|hr|day|week|month|year|yr|knot|kt|mile|lb|unit|tonne|dollar)s?|mo|dy|mn|utc|ts|rn"
            + "|in(?:ch(?:es)?)?|ft|feet|n?mi|mph|kph|cfs|ha|mb|psi|atm|db|dbar|lux|rpm|pp[mbt]v?|psu|ntu|usd|eur|gbp"
            + "|mag|mas|arc(?:sec|min)|[km]?pc|au|m?jy|dex";
        /** A symbol with an optional power, such as m2, s-1 or m^3. */
        private static final String FACTOR = "(?:" + SYMBOL + ")(?:\\^?-?[1-4]|[²³]|⁻[¹²³])?";

        static final Pattern NO_UNIT = Pattern.compile("(?i)" + NONE);
        static final Pattern UNIT = Pattern.compile("(?iu)[(\\[].*[)\\]]|" + NONE + "|1e-\\d+|(?:1/)?" + FACTOR
            + "(?:[ ./*·]" + FACTOR + "){0,3}|[a-z]{1,4}/[a-z]{1,3}[23²³]?|(?:yyyy|dd|mm|hh?)(?:[-/:. ][ymdhs]+)+");
        /** Names of types, also in R's angle brackets; Fortran and printf formats; and the widths of RDB files. */
        static final Pattern TYPE = Pattern.compile("<\\w+>|[FE]\\d+\\.\\d+|[IA]\\d+|%[-\\d.]*[a-z]|\\d+[sndSND]"
            + "|(?i:(?:u?int|float|[iuf](?=32|64))\\d*|integer|long|double|real|decimal|num(?:eric|ber)?|dbl|chr"
            + "|char(?:acter)?|str(?:ing)?|text|object|factor|bool(?:ean)?|logical|continuous|discrete)");
    }
}
