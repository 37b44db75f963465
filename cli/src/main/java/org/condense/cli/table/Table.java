package org.condense.cli.table;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.condense.bandwidth.Note;
import org.condense.bandwidth.UnusableDataException;
import org.condense.bandwidth.internal.Execution;

/** A plain CSV file with a header. */
public final class Table implements AutoCloseable {
    private final String label;
    private final List<String> names;
    private List<CsvRecord> rows;

    private Table(String label, List<CsvRecord> records) {
        if (records.size() < 2) {
            throw new UnusableDataException(label + " has no rows; give a file with data");
        }
        this.label = label;
        this.names = records.get(0).getFields();
        this.rows = records.subList(1, records.size());
    }

    public static Table open(String file, ReadOptions options, InputStream stdin, Execution execution) {
        requireReadable(file);
        try (InputStream in = file.equals("-") ? stdin : Files.newInputStream(Path.of(file))) {
            return new Table(file, CsvReader.builder().fieldSeparator(options.delimiter == null ? ","
                : options.delimiter).ofCsvRecord(in).stream().toList());
        } catch (IOException e) {
            throw new UncheckedIOException(file + " cannot be read; check the path", e);
        }
    }

    public static void requireReadable(String file) {
        if (!file.equals("-") && !Files.isReadable(Path.of(file))) {
            throw new UnusableDataException("there is no file " + file + "; check the path");
        }
    }

    public Table following(Table first) {
        return this;
    }

    public String label() {
        return label;
    }

    public List<String> names() {
        return names;
    }

    public String listNames() {
        return String.join(", ", names);
    }

    public List<Note> notes() {
        return List.of();
    }

    public boolean has(String name) {
        return names.contains(name);
    }

    public int find(String option, String name) {
        int index = has(name) || !name.matches("\\d{1,5}") ? names.indexOf(name) : Integer.parseInt(name) - 1;
        if (index < 0 || index >= names.size()) {
            throw new IllegalArgumentException(label + " has no column '" + name + "' for " + option
                + "; choose one of " + listNames());
        }
        return index;
    }

    public boolean shares(Table first, int column) {
        return has(first.names.get(column));
    }

    public List<Integer> counterparts(Table first, List<Integer> columns) {
        return columns.stream().map(column -> find("the fit", first.names.get(column))).toList();
    }

    public List<Integer> numericColumns() {
        return IntStream.range(0, names.size()).filter(k -> rows.get(0).getField(k).matches("-?[\\d.].*")).boxed()
            .toList();
    }

    public List<Integer> dateColumns() {
        return List.of();
    }

    public Columns read(Request request) {
        List<CsvRecord> all = rows;
        Batch batch = nextBatch(request);
        int[] kept = IntStream.range(0, batch.size()).filter(batch::complete).toArray();
        Groups groups = request.text() < 0 ? null : new Groups();
        for (int i = 0; groups != null && i < batch.size(); i++) {
            groups.add(batch.text(i), batch.complete(i));
        }
        double[][] values = new double[request.numbers().size()][];
        Arrays.setAll(values, k -> Arrays.stream(kept).mapToDouble(i -> batch.values(k)[i]).toArray());
        return new Columns(label, request.numbers().stream().map(names::get).toList(),
            Collections.nCopies(values.length, Scale.NUMBER), values, batch.size() - kept.length,
            row -> label + ", line " + all.get(kept[row]).getStartingLineNumber(), groups);
    }

    public Batch nextBatch(Request request) {
        List<String[]> cells = new ArrayList<>();
        rows.forEach(row -> cells.add(row.getFields().toArray(new String[0])));
        double[][] values = new double[request.numbers().size()][];
        Arrays.setAll(values, k -> rows.stream().mapToDouble(row -> number(row, request.numbers().get(k))).toArray());
        rows = List.of();
        return new Batch(cells, values, request.text());
    }

    private double number(CsvRecord row, int column) {
        String text = row.getField(column);
        try {
            return Set.of("", "NA").contains(text) ? Double.NaN : Double.parseDouble(text);
        } catch (NumberFormatException e) {
            throw new UnusableDataException(label + ", line " + row.getStartingLineNumber() + ": '" + text
                + "' in column " + names.get(column) + " is not a number; correct it");
        }
    }

    @Override
    public void close() {
        rows = List.of();
    }
}
