package org.condense.cli.output;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;

/** Writes a result in the readable format: lines of text and aligned tables. */
final class ReadableOutput {
    /** The column widths come from this many rows, so that a long table need not be held in memory. */
    private static final int MEASURED_ROWS = 2000;
    private static final int WIDEST_COLUMN = 70;

    private ReadableOutput() { }

    static void write(Result result, Writer out) throws IOException {
        out.write(TerminalText.text(result.heading()) + "\n");
        Map<String, Value> facts = result.facts().facts();
        int width = facts.keySet().stream().mapToInt(String::length).max().orElse(0);
        for (Map.Entry<String, Value> fact : facts.entrySet()) {
            String key = TerminalText.text(fact.getKey()).replace('_', ' ');
            out.write((key + ":" + " ".repeat(width - key.length() + 1) + fact.getValue().readable()).stripTrailing()
                + "\n");
        }
        for (Map.Entry<String, Result> group : result.groups().entrySet()) {
            out.write("\n== " + TerminalText.text(result.groupColumn() + " = " + group.getKey()) + " ==\n");
            write(group.getValue(), out);
        }
        for (ResultTable section : result.sections(Format.TABLE)) {
            table(section, out);
        }
        if (!result.sentences().isEmpty()) {
            out.write("\n");
        }
        for (String sentence : result.sentences()) {
            out.write(TerminalText.text(sentence) + "\n");
        }
    }

    private static void table(ResultTable section, Writer out) throws IOException {
        List<String> columns = List.copyOf(section.columns());
        if (columns.isEmpty()) {
            return;
        }
        out.write("\n" + (section.heading() == null ? "" : TerminalText.text(section.heading()) + "\n"));
        List<List<String>> lines = new ArrayList<>();
        lines.add(columns.stream().map(TerminalText::text).toList());
        boolean[] right = new boolean[columns.size()];
        Iterator<Fields> rows = section.rows().iterator();
        while (lines.size() <= MEASURED_ROWS && rows.hasNext()) {
            Map<String, Value> cells = rows.next().cells();
            lines.add(texts(cells, columns));
            for (int k = 0; k < right.length; k++) {
                right[k] |= cells.getOrDefault(columns.get(k), Value.missing()).numeric();
            }
        }
        int[] widths = new int[columns.size()];
        for (List<String> line : lines) {
            for (int k = 0; k < widths.length; k++) {
                widths[k] = Math.max(widths[k], Math.min(WIDEST_COLUMN, line.get(k).length()));
            }
        }
        for (List<String> line : lines) {
            line(line, widths, right, out);
        }
        while (rows.hasNext()) {
            line(texts(rows.next().cells(), columns), widths, right, out);
        }
    }

    private static List<String> texts(Map<String, Value> cells, List<String> columns) {
        return columns.stream().map(column -> cells.getOrDefault(column, Value.missing()).readable()).toList();
    }

    private static void line(List<String> texts, int[] widths, boolean[] right, Writer out) throws IOException {
        StringBuilder line = new StringBuilder();
        for (int k = 0; k < widths.length; k++) {
            String padding = " ".repeat(Math.max(0, widths[k] - texts.get(k).length()));
            line.append(right[k] ? padding + texts.get(k) : texts.get(k) + padding).append("  ");
        }
        out.write(line.toString().stripTrailing() + "\n");
    }
}
