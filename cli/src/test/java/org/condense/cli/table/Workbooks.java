package org.condense.cli.table;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;

/**
 * Writes small workbooks. Cells are parted by |; 1@date has a format, '1 is text, =1 a formula with its value,
 * and !2020-04-03 a date held as text.
 */
public final class Workbooks {
    private static final String SPACE = "http://schemas.openxmlformats.org/";
    private static final String RELATIONS = SPACE + "officeDocument/2006/relationships";
    private static final String MAIN = " xmlns='" + SPACE + "spreadsheetml/2006/main'";
    private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
    private static final List<String> STYLES = List.of("", "date", "percent", "clock", "custom", "days", "elapsed");

    private Workbooks() { }

    public static byte[] of(String... sheets) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            StringBuilder names = new StringBuilder();
            StringBuilder links = new StringBuilder();
            for (int k = 1; k <= sheets.length; k++) {
                names.append("<sheet name='S" + k + "' sheetId='" + k + "' r:id='r" + k + "'/>");
                links.append("<Relationship Id='r" + k + "' Type='" + RELATIONS + "/worksheet' Target='worksheets/sheet"
                    + k + ".xml'/>");
                put(zip, "xl/worksheets/sheet" + k + ".xml", "<worksheet" + MAIN + "><sheetData>" + rows(sheets[k - 1])
                    + "</sheetData></worksheet>");
            }
            put(zip, "[Content_Types].xml", "<Types xmlns='" + SPACE + "package/2006/content-types'>"
                + "<Override PartName='/xl/workbook.xml' ContentType='" + TYPE + "sheet.main+xml'/>"
                + "<Override PartName='/xl/styles.xml' ContentType='" + TYPE + "styles+xml'/></Types>");
            put(zip, "xl/workbook.xml", "<workbook" + MAIN + " xmlns:r='" + RELATIONS + "'><sheets>" + names
                + "</sheets></workbook>");
            put(zip, "xl/_rels/workbook.xml.rels", "<Relationships xmlns='" + SPACE + "package/2006/relationships'>"
                + links + "</Relationships>");
            put(zip, "xl/styles.xml", "<styleSheet" + MAIN + "><numFmts>"
                + "<numFmt numFmtId='164' formatCode='[$-409]dd\\.mm\\.yyyy hh:mm'/>"
                + "<numFmt numFmtId='165' formatCode='0 \"days\";[Red]-0'/></numFmts><cellXfs><xf numFmtId='0'/>"
                + "<xf numFmtId='14'/><xf numFmtId='10'/><xf numFmtId='21'/><xf numFmtId='164'/><xf numFmtId='165'/>"
                + "<xf numFmtId='46'/></cellXfs></styleSheet>");
        }
        return bytes.toByteArray();
    }

    /** The same workbook in the namespaces of Strict Open XML. */
    static byte[] strict(byte[] book) throws IOException {
        return edited(book, SPACE + "(spreadsheetml|officeDocument)/2006/", "http://purl.oclc.org/ooxml/$1/");
    }

    /** The same workbook with a regular expression replaced in all its parts. */
    static byte[] edited(byte[] book, String regex, String replacement) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(book));
                ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                put(zip, entry.getName(), new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .replaceAll(regex, replacement));
            }
        }
        return bytes.toByteArray();
    }

    private static String rows(String sheet) {
        StringBuilder xml = new StringBuilder();
        List<String> lines = sheet.lines().toList();
        for (int row = 1; row <= lines.size(); row++) {
            StringBuilder cells = new StringBuilder();
            String[] texts = lines.get(row - 1).split("\\|", -1);
            for (int k = 0; k < texts.length; k++) {
                cells.append(texts[k].isEmpty() ? ""
                    : "<c r='" + (char) ('A' + k) + row + "'" + cell(texts[k]) + "</c>");
            }
            xml.append(cells.isEmpty() ? "" : "<row r='" + row + "'>" + cells + "</row>");
        }
        return xml.toString();
    }

    private static String cell(String text) {
        if (Character.isDigit(text.charAt(0))) {
            String[] parts = (text + "@").split("@", -1);
            return " s='" + STYLES.indexOf(parts[1]) + "'><v>" + parts[0] + "</v>";
        }
        return switch (text.charAt(0)) {
            case '=' -> "><f>SUM(A1:A2)</f>" + (text.length() > 1 ? "<v>" + text.substring(1) + "</v>" : "");
            case '!' -> " s='1' t='d'><v>" + text.substring(1) + "</v>";
            case '#' -> " t='e'><v>" + text + "</v>";
            default -> " t='inlineStr'><is><t>" + text.replace("'", "") + "</t></is>";
        };
    }

    private static void put(ZipOutputStream zip, String name, String xml) throws IOException {
        zip.putNextEntry(new ZipEntry(name));
        zip.write(xml.getBytes(StandardCharsets.UTF_8));
    }
}
