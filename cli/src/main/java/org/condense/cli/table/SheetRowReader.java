package org.condense.cli.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.condense.cli.table.CellDecoder.SheetCell;

/** Streams the rows of a sheet. A cell that is merged downwards gives its value to every row that it covers. */
final class SheetRowReader implements RowReader {
    private static final Pattern RANGE = Pattern.compile("\\$?([A-Z]+)\\$?(\\d{1,9}):\\$?[A-Z]+\\$?(\\d{1,9})");
    /** The rows of a sheet in Excel. A longer run of empty rows is a damaged row number. */
    private static final int LONGEST_GAP = 1 << 20;
    /** Rows lie in worksheet/sheetData. The anchors of buttons have deeper elements of the same name. */
    private static final int ROW_DEPTH = 3;

    private final XmlCursor xml;
    private final CellDecoder decoder;
    private final Map<Long, List<MergedRange>> mergesByFirstRow = new HashMap<>();
    private final Map<Integer, MergedValue> mergesByColumn = new HashMap<>();
    private final List<SheetCell> row = new ArrayList<>();
    /** The number of the row that was read last. It is ahead of {@link #line} while empty rows are being returned. */
    private long rowNumber;
    private long line;

    private record MergedRange(int column, long lastRow) { }

    private record MergedValue(SheetCell cell, long lastRow) { }

    SheetRowReader(WorkbookArchive archive, String part, CellDecoder decoder, long firstLine) throws IOException {
        this.decoder = decoder;
        this.line = firstLine;
        if (archive.mayHaveMergedCells(part)) {
            // The ranges are listed after the rows, so they need a reading of their own.
            readMerges(archive.open(part));
        }
        this.xml = archive.open(part);
    }

    @Override
    public boolean next(RowBuffer cells) throws IOException {
        while (rowNumber < line) {
            if (!xml.find("row")) {
                return false;
            }
            if (xml.depth() == ROW_DEPTH) {
                readRow();
                fillMerges();
            }
        }
        cells.begin(line);
        // A sheet leaves out its empty rows.
        for (int k = 0; rowNumber == line && k < row.size(); k++) {
            cells.addSheetCell(row.get(k).text(), row.get(k).stored());
        }
        line++;
        return true;
    }

    /** A row or a cell without a reference follows the one before. */
    private void readRow() throws IOException {
        int number = xml.number("r", (int) rowNumber + 1);
        if (number <= rowNumber || number - rowNumber > LONGEST_GAP) {
            throw XmlCursor.damaged(null);
        }
        rowNumber = number;
        row.clear();
        int column = -1;
        for (int depth = xml.depth(); xml.nextWithin(depth); ) {
            if (xml.is("c")) {
                String reference = xml.attribute("r");
                column = reference == null || reference.isEmpty() ? column + 1 : column(reference);
                put(column, decoder.read(xml));
            }
        }
    }

    private void readMerges(XmlCursor sheet) throws IOException {
        while (sheet.find("mergeCell")) {
            Matcher range = RANGE.matcher(String.valueOf(sheet.attribute("ref")));
            if (range.matches() && !range.group(2).equals(range.group(3))) {
                mergesByFirstRow.computeIfAbsent(Long.valueOf(range.group(2)), first -> new ArrayList<>())
                    .add(new MergedRange(column(range.group(1)), Long.parseLong(range.group(3))));
            }
        }
    }

    /** Rows with nothing else in them stay empty, so that a tall title or footnote is not repeated. */
    private void fillMerges() {
        if (mergesByFirstRow.isEmpty()) {
            return;
        }
        mergesByColumn.values().removeIf(merge -> merge.lastRow() < rowNumber);
        if (row.stream().anyMatch(cell -> !cell.text().isEmpty())) {
            mergesByColumn.forEach((column, merge) -> put(column, merge.cell()));
        }
        for (MergedRange range : mergesByFirstRow.getOrDefault(rowNumber, List.of())) {
            if (range.column() < row.size()) {
                mergesByColumn.put(range.column(), new MergedValue(row.get(range.column()), range.lastRow()));
            }
        }
    }

    private void put(int column, SheetCell cell) {
        if (column >= FileLimits.COLUMNS) {
            throw RowBuffer.manyColumns(rowNumber);
        }
        while (row.size() <= column) {
            row.add(SheetCell.EMPTY);
        }
        row.set(column, cell);
    }

    /** The column, from 0, of a reference such as AB12. */
    private static int column(String reference) throws IOException {
        int number = 0;
        for (int i = 0; i < reference.length() && reference.charAt(i) > '9' && number <= FileLimits.COLUMNS; i++) {
            number = 26 * number + Character.toUpperCase(reference.charAt(i)) - 'A' + 1;
        }
        if (number < 1) {
            throw XmlCursor.damaged(null);
        }
        return number - 1;
    }
}
