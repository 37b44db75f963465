package org.condense.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.condense.fixtures.Data;
import org.junit.jupiter.api.Test;

class GalleryTest {
    @Test
    void drawsExactlyThePicturesOfTheManual() throws IOException {
        Path data = Data.file("geyser").toAbsolutePath().getParent();
        Path docs = data.resolve("../../docs");
        Set<String> shown = Pattern.compile("\\(images/([\\w-]+)\\.png\\)")
            .matcher(Files.readString(docs.resolve("charts.md"))).results().map(match -> match.group(1))
            .collect(Collectors.toSet());
        assertEquals(shown, Gallery.charts(data).keySet());
        shown.forEach(name -> assertTrue(Files.exists(docs.resolve("images/" + name + ".png")), name));
    }
}
