package org.condense.cli.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.condense.bandwidth.internal.Execution;

/** The one pass over the rows of a table, which keeps only the columns asked for. */
final class TableScan {
    private static final int BATCH_ROWS = 1 << 17;
    private static final long BATCH_BYTES = 24 << 20;
    private static final int BYTES_A_CELL = 48;

    private final RowSource source;
    private final TableLayout layout;
    private final List<String> names;
    private final int[] fields;
    private final int text;
    private final ReadOptions options;
    private final TableScan first;
    private final List<ColumnReader> readers = new ArrayList<>();
    private DataRows rows;
    private boolean ended;
    private long sumLine;

    /** The first pass is that over the file which this one follows, or null. */
    TableScan(RowSource source, TableLayout layout, List<String> allNames, ColumnRequest request, ReadOptions options,
            TableScan first) {
        this.source = source;
        this.layout = layout;
        this.names = request.numbers().stream().map(allNames::get).toList();
        this.fields = request.numbers().stream().mapToInt(Integer::intValue).toArray();
        this.text = request.text();
        this.options = options;
        this.first = first;
        for (int k = 0; k < fields.length; k++) {
            CellType type = first != null ? first.readers.get(k).type() : layout.type(fields[k]);
            readers.add(new ColumnReader(Excerpt.shorten(names.get(k)), type, k < request.dated(), options));
        }
    }

    Columns all(String label, Execution execution) throws IOException {
        LineNumbers lines = new LineNumbers();
        GroupIndex groups = text < 0 ? null : new GroupIndex();
        rows = new DataRows(source.rowReader(layout.firstLine(), parallelParser(lines, execution)), layout,
            source.delimiter(),
            false);
        for (RowBuffer row = rows.next(); row != null; row = rows.next()) {
            boolean complete = add(row);
            if (groups != null) {
                String group = row.text(text);
                if (NumberParser.missingText(group)) {
                    complete = false;
                } else if (!groups.add(group, complete)) {
                    throw new BadLineException(row.line(), "the column of --group has more values than the limit of "
                        + Limits.GROUPS + "; choose a column with fewer");
                }
            }
            if (!complete) {
                lines.dropped().set(lines.size());
            }
            lines.add(row.line(), 1);
        }
        double[][] values = drain(lines.dropped());
        if (Arrays.stream(values).allMatch(TableScan::endsWithItsSum)) {
            sumLine = lines.of(values[0].length - 1);
        }
        if (first == null && options.dateOrder() != null
                && readers.stream().noneMatch(r -> r.type() == CellType.DATE)) {
            throw new IllegalArgumentException("--date-format has no effect, since " + names.get(0) + " of " + label
                + " holds no dates in that order; leave it out, or choose another column with --x");
        }
        return new Columns(label, names, readers.stream().map(ColumnReader::scale).toList(), values,
            lines.dropped().cardinality(), row -> source.place(lines.of(row)), groups);
    }

    RowBatch batch() throws IOException {
        if (rows == null) {
            rows = new DataRows(source.rowReader(layout.firstLine(), null), layout, source.delimiter(), true);
        }
        int width = layout.names().size();
        List<String[]> cells = new ArrayList<>();
        long bytes = 0;
        while (!ended && cells.size() < BATCH_ROWS && bytes < BATCH_BYTES) {
            RowBuffer row = rows.next();
            ended = row == null;
            if (!ended) {
                add(row);
                cells.add(row.texts(width));
                bytes += row.to(width) + (long) BYTES_A_CELL * width;
            }
        }
        return new RowBatch(cells, drain(new BitSet()), text);
    }

    /** Phrases to follow the file's name in notes. */
    List<String> remarks() {
        List<String> remarks = new ArrayList<>(rows == null ? List.of() : rows.remarks());
        if (sumLine > 0) {
            remarks.add("has the sum of the rows above in line " + sumLine + ", which was kept as data; delete it if "
                + "it is a total");
        }
        for (int k = 0; k < fields.length; k++) {
            ColumnReader reader = readers.get(k);
            remarks.addAll(reader.remarks());
            if (first == null && !reader.numeric()) {
                remarks.add("has " + (reader.type() == CellType.DATE ? "dates" : "times") + " in column "
                    + reader.name()
                    + ", so bandwidths and rates along it are in " + (reader.type() == CellType.DATE ? "days"
                    : "hours"));
            } else if (first == null && k == 0 && packedDates(fields[k])) {
                remarks.add("has numbers that look like dates in column " + reader.name()
                    + "; --date-format ymd reads them as such");
            }
        }
        return remarks;
    }

    /** A spreadsheet's total need not have a label. It is the largest value, and may have been rounded. */
    private static boolean endsWithItsSum(double[] column) {
        int last = column.length - 1;
        double sum = 0;
        for (int i = 0; i < last; i++) {
            if (Math.abs(column[i]) >= Math.abs(column[last])) {
                return false;
            }
            sum += column[i];
        }
        return last > 3 && Math.abs(sum - column[last]) <= 1e-3 * Math.abs(sum);
    }

    private boolean packedDates(int field) {
        return layout.rows().stream().allMatch(row -> row.cell(field).length() >= 8
            && row.cell(field).matches("(19|20)\\d{6,12}")
            && CellType.of(row.cell(field), DateOrder.YMD) == CellType.DATE);
    }

    private boolean add(RowBuffer row) {
        boolean complete = true;
        for (int k = 0; k < fields.length; k++) {
            complete &= readers.get(k).add(row, fields[k]);
        }
        if (complete) {
            rows.checkLength(row);
        }
        return complete;
    }

    private double[][] drain(BitSet dropped) {
        double[][] values = new double[fields.length][];
        Convention decimal = readers.stream().anyMatch(ColumnReader::hasAmbiguousCells) ? decimalMark() : null;
        for (int k = 0; k < fields.length; k++) {
            ColumnReader reader = readers.get(k);
            Convention elsewhere = reader.numeric() ? decimal : null;
            if (elsewhere == null && first != null) {
                elsewhere = reader.inherited(first.readers.get(k));
            }
            reader.resolveAmbiguousCells(elsewhere, source.delimiter());
        }
        Arrays.setAll(values, k -> readers.get(k).values().drain(dropped));
        return values;
    }

    /** The decimal mark on which the file's numbers agree, or null. */
    private Convention decimalMark() {
        Set<Convention> shown = EnumSet.noneOf(Convention.class);
        for (ColumnReader reader : readers) {
            if (reader.numeric() && reader.convention() != null) {
                shown.add(reader.convention());
            }
        }
        ParsedCell parsed = new ParsedCell();
        for (int column = 0; column < layout.names().size(); column++) {
            for (int i = 0; layout.type(column) == CellType.NUMBER && i < layout.rows().size(); i++) {
                PreviewRow row = layout.rows().get(i);
                char[] cell = row.cell(column).toCharArray();
                if (!row.stored().get(column) && NumberParser.read(cell, 0, cell.length, parsed)
                        && parsed.onlyConvention() != null) {
                    shown.add(parsed.onlyConvention());
                }
            }
        }
        return shown.size() == 1 ? shown.iterator().next() : null;
    }

    /** The fast path, or null where it does not apply. */
    private ParallelRowParser parallelParser(LineNumbers lines, Execution execution) {
        if (text >= 0 || layout.preview().whole() || source.delimiter() == 0) {
            return null;
        }
        int[] slots = new int[layout.names().size()];
        Arrays.fill(slots, -1);
        boolean noCommas = layout.rows().stream()
            .allMatch(row -> row.cells().stream().noneMatch(cell -> cell.contains(",")));
        for (int k = 0; k < fields.length; k++) {
            if (slots[fields[k]] >= 0
                    || !readers.get(k).prepareForParallel(layout.rows(), fields[k], noCommas, source.delimiter())) {
                return null;
            }
            slots[fields[k]] = k;
        }
        return new ParallelRowParser(readers, slots, lines, execution);
    }
}
