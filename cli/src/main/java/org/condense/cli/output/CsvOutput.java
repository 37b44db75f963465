package org.condense.cli.output;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Writes a result's main table as CSV. Groups are concatenated, with their names in the first column. */
final class CsvOutput {
    private CsvOutput() { }

    static void write(Result result, Writer out) throws IOException {
        ResultTable table = main(result);
        Set<String> columns = table.columns();
        CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
        csv.writeRecord(columns.stream().map(name -> Value.of(name).csv()).toList());
        String[] record = new String[columns.size()];
        for (Fields row : table.rows()) {
            Map<String, Value> cells = row.cells();
            int k = 0;
            for (String column : columns) {
                record[k++] = cells.getOrDefault(column, Value.missing()).csv();
            }
            csv.writeRecord(record);
        }
        csv.flush();
    }

    private static ResultTable main(Result result) {
        List<ResultTable> sections = result.sections(Format.CSV);
        if (!sections.isEmpty()) {
            return sections.get(sections.size() - 1);
        }
        ResultTable made = new ResultTable("", null);
        if (result.groups().isEmpty()) {
            made.row().append(result.facts(), "");
        }
        result.groups().forEach((name, group) -> {
            ResultTable part = main(group);
            String column = part.columns().contains(result.groupColumn()) ? "group" : result.groupColumn();
            part.rows().forEach(row -> made.row().put(column, name).append(row, "fit_"));
        });
        return made;
    }
}
