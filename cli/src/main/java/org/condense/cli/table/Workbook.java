package org.condense.cli.table;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.condense.bandwidth.UnusableDataException;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** A table in one sheet of an .xlsx workbook. */
final class Workbook implements RowSource {
    private final String label;
    private final ReadableWorkbook book;
    private final List<Sheet> sheets;
    private final List<String> remarks = new ArrayList<>();
    private Sheet sheet;
    private TablePreview preview;

    private Workbook(String label, ReadableWorkbook book) {
        this.label = label;
        this.book = book;
        this.sheets = book.getSheets().toList();
    }

    /** A workbook that is not a file of its own (null) is first copied from the stream, as a zip is read backwards. */
    static RowSource open(String label, Path file, InputStream in, ReadOptions options, boolean second)
            throws IOException {
        if (options.delimiter() != null && !second) {
            throw new IllegalArgumentException("--delimiter has no effect on the workbook " + label + "; leave it out");
        }
        if (options.charset() != null && !second) {
            throw new IllegalArgumentException("--encoding has no effect on the workbook " + label + "; leave it out");
        }
        Path path = file != null ? file : copy(label, in);
        in.close();
        Set<String> strict = inspect(label, path);
        if (!strict.isEmpty()) {
            Path restated = temporary();
            StrictWorkbook.restate(path, strict, restated);
            path = restated;
        }
        ReadableWorkbook book;
        try {
            book = new ReadableWorkbook(path.toFile(), new ReadingOptions(true, true));
        } catch (RuntimeException e) {
            throw SheetRowReader.damaged(e);
        }
        try {
            Workbook workbook = new Workbook(label, book);
            workbook.choose(options, second);
            return workbook;
        } catch (IOException | RuntimeException e) {
            book.close();
            throw e;
        }
    }

    @Override
    public TablePreview preview() {
        return preview;
    }

    @Override
    public char delimiter() {
        return 0;
    }

    @Override
    public RowReader rowReader(long firstLine, ParallelRowParser plain) throws IOException {
        return new SheetRowReader(sheet, book.isDate1904(), firstLine);
    }

    @Override
    public String place(long line) {
        return label + (sheets.size() > 1 ? ", sheet " + sheet.getName() : "") + ", row " + line;
    }

    @Override
    public List<String> remarks() {
        return remarks;
    }

    @Override
    public void close() throws IOException {
        book.close();
    }

    private void choose(ReadOptions options, boolean second) throws IOException {
        String wanted = options.sheet() == null ? null : options.sheet().strip();
        List<Sheet> candidates = sheets.stream().filter(each -> each.getName().strip().equalsIgnoreCase(wanted))
            .toList();
        if (candidates.isEmpty() && wanted != null && !second) {
            int number = wanted.matches("\\d{1,6}") ? Integer.parseInt(wanted) : 0;
            if (number < 1 || number > sheets.size()) {
                throw new IllegalArgumentException(label + " has no sheet '" + wanted + "'; choose one of " + names());
            }
            candidates = List.of(sheets.get(number - 1));
        }
        boolean guessed = candidates.isEmpty();
        if (guessed) {
            candidates = sheets.stream().filter(each -> each.getVisibility() == SheetVisibility.VISIBLE).toList();
        }
        for (Sheet candidate : candidates) {
            List<PreviewRow> lines = new ArrayList<>();
            boolean whole = new SheetRowReader(candidate, book.isDate1904(), options.skip() + 1L).preview(lines);
            TablePreview seen = new TablePreview(lines, whole, false, options.dateOrder());
            // A cover sheet may hold a date or a version, but hardly several rows of values.
            boolean table = seen.firstData() >= 0 && lines.size() - seen.firstData() > 3;
            if (sheet == null || table || (preview.firstData() < 0 && seen.firstData() >= 0)) {
                sheet = candidate;
                preview = seen;
            }
            if (table) {
                break;
            }
        }
        if (sheet == null) {
            throw new UnusableDataException(label + " has no visible sheet; name one with --sheet");
        }
        if (guessed && sheets.size() > 1) {
            remarks.add("has the sheets " + names() + ", of which " + sheet.getName() + " was read"
                + (second ? "" : "; --sheet chooses another"));
        }
    }

    private String names() {
        return sheets.stream().limit(30).map(Sheet::getName).collect(Collectors.joining(", "));
    }

    private static Path temporary() throws IOException {
        Path file = Files.createTempFile("condense", ".xlsx");
        file.toFile().deleteOnExit();
        return file;
    }

    private static Path copy(String label, InputStream in) throws IOException {
        Path copy = temporary();
        try (OutputStream out = Files.newOutputStream(copy)) {
            byte[] buffer = new byte[1 << 16];
            long size = 0;
            for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
                size += read;
                Limits.checkUnpacked(label, size, size, Limits.UNPACKED_WORKBOOK);
                out.write(buffer, 0, read);
            }
        }
        return copy;
    }

    /**
     * Unpacks every part once to count it, since the sizes that a zip states may be false. Returns the parts that are
     * in Strict Open XML.
     */
    private static Set<String> inspect(String label, Path path) throws IOException {
        try (ZipFile zip = new ZipFile(path.toFile())) {
            List<? extends ZipEntry> entries = Collections.list(zip.entries());
            if (entries.stream().noneMatch(entry -> entry.getName().matches("(?i).*workbook\\d*\\.xml"))) {
                throw InputFiles.notTable(label);
            }
            long packed = Files.size(path);
            long size = 0;
            byte[] buffer = new byte[1 << 16];
            Set<String> strict = new HashSet<>();
            for (ZipEntry entry : entries) {
                String xml = "";
                try (InputStream part = zip.getInputStream(entry)) {
                    for (int read = part.read(buffer); read >= 0; read = part.read(buffer)) {
                        size += read;
                        Limits.checkUnpacked(label, packed, size, Limits.UNPACKED_WORKBOOK);
                        if (!entry.getName().endsWith(".xml") || strict.contains(entry.getName())) {
                            continue;
                        }
                        xml = xml.substring(Math.max(0, xml.length() - StrictWorkbook.LONGEST_MARK))
                            + new String(buffer, 0, read, StandardCharsets.ISO_8859_1);
                        if (StrictWorkbook.marked(xml)) {
                            strict.add(entry.getName());
                        }
                    }
                }
            }
            return strict;
        }
    }
}
