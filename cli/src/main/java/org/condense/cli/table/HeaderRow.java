package org.condense.cli.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A row above the data, without its comment mark and cut into one cell for each column.
 *
 * @param words the row's fields, whether or not they fit the columns
 * @param cells one for each column, or none if the words do not fit
 * @param aligned whether the words were spaced out to stand above their columns
 */
record HeaderRow(PreviewRow line, List<String> words, List<String> cells, boolean commented, boolean aligned) {
    private static final String LABEL = "(?: *(?i:columns?|fields|variables|names|units|format|header):)?";
    private static final Pattern HASH = Pattern.compile("^\\s*#+" + LABEL);
    /** The comment marks of other languages. They count only before a space, in text whose fields spaces separate. */
    private static final Pattern OTHER_MARK = Pattern.compile("^(?:[%!;]+|//)" + LABEL + "(?=\\s|$)");

    static HeaderRow of(PreviewRow line, TablePreview preview) {
        return preview.spaced() ? spaced(line, preview) : delimited(line, preview);
    }

    /** Whether the row has no words, or only draws a line. */
    boolean decoration() {
        return words.stream().allMatch(String::isEmpty) || HeaderWords.rule(words);
    }

    /** Whether the row holds units or types, which describe the columns but do not name them. */
    boolean annotation() {
        return HeaderWords.units(fields()) || HeaderWords.types(fields());
    }

    /** Whether the row fits the columns and has no values. */
    boolean mayName() {
        return !cells.isEmpty() && cells.stream().noneMatch(cell -> CellType.of(cell, null).value());
    }

    /** The cells, or the words if they do not fit. */
    List<String> fields() {
        return cells.isEmpty() ? words : cells;
    }

    /** The number of different names that the row would give. */
    long distinctCells() {
        return cells.stream().filter(cell -> !cell.isEmpty()).distinct().count();
    }

    private static HeaderRow delimited(PreviewRow line, TablePreview preview) {
        List<String> words = new ArrayList<>(line.cells().subList(0, line.filled()));
        // A lone # is the name of a column that numbers the rows, unless the row has one cell too many with it.
        if (line.cell(0).equals("#") && (words.size() == 1 || words.size() == preview.width() + 1)) {
            words.remove(0);
        } else if (line.commented() && !line.cell(0).equals("#")) {
            words.set(0, HASH.matcher(line.cell(0)).replaceFirst("").strip());
        }
        boolean fits = !line.commented() ? preview.role(line) != RowRole.TITLE : words.size() == preview.width()
            || preview.typical().stream().anyMatch(row -> row.cells().size() == words.size());
        return new HeaderRow(line, words, fits ? words : List.of(), line.commented(), false);
    }

    private static HeaderRow spaced(PreviewRow line, TablePreview preview) {
        Matcher mark = (line.commented() ? HASH : OTHER_MARK).matcher(line.text());
        boolean commented = mark.find();
        String text = !commented ? line.text() : " ".repeat(mark.end()) + line.text().substring(mark.end());
        List<String> words = commented ? wordsOfComment(text.strip(), preview)
            : line.cells().subList(0, line.filled());
        ColumnPositions positions = new ColumnPositions(preview);
        List<String> byPosition = positions.cut(text);
        boolean countable = commented && !words.isEmpty() && !HeaderWords.prose(words)
            && !positions.skipsFirstColumn(text);
        // Words that are not spaced out may stand above the columns by chance.
        boolean aligned = !byPosition.isEmpty() && text.strip().contains("  ");
        List<String> cells = List.of();
        if (aligned) {
            cells = byPosition.stream().map(HeaderRow::withoutListMarks).toList();
        } else if (commented ? countable && preview.fits(words.size()) : preview.role(line) != RowRole.TITLE) {
            cells = words;
        } else if (countable && line.filled() == preview.width() && numbersRows(preview)) {
            cells = line.cells();
        } else if (!words.isEmpty() && HeaderWords.units(words)) {
            cells = byPosition;
        }
        return new HeaderRow(line, words, cells, commented, aligned);
    }

    /** Splits a comment at commas, at wide gaps or at spaces, whichever gives one name for each column. */
    private static List<String> wordsOfComment(String text, TablePreview preview) {
        if (text.isEmpty()) {
            return List.of();
        }
        // The third pattern keeps a unit in brackets with the name before it.
        for (String gap : List.of("\\s*,\\s*", "\\s{2,}|\\t", "\\s++(?![(\\[])")) {
            List<String> words = List.of(text.split(gap, -1));
            if (words.size() > 1 && preview.fits(words.size())) {
                return words.stream().map(word -> word.replaceAll("^\"(.*)\"$", "$1")).toList();
            }
        }
        return List.of(text.split("\\s+", -1));
    }

    /** Takes off the commas and outer brackets of a list of names, such as "(year, month, day)". */
    private static String withoutListMarks(String cell) {
        return cell.replaceAll(",$", "").replaceAll("^\\(([^)]*)$|^([^(]*)\\)$", "$1$2");
    }

    /** Whether the first column counts the rows, so that the mark of a comment may be its name. */
    private static boolean numbersRows(TablePreview preview) {
        List<PreviewRow> rows = preview.typical();
        return preview.width() > 1 && rows.stream().allMatch(row -> row.cell(0).matches("\\d{1,9}"))
            && Integer.parseInt(rows.get(rows.size() - 1).cell(0)) <= preview.lines().size()
            && Set.copyOf(rows.stream().map(row -> row.cell(0)).toList()).size() == rows.size();
    }
}
