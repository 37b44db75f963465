package org.condense.cli.table;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Arrays;
import org.condense.bandwidth.internal.Domain;
import org.condense.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorkbookTest {
    private static final String DATA = "u|v\n1.234|10\n2.5|20\n3|30\n4|40";

    @Test
    void readsNumbersAsStoredWhateverTheDecimalMark() throws IOException {
        Run run = Read.bytes(Workbooks.of("Title\n\n|u|v\n|1.234|'1,5\n|2|#N/A\n|3|=7"), "--decimal", "comma");
        assertArrayEquals(new double[] {1.234, 3}, Read.column(run, "x"));
        assertArrayEquals(new double[] {1.5, 7}, Read.column(run, "y"));
        assertEquals(1, run.json().get("dropped").getAsInt());
    }

    @Test
    void readsDatesTimesAndPercentagesByTheirFormats() throws IOException {
        Run run = Read.bytes(Workbooks.of("t|v\n43924@date|0.125@percent\n43924.75@custom|0.07@percent"));
        assertArrayEquals(new double[] {18_355, 18_355.75}, Read.column(run, "x"));
        assertArrayEquals(new double[] {12.5, 7}, Read.column(run, "y"));
        Run clock = Read.bytes(Workbooks.of("t|v\n0.25@clock|2@days\n0.5@clock|3@days"));
        assertArrayEquals(new double[] {6, 12}, Read.column(clock, "x"));
        assertArrayEquals(new double[] {2, 3}, Read.column(clock, "y"));
    }

    @Test
    void readsLevelsAndLimitsOfDetection() throws IOException {
        Run run = Read.bytes(Workbooks.of("code|v\n7|&lt;0,5\n'007|1.25\n7|&gt; 9"), "--categorical=code");
        assertArrayEquals(new double[] {1, 0, 1}, Read.column(run, "x"));
        assertArrayEquals(new double[] {0.5, 1.25, 9}, Read.column(run, "y"));
        assertEquals(new Domain.Line(0.5, 9).toString(), run.json().get("y_domain").getAsString());
    }

    @Test
    void readsElapsedTimeAsHoursHoweverLong() throws IOException {
        assertArrayEquals(new double[] {12, 108},
            Read.column(Read.bytes(Workbooks.of("t|v\n0.5@elapsed|1\n4.5@elapsed|2")), "x"));
    }

    @Test
    void readsStrictOpenXmlAndDatesHeldAsText() throws IOException {
        byte[] book = Workbooks.of("t|t=\"d\" &amp; é\n!2020-04-03|0.125@percent\n!2020-04-03T18:00:00.000|=7");
        for (byte[] each : new byte[][] {book, Workbooks.strict(book)}) {
            Run run = Read.bytes(each);
            assertArrayEquals(new double[] {18_355, 18_355.75}, Read.column(run, "x"));
            assertArrayEquals(new double[] {12.5, 7}, Read.column(run, "y"));
            assertEquals("t|t=\"d\" & é", run.json().get("names").getAsString());
        }
        Read.bytes(Workbooks.strict(Workbooks.of(DATA + "\n!2020-04-03|<"))).fails(1, "damaged");
    }

    @ParameterizedTest
    @ValueSource(ints = {20, 32, 33, 34, 35, 45, 55, 56})
    void readsTheBuiltInTimeFormatsAsTimes(int format) throws IOException {
        byte[] book = Workbooks.edited(Workbooks.of("t|v\n0.25@clock|2\n0.5@clock|3"), "'21'", "'" + format + "'");
        assertArrayEquals(new double[] {6, 12}, Read.column(Read.bytes(book), "x"));
    }

    @Test
    void countsDaysFrom1904WhereTheWorkbookSaysSo() throws IOException {
        byte[] book = Workbooks.edited(Workbooks.of("t|v\n42462@date|1\n42463@date|2"), "<sheets>",
            "<workbookPr date1904='1'/><sheets>");
        assertArrayEquals(new double[] {18_355, 18_356}, Read.column(Read.bytes(book), "x"));
    }

    @Test
    void readsRowsAndCellsWithoutReferences() throws IOException {
        byte[] book = Workbooks.edited(Workbooks.of(DATA), " r='\\w+'", "");
        assertArrayEquals(new double[] {10, 20, 30, 40}, Read.column(Read.bytes(book), "y"));
        Read.bytes(Workbooks.edited(Workbooks.of(DATA), "row r='4'", "row r='2'")).fails(1, "damaged");
    }

    @Test
    void fillsCellsMergedDownwardsButNotAcross() throws IOException {
        byte[] book = Workbooks.edited(Workbooks.of("Title\n\nu|v\n1|10\n|20\n|30\n2|40\n|50"), "</sheetData>",
            "</sheetData><mergeCells><mergeCell ref='A1:B2'/><mergeCell ref='A4:A6'/></mergeCells>");
        Run run = Read.bytes(book);
        assertArrayEquals(new double[] {1, 1, 1, 2}, Read.column(run, "x"));
        assertEquals(1, run.json().get("dropped").getAsInt());
    }

    @Test
    void tellsAnEmptyResultFromAFormulaWithoutOne() throws IOException {
        byte[] unsaved = Workbooks.of(DATA + "\n5|=");
        assertEquals(1, Read.bytes(Workbooks.edited(unsaved, "><f>(.*?)</f>", " t='str'><f>$1</f><v/>")).json()
            .get("dropped").getAsInt());
        Read.bytes(Workbooks.of("u|v\n1|=\n2|=\n3|=")).fails(1, "row 2", "formula without a saved value");
        Read.bytes(Workbooks.of("g|u|v\n=|1|2\n=|3|4"), "--group", "g").fails(1, "formula without a saved value");
    }

    @Test
    void choosesASheet() throws IOException {
        byte[] book = Workbooks.of("Read me\nVersion|2", DATA, DATA.replace("10", "11"));
        assertEquals(10, Read.column(Read.bytes(book), "y")[0]);
        assertTrue(Read.bytes(book).err().contains("of which S2 was read"));
        assertEquals(11, Read.column(Read.bytes(book, "--sheet", "s3"), "y")[0]);
        assertEquals(11, Read.column(Read.bytes(book, "--sheet", "3"), "y")[0]);
        Read.bytes(book, "--sheet", "other").fails(2, "S1, S2, S3");
    }

    @Test
    void refusesWhatItCannotRead() throws IOException {
        Read.bytes(Workbooks.of(DATA + "\n\n5|oops")).fails(1, "row 7", "'oops'");
        Read.bytes(Workbooks.of(DATA + "\n5|=")).fails(1, "row 6", "formula without a saved value");
        Read.bytes(Arrays.copyOf(Workbooks.of(DATA), 500)).fails(1, "cannot be read");
        Read.bytes(Workbooks.of(DATA + "\n<|1")).fails(1, "damaged");
        Read.bytes(Workbooks.of(DATA), "--delimiter", ";").fails(2, "no effect");
        Read.bytes(new byte[] {(byte) 0xd0, (byte) 0xcf, 0x11, (byte) 0xe0}).fails(1, "old .xls");
    }
}
