package org.condense.cli.table;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DatesTest {
    /** R: as.numeric(as.Date("2020-04-03")). */
    private static final double APRIL_3 = 18_355;

    @ParameterizedTest
    @CsvSource(delimiter = '|', value = {"2020-04-03|2020-04-13", "2020/4/3|2020/4/13", "03/04/2020|13/04/2020",
        "4/3/2020|4/13/2020", "4/3/20|4/13/20", "03.04.2020|13.04.2020", "03 04 2020 00:00|13 04 2020 00:00",
        "3-Apr-20|13-APR-20", "Apr 3, 2020|April 13th, 2020", "Friday, 3 April 2020|Mon 13 Apr 2020",
        "2020年4月3日|2020年4月13日", "2020-04-03T02:00:00+02:00|2020-04-12 19:00:00.000 -0500",
        "4/3/2020 12:00 AM|4/13/2020 12:00:00 am", "2020-04-03T00:00Z|2020-04-12 24:00 UTC"})
    void readsDatesAsDays(String first, String second) {
        assertArrayEquals(new double[] {APRIL_3, APRIL_3 + 10}, Read.column(Read.text(table(first, second)), "x"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"dmy", "dd/MM/yyyy", "DD/MM/YYYY HH:mm", "%d/%m/%Y", "day-first"})
    void takesTheOrderFromTheOption(String format) {
        assertEquals(APRIL_3, Read.column(Read.text(table("03/04/2020", "04/04/2020"), "--date-format", format),
            "x")[0]);
    }

    @Test
    void refusesAmbiguousAndImpossibleDates() {
        Read.text(table("03/04/2020", "05/04/2020")).fails(1, "line 2", "'03/04/2020'", "--date-format");
        Read.text(table("20-04-03", "20-04-13")).fails(1, "year may come first", "--date-format");
        Read.text(table("Apr-20", "May-20"), "--x", "t").fails(1, "--date-format");
        Read.text(table("13/04/2020", "04/13/2020")).fails(1, "line 3", "day first");
        Read.text(table("2021-02-28", "2021-03-01") + "2021-02-29,3\n").fails(1, "line 4", "not a date");
        Read.text(table("2020-04-03", "2020-04-13"), "--at", "03/04/2020").fails(2, "ambiguous");
        Read.text(table("2020-04-03", "2020-04-13"), "--at", "50").fails(2, "must be a date");
        Read.text(table("2020-04-03", "2020-04-13"), "--x", "v", "--y", "t").fails(1, "only --x");
    }

    @Test
    void readsShortFormsAsDatesOnlyWhenTold() {
        String table = table("20200403", "20200413");
        assertEquals(20_200_403, Read.column(Read.text(table), "x")[0]);
        assertEquals(APRIL_3, Read.column(Read.text(table, "--date-format", "yyyyMMdd"), "x")[0]);
        assertEquals(APRIL_3 - 2, Read.column(Read.text(table("Apr-20", "May-20"), "--date-format", "MMM-yy"), "x")[0]);
    }

    @ParameterizedTest
    @ValueSource(strings = {"2020040318", "202004031800", "20200403180000", "20200403T180000Z", "20200403_1800"})
    void readsAPackedDateWithItsTime(String stamp) {
        assertEquals(APRIL_3 + 0.75, Read.column(Read.text(table(stamp, stamp), "--date-format", "%Y%m%d%H%M"),
            "x")[0]);
        assertTrue(Read.text(table(stamp, stamp), "--x", "t").err().contains("--date-format"));
    }

    @Test
    void readsDurationsOfManyHours() {
        assertArrayEquals(new double[] {99, 100.5}, Read.column(Read.text(table("99:00:00", "100:30:00")), "x"));
    }

    @Test
    void takesNoTwoNumbersForADate() {
        assertArrayEquals(new double[] {1.25, 2.25, 3.25},
            Read.column(Read.text("% made by us\n1 1.25\n2 2.25\n3 3.25\n"), "y"));
    }

    @Test
    void takesAndShowsDatesAndTimes() {
        String dayFirst = table("03/04/2020 6:00 PM", "13/04/2020");
        assertEquals(APRIL_3 + 0.75, Read.column(Read.text(dayFirst), "x")[0]);
        assertEquals("2020-04-05", Read.firstPoint(Read.text(dayFirst, "--at", "05/04/2020,2020-04-06")));
        assertEquals("2020-04-05T10:20:30.500", Read.firstPoint(Read.text(dayFirst, "--at", "2020-04-05 10:20:30.5")));
        assertEquals("2020-04-05", Read.firstPoint(Read.text(dayFirst, "--at", "Apr 5, 2020,Apr 6, 2020")));
        assertArrayEquals(new double[] {6.5, 18}, Read.column(Read.text(table("06:30", "6 pm")), "x"));
        assertEquals("07:15", Read.firstPoint(Read.text(table("06:30", "18:00"), "--at", "7:15")));
    }

    @Test
    void picksRoundDatesAndNumbers() {
        ColumnScale dates = new DateScale(null, false);
        assertEquals(List.of("2020-07-01", "2020-10-01", "2021-01-01", "2021-04-01"),
            Arrays.stream(dates.roundValues(APRIL_3, APRIL_3 + 400, 5)).mapToObj(dates::format).toList());
        assertArrayEquals(new double[] {APRIL_3, APRIL_3 + 1}, dates.roundValues(APRIL_3, APRIL_3 + 1, 5));
        assertArrayEquals(new double[] {0.1, 0.2, 0.3, 0.4, 0.5}, ColumnScale.NUMBER.roundValues(0.03, 0.57, 5));
    }

    private static String table(String first, String second) {
        return "t,v\n\"" + first + "\",1\n\"" + second + "\",2\n";
    }
}
