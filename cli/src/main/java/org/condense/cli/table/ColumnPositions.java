package org.condense.cli.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Where each column stands in the lines of aligned text. Counting words fails when a header has names of several
 * words or leaves columns out, but their positions still show which column they belong to.
 */
final class ColumnPositions {
    private static final Pattern WORD = Pattern.compile("\\S+");
    /** The room that a comment mark and a space or two take, as in "## ". */
    private static final int LONGEST_MARK = 4;
    private static final int NONE = -1;
    private static final int SEVERAL = -2;

    private final int[] starts;
    private final int[] ends;
    private boolean aligned;

    ColumnPositions(TablePreview preview) {
        starts = new int[preview.width()];
        ends = new int[preview.width()];
        Arrays.fill(starts, Integer.MAX_VALUE);
        aligned = true;
        for (PreviewRow row : preview.typical()) {
            int end = 0;
            for (int column = 0; aligned && column < Math.min(starts.length, row.filled()); column++) {
                int start = row.text().indexOf(row.cell(column), end);
                end = start + row.cell(column).length();
                aligned = start >= 0 && row.text().indexOf('\t') < 0;
                starts[column] = Math.min(starts[column], start);
                ends[column] = Math.max(ends[column], end);
            }
        }
        for (int column = 1; column < starts.length; column++) {
            aligned &= ends[column - 1] < starts[column];
        }
    }

    /**
     * Returns the words above each column, or no cells if their positions are not clear. Each word must stand above
     * exactly one column, or be joined by a single space to a word that does.
     */
    List<String> cut(String line) {
        if (!aligned || line.indexOf('\t') >= 0 || line.indexOf('"') >= 0) {
            return List.of();
        }
        List<MatchResult> words = WORD.matcher(line).results().toList();
        List<String> cells = new ArrayList<>(Collections.nCopies(starts.length, ""));
        int previous = -1;
        for (int i = 0; i < words.size(); i++) {
            boolean joinsPrevious = i > 0 && words.get(i - 1).end() + 1 == words.get(i).start();
            boolean joinsNext = i + 1 < words.size() && words.get(i).end() + 1 == words.get(i + 1).start();
            int column = columnUnder(words.get(i));
            if (column == NONE && joinsPrevious != joinsNext) {
                column = joinsPrevious ? previous : columnUnder(words.get(i + 1));
            }
            if (column < 0 || (column == previous && !joinsPrevious)) {
                return List.of();
            }
            cells.set(column, (cells.get(column) + " " + words.get(i).group()).strip());
            previous = column;
        }
        return cells;
    }

    /** Whether the words stand over the table but clear of its first column, so that counting them would mislead. */
    boolean skipsFirstColumn(String line) {
        int indent = line.length() - line.stripLeading().length();
        return aligned && starts.length > 1 && indent > LONGEST_MARK && indent >= starts[1]
            && line.stripTrailing().lastIndexOf(' ') < ends[ends.length - 1];
    }

    private int columnUnder(MatchResult word) {
        int found = Arrays.binarySearch(ends, word.start());
        int column = found >= 0 ? found + 1 : -found - 1;
        if (column == starts.length || starts[column] >= word.end()) {
            return NONE;
        }
        return column + 1 < starts.length && starts[column + 1] < word.end() ? SEVERAL : column;
    }
}
