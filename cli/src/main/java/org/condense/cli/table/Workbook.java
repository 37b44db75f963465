package org.condense.cli.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.condense.bandwidth.UnusableDataException;
import org.condense.cli.table.WorkbookArchive.PartLink;

/** A table in one sheet of an .xlsx workbook. */
final class Workbook implements RowSource {
    /** A cover sheet may hold a date or a version number, but hardly this many rows of values. */
    private static final int LEAST_TABLE_ROWS = 4;

    private final String label;
    private final WorkbookArchive archive;
    private final List<Worksheet> sheets = new ArrayList<>();
    private final List<String> remarks = new ArrayList<>();
    private final CellDecoder decoder;
    private Worksheet sheet;
    private TablePreview preview;

    private record Worksheet(String name, String part, boolean visible) { }

    private Workbook(String label, WorkbookArchive archive) throws IOException {
        this.label = label;
        this.archive = archive;
        String main = target(archive.links(""), "officeDocument", "xl/workbook.xml");
        if (!archive.has(main) || main.endsWith(".bin")) {
            throw InputFiles.notTable(label);
        }
        List<PartLink> links = archive.links(main);
        boolean from1904 = false;
        for (XmlCursor xml = archive.open(main); xml.nextWithin(0); ) {
            if (xml.is("workbookPr")) {
                from1904 |= "1".equals(xml.attribute("date1904")) || "true".equals(xml.attribute("date1904"));
            } else if (xml.is("sheet")) {
                sheets.add(worksheet(xml, links));
            }
        }
        if (sheets.isEmpty()) {
            throw InputFiles.notTable(label);
        }
        // Both parts are optional.
        String strings = target(links, "sharedStrings", "xl/sharedStrings.xml");
        String styles = target(links, "styles", "xl/styles.xml");
        decoder = new CellDecoder(archive.has(strings) ? sharedStrings(archive.open(strings)) : List.of(),
            archive.has(styles) ? NumberStyle.readAll(archive.open(styles)) : List.of(), from1904);
    }

    /** Opens the file, or if that is null, the workbook in the stream. */
    static RowSource open(String label, Path file, InputStream in, ReadOptions options, boolean second)
            throws IOException {
        if (options.delimiter() != null && !second) {
            throw new IllegalArgumentException("--delimiter has no effect on the workbook " + label + "; leave it out");
        }
        if (options.charset() != null && !second) {
            throw new IllegalArgumentException("--encoding has no effect on the workbook " + label + "; leave it out");
        }
        Path path = file != null ? file : WorkbookArchive.spool(label, in);
        in.close();
        WorkbookArchive archive = new WorkbookArchive(label, path);
        try {
            Workbook workbook = new Workbook(label, archive);
            workbook.chooseSheet(options, second);
            return workbook;
        } catch (IOException | RuntimeException e) {
            archive.close();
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
    public RowReader rowReader(long firstLine, ParallelRowParser parallel) throws IOException {
        return new SheetRowReader(archive, sheet.part(), decoder, firstLine);
    }

    @Override
    public String place(long line) {
        return label + (sheets.size() > 1 ? ", sheet " + sheet.name() : "") + ", row " + line;
    }

    @Override
    public List<String> remarks() {
        return remarks;
    }

    @Override
    public void close() throws IOException {
        archive.close();
    }

    /** Takes the sheet of --sheet, or else the first visible one that holds a table. */
    private void chooseSheet(ReadOptions options, boolean second) throws IOException {
        String wanted = options.sheet() == null ? null : options.sheet().strip();
        List<Worksheet> candidates = sheets.stream().filter(each -> each.name().strip().equalsIgnoreCase(wanted))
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
            candidates = sheets.stream().filter(Worksheet::visible).toList();
        }
        for (Worksheet candidate : candidates) {
            List<PreviewRow> lines = new ArrayList<>();
            boolean whole = new SheetRowReader(archive, candidate.part(), decoder, options.skip() + 1L).preview(lines);
            TablePreview seen = new TablePreview(lines, whole, false, options);
            boolean table = seen.firstData() >= 0 && lines.size() - seen.firstData() >= LEAST_TABLE_ROWS;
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
            remarks.add("has the sheets " + names() + ", of which " + sheet.name() + " was read"
                + (second ? "" : "; --sheet chooses another"));
        }
    }

    private String names() {
        return Excerpt.list(sheets.stream().map(Worksheet::name).toList());
    }

    private static Worksheet worksheet(XmlCursor xml, List<PartLink> links) {
        String id = xml.attribute("id");
        String state = xml.attribute("state");
        String part = links.stream().filter(link -> link.id() != null && link.id().equals(id)).map(PartLink::target)
            .findFirst().orElse("");
        return new Worksheet(XmlCursor.unescape(String.valueOf(xml.attribute("name"))), part,
            state == null || state.equals("visible"));
    }

    /** The part that the first link of this type points to, or the usual part if there is no such link. */
    private static String target(List<PartLink> links, String type, String usual) {
        return links.stream().filter(link -> link.type().equals(type)).map(PartLink::target).findFirst().orElse(usual);
    }

    private static List<String> sharedStrings(XmlCursor xml) throws IOException {
        List<String> strings = new ArrayList<>();
        while (xml.find("si")) {
            strings.add(xml.richText());
        }
        return strings;
    }
}
