package org.condense.cli.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A piece of markup. All text is escaped on the way in, so a column's name can never become markup. */
record Html(String markup) {
    private static final Pattern SLOT = Pattern.compile("\\{\\{(\\w+)}}");

    static Html text(String text) {
        return new Html(text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;").replace("\"", "&quot;")
            .replaceAll("\\p{Cc}", " "));
    }

    /** An element. {@code opening} is its name and attributes; it is not escaped, so must not come from the data. */
    static Html element(String opening, Html content) {
        return new Html("<" + opening + ">" + content.markup + "</" + opening.split(" ", 2)[0] + ">");
    }

    static Html element(String opening, String text) {
        return element(opening, text(text));
    }

    static Html join(Stream<Html> parts) {
        return new Html(parts.map(Html::markup).collect(Collectors.joining("\n")));
    }

    static Html join(Html... parts) {
        return join(Stream.of(parts));
    }

    /** Reads a resource from this package. */
    static Html resource(String name) {
        try (InputStream in = Objects.requireNonNull(Html.class.getResourceAsStream(name), name)) {
            // A browser normalises line ends before it hashes a script, so do the same.
            return new Html(new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n"));
        } catch (IOException e) {
            throw new UncheckedIOException(name + " could not be read; build the program again", e);
        }
    }

    /** Replaces each {{name}} in one pass, so that inserted text is never treated as a template. */
    Html filled(Map<String, Html> slots) {
        return new Html(SLOT.matcher(markup).replaceAll(slot ->
            Matcher.quoteReplacement(Objects.requireNonNull(slots.get(slot.group(1)), slot.group()).markup)));
    }

    /** The hash by which a content security policy lets this script, and no other, run. */
    Html hash() {
        try {
            return new Html(Base64.getEncoder().encodeToString(
                MessageDigest.getInstance("SHA-256").digest(markup.getBytes(StandardCharsets.UTF_8))));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("this Java lacks SHA-256; use a complete JDK", e);
        }
    }
}
