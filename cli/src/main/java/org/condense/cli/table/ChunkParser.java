package org.condense.cli.table;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Parses lines of bytes up to the first that is not plain. A plain line has a field for each column; those wanted are
 * bare numbers, empty or NA, and the others have no quotes, or one pair around them.
 */
final class ChunkParser {
    private static final int NOT_PLAIN = -1;
    /** Over twice the length of a double at full precision. Longer numbers go to the general reader. */
    private static final int LONGEST_NUMBER = 64;

    private final byte delimiter;
    private final boolean spaced;
    private final int[] slots;
    private final byte[] marks;
    private final MissingValues declared;
    private final double[][] values;
    private final BitSet incomplete = new BitSet();
    private final byte[] scratch = new byte[LONGEST_NUMBER];
    private int rows;
    private int end;
    private int missing;

    /** The marks are the decimal marks of the columns. If one is not known yet, a digit allows whole numbers only. */
    ChunkParser(char delimiter, int[] slots, byte[] marks, MissingValues declared) {
        this.delimiter = (byte) delimiter;
        this.spaced = delimiter == Dialect.SPACES;
        this.slots = slots;
        this.marks = marks;
        this.declared = declared;
        this.values = new double[marks.length][1 << 12];
    }

    /** The bytes before {@code to} must end with a line feed, which stops every loop here. */
    void parse(byte[] bytes, int from, int to) {
        rows = 0;
        end = from;
        incomplete.clear();
        while (end < to) {
            int next = line(bytes, end);
            if (next == NOT_PLAIN || next - end > FileLimits.FIELD) {
                return;
            }
            if (missing > 0) {
                incomplete.set(rows);
            }
            end = next;
            if (++rows == values[0].length) {
                Arrays.setAll(values, k -> Arrays.copyOf(values[k], 2 * rows));
            }
        }
    }

    int rows() {
        return rows;
    }

    /** The offset after the last plain line. */
    int end() {
        return end;
    }

    double[] values(int slot) {
        return values[slot];
    }

    BitSet incomplete() {
        return incomplete;
    }

    private int line(byte[] bytes, int start) {
        missing = 0;
        int at = start;
        int empty = 0;
        for (int field = 0; field < slots.length; field++) {
            int from = skipSpaces(bytes, at);
            at = slots[field] < 0 ? other(bytes, from) : number(bytes, from, slots[field]);
            if (at == NOT_PLAIN || (spaced && at == from)) {
                return NOT_PLAIN;
            }
            empty += at == from ? 1 : 0;
            if (field < slots.length - 1) {
                if (bytes[at] != delimiter || delimiter == '\n') {
                    return NOT_PLAIN;
                }
                at++;
            }
        }
        at = skipSpaces(bytes, at);
        at += bytes[at] == delimiter && delimiter != '\n' ? 1 : 0;
        at += bytes[at] == '\r' ? 1 : 0;
        // A row with empty fields and no value may be blank, which the general reader must decide.
        return bytes[at] == '\n' && (missing < marks.length || empty == 0) ? at + 1 : NOT_PLAIN;
    }

    /** Passes over a field that is not wanted, and returns its end. */
    private int other(byte[] bytes, int from) {
        int at = from;
        if (bytes[at] == '"') {
            do {
                at++;
            } while (bytes[at] != '"' && bytes[at] != '\n' && bytes[at] != '\r' && bytes[at] != '\\');
            return bytes[at] == '"' ? at + 1 : NOT_PLAIN;
        }
        while (bytes[at] != delimiter && bytes[at] != '\n' && bytes[at] != '\r') {
            if (bytes[at] == '"' || bytes[at] == '#' || bytes[at] == '\t') {
                return NOT_PLAIN;
            }
            at++;
        }
        return at;
    }

    private int number(byte[] bytes, int from, int slot) {
        int start = bytes[from] == '-' ? from + 1 : from;
        int mark = digits(bytes, start);
        if (mark == start) {
            values[slot][rows] = Double.NaN;
            missing++;
            return bytes[from] != 'N' ? from : bytes[from + 1] == 'A' ? from + 2
                : bytes[from + 1] == 'a' && bytes[from + 2] == 'N' ? from + 3 : NOT_PLAIN;
        }
        int at = bytes[mark] == marks[slot] ? digits(bytes, mark + 1) : mark;
        boolean comma = at > mark && marks[slot] == ',';
        if (at == mark + 1) {
            return NOT_PLAIN;
        }
        if ((bytes[at] | ' ') == 'e') {
            int power = bytes[at + 1] == '-' || bytes[at + 1] == '+' ? at + 2 : at + 1;
            at = digits(bytes, power);
            if (at == power) {
                return NOT_PLAIN;
            }
        }
        if (at - from > LONGEST_NUMBER) {
            return NOT_PLAIN;
        }
        if (comma) {
            System.arraycopy(bytes, from, scratch, 0, at - from);
            scratch[mark - from] = '.';
        }
        double value = JavaDoubleParser.parseDouble(comma ? scratch : bytes, comma ? 0 : from, at - from);
        if (declared.declared(value)) {
            value = Double.NaN;
            missing++;
        }
        values[slot][rows] = value;
        return Double.isInfinite(value) ? NOT_PLAIN : at;
    }

    private static int skipSpaces(byte[] bytes, int from) {
        int at = from;
        while (bytes[at] == ' ') {
            at++;
        }
        return at;
    }

    private static int digits(byte[] bytes, int from) {
        int at = from;
        while ((char) (bytes[at] - '0') <= 9) {
            at++;
        }
        return at;
    }
}
