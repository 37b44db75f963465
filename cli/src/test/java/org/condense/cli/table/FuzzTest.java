package org.condense.cli.table;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import org.condense.bandwidth.UnusableDataException;
import org.condense.bandwidth.internal.Execution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Seeded random input for the parsing that is our own. */
class FuzzTest {
    private static final String[] PIECES = {"1", "23", "456", "0", ".", ",", ",", ";", "\t", " ", "|", "\n", "\n", "\r",
        "\"", "#", "-", "+", "e", "NA", "u", "%", "$", "(", ")", "'", "/", ":", "2020", "Jan", "sep=", "é", "\0", "T"};

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void anyTextIsReadOrRefusedWithASentence(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int read = 0;
        for (int trial = 0; trial < 2000; trial++) {
            StringBuilder text = new StringBuilder(pick(random, "", "u,v\n1,2\n3,4\n5,6\n", "u;v\n1,5;2\n3;4\n",
                "t v\n2020-01-13 1\n2020-01-14 2\n", "u\n1\n2\n"));
            for (int k = random.nextInt(text.isEmpty() ? 40 : 6); k > 0; k--) {
                text.insert(random.nextInt(text.length() + 1), pick(random, PIECES));
            }
            try {
                assertTrue(Arrays.stream(read(text.toString(), 1, -1).values(0)).allMatch(Double::isFinite));
                read++;
            } catch (UnusableDataException e) {
                assertTrue(e.getMessage().contains("; "), e.getMessage());
            } catch (RuntimeException e) {
                throw new AssertionError(text.toString().replace("\n", "\\n").replace("\r", "\\r"), e);
            }
        }
        assertTrue(read > 300, "read " + read);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2})
    void numbersAndDatesComeBackAsTheJdkWroteThem(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        ParsedCell parsed = new ParsedCell();
        for (int trial = 0; trial < 2000; trial++) {
            DecimalFormatSymbols symbols = DecimalFormatSymbols.getInstance(
                Locale.forLanguageTag(pick(random, "en-US", "de-DE", "fr-FR", "de-CH", "sv-SE")));
            double number = random.nextLong(-99_999_999, 99_999_999) / Math.pow(10, random.nextInt(4));
            char[] text = new DecimalFormat(pick(random, "0.###", "#,##0.###", "#,##0.000 €", "0.########E0"), symbols)
                .format(number).replace("×10^", "E").toCharArray();
            assertTrue(NumberParser.read(text, 0, text.length, parsed), new String(text));
            assertEquals(number, symbols.getDecimalSeparator() == '.' ? parsed.first : parsed.second);

            long second = random.nextLong(-2_000_000_000L, 4_000_000_000L);
            String pattern = pick(random, "yyyy-MM-dd'T'HH:mm:ss", "dd/MM/yyyy HH:mm:ss", "M/d/yyyy h:mm:ss a",
                "d MMM yyyy H:mm:ss", "EEEE, MMMM d, yyyy HH:mm:ss");
            String date = DateTimeFormatter.ofPattern(pattern, Locale.US)
                .format(LocalDateTime.ofEpochSecond(second, 0, ZoneOffset.UTC));
            assertTrue(DateParser.read(date, null, parsed), date);
            assertEquals(second / 86_400.0, pattern.startsWith("M") ? parsed.second : parsed.first, date);
        }
    }

    /** Asking for a column of text keeps the fast path out, so the same file can be read both ways. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11})
    void theFastPathAgreesWithTheGeneralOne(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        String gap = List.of(",", ";", "\t", "  ").get(seed % 4);
        String end = pick(random, "\n", "\r\n");
        StringBuilder text = new StringBuilder(String.join(gap, "u", "v", "g") + end);
        int rows = seed == 0 ? 120_000 : 9000;
        for (int row = 0; row < rows; row++) {
            String u = Double.toString(random.nextDouble(-1, 1) * Math.pow(10, random.nextInt(-20, 20)));
            String v = random.nextInt(50) == 0 ? pick(random, "NA", "NaN", seed % 4 == 3 ? "NA" : "")
                : Integer.toString(random.nextInt(-99, 99));
            String odd = seed > 3 && random.nextInt(3000) == 0 ? pick(random, end, "# 1" + end, "\u00a0", " ") : "";
            text.append(odd + String.join(gap, seed % 4 == 1 ? u.replace('.', ',') : u, v, pick(random, "a", "\"a\"")))
                .append(end);
        }
        Columns general = read(text.toString(), 2, 2);
        Columns fast = read(text.toString(), 2, -1);
        assertEquals(rows, fast.size() + fast.dropped());
        assertArrayEquals(general.values(0), fast.values(0));
        assertArrayEquals(general.values(1), fast.values(1));
        for (int row = 0; row < fast.size(); row += rows / 7) {
            assertEquals(general.place(row), fast.place(row));
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2})
    void aLineThatTheFastPathTakesMeansTheSameToTheGeneralOne(long seed) throws IOException {
        SplittableRandom random = new SplittableRandom(seed);
        ParsedCell parsed = new ParsedCell();
        RowBuffer cells = new RowBuffer();
        ChunkParser chunk = new ChunkParser(',', new int[] {0, -1, 1}, new byte[] {'.', '.'},
            MissingValues.NONE_DECLARED);
        int taken = 0;
        for (int trial = 0; trial < 20_000; trial++) {
            StringBuilder line = new StringBuilder("-1.5e3,a,20\n");
            for (int k = random.nextInt(1, 4); k > 0; k--) {
                int at = random.nextInt(line.length());
                line.replace(at, Math.min(line.length() - 1, at + random.nextInt(3)), pick(random, PIECES));
            }
            byte[] bytes = line.toString().getBytes(StandardCharsets.UTF_8);
            chunk.parse(bytes, 0, bytes.length);
            if (chunk.rows() > 0) {
                taken++;
                new Dialect(',', true).rowReader(new StringReader(line.toString()), 1).next(cells);
                assertFalse(cells.commented() || cells.filled() > 3, line.toString());
                for (int slot = 0; slot < 2; slot++) {
                    String cell = cells.text(2 * slot);
                    assertEquals(MissingValues.marker(cell), !NumberParser.read(cell.toCharArray(), 0, cell.length(),
                        parsed));
                    assertEquals(MissingValues.marker(cell) ? Double.NaN : Double.parseDouble(cell),
                        chunk.values(slot)[0], line.toString());
                }
            }
        }
        assertTrue(taken > 1000, "taken " + taken);
    }

    private static Columns read(String text, int columns, int group) {
        try (Table table = Table.open("-", new ReadOptions(), List.of("u"),
                new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), Execution.DEFAULT)) {
            table.numericColumns();
            Columns read = table.read(Read.request(columns, group));
            table.notes();
            return read;
        }
    }

    private static String pick(SplittableRandom random, String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
