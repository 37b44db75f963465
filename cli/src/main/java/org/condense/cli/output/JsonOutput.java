package org.condense.cli.output;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.Map;

/** A result as one JSON object. */
final class JsonOutput {
    private JsonOutput() { }

    static void write(Result result, Writer out) throws IOException {
        JsonWriter json = new JsonWriter(out);
        json.beginObject();
        members(result, json);
        json.endObject();
        out.write('\n');
    }

    private static void members(Result result, JsonWriter json) throws IOException {
        result.facts().writeMembers(json);
        if (!result.groups().isEmpty()) {
            json.name("groups").beginArray();
            for (Map.Entry<String, Result> group : result.groups().entrySet()) {
                json.beginObject().name("group").value(group.getKey());
                members(group.getValue(), json);
                json.endObject();
            }
            json.endArray();
        }
        for (ResultTable section : result.sections(Format.JSON)) {
            json.name(section.key()).beginArray();
            for (Fields row : section.rows()) {
                row.writeJson(json);
            }
            json.endArray();
        }
        Value.notes(result.notes()).writeJson(json.name("notes"));
    }
}
