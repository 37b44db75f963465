package org.condense.cli.table;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.condense.bandwidth.internal.Execution;
import org.condense.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Headers of several rows, in comments and in aligned text. */
class HeadersTest {
    private static final String COMMAS = "1.5,10\n2.5,20\n3.5,30\n";
    private static final String SPACES = COMMAS.replace(',', ' ');
    private static final String ALIGNED = """
        2001    1.5      10.0      0.25
        2002    2.5      20.0      0.50
        2003    3.5      30.0      0.75
        """;

    @ParameterizedTest
    @ValueSource(strings = {
        "u,v\nm s-1,degree_C\n", "u,v\n[m s-1],[degree_C]\n---,---\n", "u,v\n===,===\nm s-1,degree_C\n",
        "u,v\nfloat64,int\nm s-1,degree_C\n", "u,v\nm s-1,degree_C\n<dbl>,<int>\n", "u,v\n#m s-1,degree_C\n",
        "# From a logger\n#u,v\n#m s-1,degree_C\n#\n", "Title\n\nu,v\nm s-1,degree_C\nAvg,Smp\n\n",
        "# Columns: u,v\n# Units: m s-1,degree_C\n"})
    void findsNamesAndUnitsUnaided(String header) {
        assertEquals("u [m s-1] v [degree_C] 3", describe(header + COMMAS));
    }

    @ParameterizedTest
    @ValueSource(strings = {"# u v\n# ----\n", "## u v\n\n", "% u v\n", "// u v\n", "# u, v\n", "#\tu\tv\n",
        "#Fields: u v\n",
        "u v\n-- --\n",  "u v\n=====\n", "=====\nu v\n=====\n", "u v\nF4.1 I2\n", "u v\n5n 14n\n"})
    void passesOverMarksTypesAndRules(String header) {
        assertEquals("u [] v [] 3", describe(header + SPACES));
    }

    @Test
    void takesOneAsTheUnitOfAPureNumber() {
        assertEquals("u [] v [kg] 3", describe("u,v\n1,kg\n" + COMMAS));
        assertEquals("u [1e-3] v [kg] 3", describe("u,v\n1e-3,kg\n" + COMMAS));
    }

    @Test
    void letsTheNamesAskedForChooseTheRow() {
        assertEquals("u [furlongs] v [stone] 3", describe("u,v\nfurlongs,stone\n" + COMMAS, "u", "v"));
        assertEquals("year [] usd [] 3", describe("Sales, annual\nyear,usd\n" + COMMAS, "year"));
        assertEquals("u [] v [] 3", describe("# u v\n# Saved on Monday\n" + SPACES, "u", "v"));
    }

    @Test
    void doesNotTakeATitleForNamesThatTheRowBelowContradicts() {
        Read.text("Height, weight\nweight_kg,height_cm\n" + COMMAS, "--x", "height", "--y", "weight")
            .fails(2, "no column 'height'", "--header 1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"# height versus weight\n", "# height weight\n", "# Station: height weight\n"})
    void takesNoNamesFromCommentsThatDoNotFit(String comment) {
        Read.text(comment + "1990 1.5 10\n1990 2.5 20\n1991 3.5 30\n", "--x", "height", "--y", "weight")
            .fails(2, "no header", "a number from 1 to 3");
    }

    @ParameterizedTest
    @ValueSource(strings = {"#", " "})
    void placesWordsByPositionEvenIfTheirNumberFits(String mark) {
        String header = mark + "      wind      wave      std\n" + mark + "      speed    height   dev. ht\n";
        Run run = Read.text(header + ALIGNED, "--x", "speed", "--y", "height");
        assertArrayEquals(new double[] {1.5, 2.5, 3.5}, Read.column(run, "x"));
        assertArrayEquals(new double[] {10, 20, 30}, Read.column(run, "y"));
        assertEquals("wind|height", Read.text(header + ALIGNED, "--x", "wind", "--y", "height").json().get("names")
            .getAsString());
        Run numbered = Read.text(header + ALIGNED, "--x", "2", "--y", "4");
        assertEquals("wind speed|std dev. ht", numbered.json().get("names").getAsString());
        assertTrue(numbered.err().contains("names in lines 1 and 2"), numbered.err());
    }

    @Test
    void takesNoNamesWhereCountAndPositionDisagreeAndNeitherIsClear() {
        Read.text("#       speed  h  dev  ht\n" + ALIGNED, "--x", "speed", "--y", "h").fails(2, "no header");
    }

    @Test
    void countsWordsThatAreNotAligned() {
        assertEquals("b|d", Read.text("# a  b  c  d\n" + ALIGNED, "--x", "2", "--y", "4").json().get("names")
            .getAsString());
        assertEquals("time (s) [] speed (m/s) [] 3", describe("# time (s) speed (m/s)\n" + SPACES));
    }

    @Test
    void keepsMarkersThatAreNames() {
        assertEquals("M [] v [] 3", describe("M,v\n" + COMMAS));
        assertEquals("u [] Na [] 3", describe("My data, again\nu,Na\n" + COMMAS));
        assertEquals(3, Run.withInput("M\n1\n2\n4\n", "density", "-", "--x", "M", "--bandwidth", "1", "--format",
            "json").json().get("n").getAsInt());
    }

    @Test
    void keepsRowsWithRemarksHoweverMany() {
        for (int provisional = 1; provisional < 10; provisional += 4) {
            Run run = Read.text("u v\n" + "1 2.5\n".repeat(10 - provisional)
                + "1 2.5 Provisional\n".repeat(provisional), "--x", "u", "--y", "v");
            assertEquals(10, run.json().get("n").getAsInt());
        }
        assertEquals(4, Read.text("u v note\n" + SPACES + "4.5 40 checked\n", "--x", "u", "--y", "v").json().get("n")
            .getAsInt());
        // A name of two words shifts the fields, which must not pass for a remark.
        Read.text("town u v\nRome 1 2\nOslo 3 4\nLe Mans 5 x\nBern 6 7\n", "--x", "u", "--y", "v")
            .fails(1, "line 4", "4 fields");
    }

    @Test
    void blamesTheQuoteWhereverItIsMisplaced() {
        Read.text("\"u,v\n" + COMMAS, "--x", "u").fails(1, "line 1", "quote is misplaced");
        Read.text("u,\"v\"x\n" + COMMAS).fails(1, "line 1", "quote is misplaced");
        Read.text("n,u,v\n" + "\"a \"b\" c\",1,2\n".repeat(40)).fails(1, "line 2", "quote is misplaced");
        Read.text("n,u,v\na,1,2\nb\"c,d\",3,4\ne,5,6\nf,7,8\n").fails(1, "line 3", "quote is misplaced");
        String open = Read.text("n,u,v\na,1,2\n\"b,3,4\nc,5,6\nd\",7,8\ne,9,9\n").succeeds().err();
        assertTrue(open.contains("line 3 that takes in 3 lines"), open);
    }

    /** The name and unit of the first two columns, and the number of rows. */
    private static String describe(String text, String... askedFor) {
        try (Table table = Table.open("-", new ReadOptions(), List.of(askedFor),
                new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), Execution.DEFAULT)) {
            Columns read = table.read(Read.request(2, -1));
            assertEquals(0, read.dropped());
            return read.names().get(0) + " [" + read.unit(0) + "] " + read.names().get(1) + " [" + read.unit(1) + "] "
                + read.size();
        }
    }
}
