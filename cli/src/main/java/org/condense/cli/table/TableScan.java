package org.condense.cli.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.condense.bandwidth.internal.Execution;
import org.condense.cli.table.ColumnRequest.Content;
import org.condense.cli.table.ColumnRequest.Wanted;

/** Reads the rows of a table once, and keeps only the columns that were asked for. */
final class TableScan {
    /** A batch is large enough for the estimators to share work among its rows, and small beside the default heap. */
    private static final int BATCH_ROWS = 1 << 17;
    private static final long BATCH_BYTES = 24 << 20;
    /** The overhead of a String and of the reference to it. */
    private static final int BYTES_A_CELL = 48;

    private final RowSource source;
    private final TableLayout layout;
    private final List<String> names;
    private final int[] fields;
    private final int text;
    private final ReadOptions options;
    private final TableScan first;
    private final List<Wanted> wanted;
    private final List<CellReader> cellReaders = new ArrayList<>();
    /** Those of them that read numbers, dates or times. */
    private final List<ColumnReader> readers = new ArrayList<>();
    /** A predictor whose first cells are all missing is also read as text, until a cell shows what it holds. */
    private final LevelReader[] undecided;
    private final List<String> guessedLevels = new ArrayList<>();
    private final List<String> valueRemarks = new ArrayList<>();
    private final MissingValues missing;
    private DataRows rows;
    private boolean ended;
    private long sumLine;

    /** For a second file, {@code first} is the scan of the first file; otherwise it is null. */
    TableScan(RowSource source, TableLayout layout, List<String> allNames, ColumnRequest request, ReadOptions options,
            TableScan first) {
        this.source = source;
        this.layout = layout;
        this.wanted = request.columns();
        this.fields = wanted.stream().mapToInt(Wanted::index).toArray();
        this.names = Arrays.stream(fields).mapToObj(allNames::get).toList();
        this.text = request.group();
        this.options = options;
        this.first = first;
        this.missing = options.missing();
        this.undecided = new LevelReader[fields.length];
        for (int k = 0; k < fields.length; k++) {
            String name = Excerpt.shorten(names.get(k));
            Content content = wanted.get(k).content();
            if (first != null ? first.cellReaders.get(k) instanceof LevelReader : holdsLevels(content, fields[k])) {
                cellReaders.add(new LevelReader(name, first != null ? Content.LEVELS : content, missing));
            } else {
                ColumnReader reader = new ColumnReader(name, layout.type(fields[k]), content, options,
                    first == null ? null : first.readers.get(readers.size()));
                readers.add(reader);
                cellReaders.add(reader);
                if (first == null && content == Content.ANY_PREDICTOR && reader.type() == null) {
                    undecided[k] = new LevelReader(name, content, missing);
                }
            }
        }
    }

    Columns all(String label, Execution execution) throws IOException {
        LineNumbers lines = new LineNumbers();
        GroupIndex groups = text < 0 ? null : new GroupIndex();
        rows = new DataRows(source.rowReader(layout.firstLine(), parallelParser(lines, execution)), layout,
            source.delimiter(), false);
        for (RowBuffer row = rows.next(); row != null; row = rows.next()) {
            boolean complete = add(row);
            if (groups != null) {
                String group = label(row);
                if (group.isEmpty()) {
                    complete = false;
                } else if (!groups.add(group, complete)) {
                    throw new BadLineException(row.line(), "the column of --group has more values than the limit of "
                        + FileLimits.GROUPS + "; choose a column with fewer");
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
        List<LimitCells> limits = new ArrayList<>();
        for (int k = 0; k < fields.length; k++) {
            LimitCells cells = new LimitCells();
            if (cellReaders.get(k) instanceof ColumnReader reader && reader.numeric()) {
                cells = reader.limits().isEmpty() ? cells : reader.limits()
                    .pick(IntStream.range(0, lines.size()).filter(row -> !lines.dropped().get(row)).toArray());
                Sentinels.remark(reader.name(), layout, fields[k], values[k], cells).ifPresent(valueRemarks::add);
            }
            limits.add(cells);
            if (cellReaders.get(k) instanceof LevelReader reader) {
                reader.confirm().ifPresent(guessedLevels::add);
                reader.lookalikes().ifPresent(valueRemarks::add);
            }
        }
        if (first == null && options.dateOrder() != null
                && readers.stream().noneMatch(r -> r.type() == CellType.DATE)) {
            throw new IllegalArgumentException("--date-format has no effect, since " + names.get(0) + " of " + label
                + " holds no dates in that order; leave it out, or choose another column with --x");
        }
        return new Columns(label, names, Arrays.stream(fields).mapToObj(layout::unit).toList(),
            scales(), values, limits,
            lines.dropped().cardinality(), row -> source.place(lines.of(row)), groups);
    }

    RowBatch batch() throws IOException {
        if (rows == null) {
            rows = new DataRows(source.rowReader(layout.firstLine(), null), layout, source.delimiter(), true);
        }
        int width = layout.names().size();
        List<String[]> cells = new ArrayList<>();
        List<String> labels = new ArrayList<>();
        BitSet usable = new BitSet();
        long bytes = 0;
        cellReaders.forEach(CellReader::startBatch);
        while (!ended && cells.size() < BATCH_ROWS && bytes < BATCH_BYTES) {
            RowBuffer row = rows.next();
            ended = row == null;
            if (!ended) {
                usable.set(cells.size(), add(row));
                cells.add(row.originalTexts(width));
                if (text >= 0) {
                    labels.add(label(row));
                }
                bytes += row.to(width) + (long) BYTES_A_CELL * width;
            }
        }
        return new RowBatch(cells, drain(new BitSet()), scales(), labels, usable);
    }

    /** Phrases to follow the file's name in notes. */
    List<String> remarks() {
        List<String> remarks = new ArrayList<>(rows == null ? List.of() : rows.remarks());
        remarks.addAll(valueRemarks);
        if (!guessedLevels.isEmpty()) {
            remarks.add("has text in " + Excerpt.list(guessedLevels) + ", which was taken as categories");
        }
        if (sumLine > 0) {
            remarks.add("has the sum of the rows above in line " + sumLine + ", which was kept as data; delete it if "
                + "it is a total");
        }
        for (ColumnReader reader : readers) {
            remarks.addAll(reader.remarks());
            if (first == null && !reader.numeric()) {
                boolean dates = reader.type() == CellType.DATE;
                remarks.add("has " + (dates ? "dates" : "times") + " in column " + reader.name()
                    + ", so bandwidths and rates along it are in " + (dates ? "days" : "hours"));
            } else if (first == null && reader.equals(cellReaders.get(0)) && packedDates(fields[0])) {
                remarks.add("has numbers that look like dates in column " + reader.name()
                    + "; --date-format ymd reads them as such");
            }
        }
        return remarks;
    }

    private boolean holdsLevels(Content content, int field) {
        return content == Content.LEVELS || content == Content.LABELS
            || (content == Content.ANY_PREDICTOR && LevelReader.suits(layout, field));
    }

    private List<ColumnScale> scales() {
        return cellReaders.stream().map(CellReader::scale).toList();
    }

    private String label(RowBuffer row) {
        return LevelReader.text(row, text, missing, "the column of --group");
    }

    /** Whether the last of five or more values is the largest and, to 0.1% for rounding, the sum of the others. */
    private static boolean endsWithItsSum(double[] column) {
        int last = column.length - 1;
        double sum = 0;
        for (int i = 0; i < last; i++) {
            if (!(Math.abs(column[i]) < Math.abs(column[last]))) {
                return false;
            }
            sum += column[i];
        }
        return last > 3 && Math.abs(sum - column[last]) <= 1e-3 * Math.abs(sum);
    }

    /** Whether the first numbers of the column all look like 20200403. */
    private boolean packedDates(int field) {
        return layout.rows().stream().allMatch(row -> row.cell(field).length() >= 8
            && row.cell(field).matches("(19|20)\\d{6,12}")
            && CellType.of(row.cell(field), DateOrder.YMD) == CellType.DATE);
    }

    /** Adds the row's values, and returns whether it can be used. */
    private boolean add(RowBuffer row) {
        boolean usable = true;
        for (int k = 0; k < fields.length; k++) {
            if (undecided[k] != null) {
                decide(k, row);
            }
            usable &= cellReaders.get(k).add(row, fields[k]) || (wanted.get(k).optional() && rows.showsGaps(row));
        }
        if (usable) {
            rows.checkLength(row);
        }
        return usable;
    }

    private void decide(int k, RowBuffer row) {
        ColumnReader reader = (ColumnReader) cellReaders.get(k);
        if (reader.type() != null) {
            undecided[k] = null;
        } else if (undecided[k].isRevealedBy(row, fields[k], wanted.get(k).optional())) {
            readers.remove(reader);
            cellReaders.set(k, undecided[k]);
            undecided[k] = null;
        } else {
            undecided[k].add(row, fields[k]);
        }
    }

    /** Resolves the ambiguous cells, and takes the values out of the readers. */
    private double[][] drain(BitSet dropped) {
        double[][] values = new double[fields.length][];
        Convention decimal = readers.stream().anyMatch(ColumnReader::hasAmbiguousCells) ? decimalMark() : null;
        for (ColumnReader reader : readers) {
            Convention elsewhere = reader.numeric() && decimal != null ? decimal : reader.inherited();
            reader.resolveAmbiguousCells(elsewhere, source.delimiter());
        }
        Arrays.setAll(values, k -> cellReaders.get(k).values().drain(dropped));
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
                        && parsed.onlyConvention() != null && !missing.declared(row.cell(column))) {
                    shown.add(parsed.onlyConvention());
                }
            }
        }
        return shown.size() == 1 ? shown.iterator().next() : null;
    }

    /** The parallel parser, or null if the file is small or its columns are not plain numbers. */
    private ParallelRowParser parallelParser(LineNumbers lines, Execution execution) {
        if (text >= 0 || readers.size() < fields.length || layout.preview().whole() || source.delimiter() == 0) {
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
        return new ParallelRowParser(readers, wanted, slots, lines, missing, execution);
    }
}
