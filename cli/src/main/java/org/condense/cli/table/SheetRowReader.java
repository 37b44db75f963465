package org.condense.cli.table;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Locale;
import java.util.Map;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;

/** The rows of a sheet as text, with dates in ISO form and percentages as they were typed. */
final class SheetRowReader implements RowReader {
    private static final long DAY_MILLIS = 86_400_000;
    private static final int LAST_SERIAL = 2_958_465;
    private static final int FALSE_LEAP_DAY = 60;

    private final Iterator<Row> rows;
    private final boolean from1904;
    private final Map<Integer, NumberStyle> styles = new HashMap<>();
    private long line;
    private Row waiting;

    private enum NumberStyle {
        NUMBER, PERCENT, DATE, CLOCK, DURATION
    }

    SheetRowReader(Sheet sheet, boolean from1904, long firstLine) throws IOException {
        try {
            this.rows = sheet.openStream().iterator();
        } catch (RuntimeException e) {
            throw damaged(e);
        }
        this.from1904 = from1904;
        this.line = firstLine;
    }

    /** The library reports a damaged workbook by all sorts of unchecked exceptions. */
    static IOException damaged(Exception cause) {
        return new IOException("the workbook is damaged", cause);
    }

    @Override
    public boolean next(RowBuffer cells) throws IOException {
        try {
            while (waiting == null || waiting.getRowNum() < line) {
                if (!rows.hasNext()) {
                    return false;
                }
                waiting = rows.next();
            }
        } catch (RuntimeException e) {
            throw damaged(e);
        }
        cells.begin(line);
        // A sheet leaves out its empty rows.
        for (int k = 0; waiting.getRowNum() == line && k < waiting.getCellCount(); k++) {
            add(waiting.getCell(k), cells);
        }
        line++;
        return true;
    }

    private void add(Cell cell, RowBuffer cells) {
        Object value = cell == null ? null : cell.getValue();
        if (value instanceof BigDecimal number) {
            add(number, style(cell), cells);
        } else if (value instanceof Boolean flag) {
            cells.add(flag ? "TRUE" : "FALSE");
        } else if (value != null) {
            cells.add(value.toString());
        } else if (cell != null && cell.getType() == CellType.FORMULA && cell.getRawValue() == null) {
            // No value was saved with it, and it must not pass for an empty cell.
            cells.add("=" + cell.getFormula());
        } else {
            cells.add(cell == null || cell.getRawValue() == null ? "" : cell.getRawValue());
        }
    }

    private void add(BigDecimal number, NumberStyle style, RowBuffer cells) {
        double serial = number.doubleValue();
        if (style == NumberStyle.PERCENT) {
            cells.addStored(number.scaleByPowerOfTen(2) + "%");
        } else if (style == NumberStyle.NUMBER || !(serial >= 0 && serial <= LAST_SERIAL)) {
            cells.addStored(number.toString());
        } else if (style == NumberStyle.DURATION || (style == NumberStyle.CLOCK && serial < 4)) {
            cells.add(TimeScale.time(Math.round(serial * DAY_MILLIS)));
        } else {
            LocalDate epoch = from1904 ? LocalDate.of(1904, 1, 1)
                : LocalDate.of(1899, 12, serial < FALSE_LEAP_DAY ? 31 : 30);
            cells.add(new DateScale(null, true).format((double) epoch.toEpochDay() + serial));
        }
    }

    private NumberStyle style(Cell cell) {
        Integer id = cell.getDataFormatId();
        return id == null ? NumberStyle.NUMBER
            : styles.computeIfAbsent(id, key -> style(key, cell.getDataFormatString()));
    }

    /** By the format's letters, or for a built-in format that has none here, by its number in ECMA-376. */
    private static NumberStyle style(int id, String format) {
        if (format == null) {
            return (id >= 14 && id <= 17) || id == 22 || (id >= 27 && id <= 36) || (id >= 50 && id <= 58)
                ? NumberStyle.DATE
                : id == 46 ? NumberStyle.DURATION : (id >= 18 && id <= 21) || (id >= 45 && id <= 47) ? NumberStyle.CLOCK
                : id == 9 || id == 10 ? NumberStyle.PERCENT : NumberStyle.NUMBER;
        }
        String codes = format.toLowerCase(Locale.ROOT).replaceAll("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]", "")
            .replace("general", "");
        if (codes.contains("%")) {
            return NumberStyle.PERCENT;
        }
        if (codes.contains("[")) {
            return NumberStyle.DURATION;
        }
        if (codes.matches("[^#?]*[dy][^#?]*|[^hs0#]*mmm[^hs0#]*") && !codes.startsWith("0")) {
            return NumberStyle.DATE;
        }
        return codes.matches("[^#?0]*[hs][^#?]*") ? NumberStyle.CLOCK : NumberStyle.NUMBER;
    }
}
