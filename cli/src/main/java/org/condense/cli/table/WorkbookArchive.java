package org.condense.cli.table;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** The zip archive of a workbook: its parts, checked for size and damage, and the links between them. */
final class WorkbookArchive implements Closeable {
    private static final int BUFFER_BYTES = 1 << 16;
    private static final String MERGED_CELL = "mergeCell";

    private final String label;
    private final ZipFile zip;
    private final long packedBytes;
    private final Map<String, ZipEntry> parts = new HashMap<>();
    /** For each part that has been checked, whether it may list merged cells. */
    private final Map<ZipEntry, Boolean> checked = new HashMap<>();
    private long unpackedBytes;

    /** A link from one part to another. The type is the last word of its URI, such as "styles". */
    record PartLink(String id, String type, String target) { }

    WorkbookArchive(String label, Path file) throws IOException {
        this.label = label;
        this.packedBytes = Files.size(file);
        this.zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
        zip.stream().forEach(entry -> parts.put(key(entry.getName()), entry));
    }

    /** Copies a stream to a temporary file, because a zip archive is read from its end. */
    static Path spool(String label, InputStream in) throws IOException {
        Path copy = Files.createTempFile("condense", ".xlsx");
        copy.toFile().deleteOnExit();
        try (OutputStream out = Files.newOutputStream(copy)) {
            byte[] buffer = new byte[BUFFER_BYTES];
            long size = 0;
            for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
                size += read;
                FileLimits.checkUnpacked(label, size, size, FileLimits.UNPACKED_WORKBOOK);
                out.write(buffer, 0, read);
            }
        }
        return copy;
    }

    boolean has(String part) {
        return parts.containsKey(key(part));
    }

    /** Opens a part. Closing the archive closes it. */
    XmlCursor open(String part) throws IOException {
        return new XmlCursor(zip.getInputStream(check(part)));
    }

    /** False if the sheet certainly has no merged cells, which saves parsing it twice. */
    boolean mayHaveMergedCells(String sheet) throws IOException {
        return checked.get(check(sheet));
    }

    /** The links from a part, or from the archive itself for "". */
    List<PartLink> links(String part) throws IOException {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        String list = folder + "_rels/" + part.substring(folder.length()) + ".rels";
        List<PartLink> links = new ArrayList<>();
        for (XmlCursor xml = has(list) ? open(list) : null; xml != null && xml.find("Relationship"); ) {
            String type = xml.attribute("Type");
            String target = xml.attribute("Target");
            if (type != null && target != null) {
                links.add(new PartLink(xml.attribute("Id"), type.substring(type.lastIndexOf('/') + 1),
                    resolve(folder, target.replace('\\', '/'))));
            }
        }
        return links;
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    /** Unpacks a part once before it is parsed: the size that a zip states may be false, and Java skips its CRC. */
    private ZipEntry check(String part) throws IOException {
        ZipEntry entry = parts.get(key(part));
        if (entry == null) {
            throw XmlCursor.damaged(null);
        }
        if (checked.containsKey(entry)) {
            return entry;
        }
        CRC32 checksum = new CRC32();
        byte[] buffer = new byte[BUFFER_BYTES];
        String window = "";
        boolean merged = false;
        try (InputStream in = zip.getInputStream(entry)) {
            for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
                unpackedBytes += read;
                FileLimits.checkUnpacked(label, packedBytes, unpackedBytes, FileLimits.UNPACKED_WORKBOOK);
                checksum.update(buffer, 0, read);
                window = window.substring(Math.max(0, window.length() - MERGED_CELL.length()))
                    + new String(buffer, 0, read, StandardCharsets.ISO_8859_1);
                // A zero byte means UTF-16, in which this search cannot rule the word out.
                merged = merged || window.contains(MERGED_CELL) || window.indexOf(0) >= 0;
            }
        }
        if (checksum.getValue() != entry.getCrc()) {
            throw XmlCursor.damaged(null);
        }
        checked.put(entry, merged);
        return entry;
    }

    private static String resolve(String folder, String target) throws IOException {
        try {
            return new URI(null, null, (target.startsWith("/") ? "" : "/" + folder).replace("//", "/") + target, null)
                .normalize().getPath();
        } catch (URISyntaxException e) {
            throw XmlCursor.damaged(e);
        }
    }

    /** Names of parts ignore letter case, and some programs write them with a leading slash or with backslashes. */
    private static String key(String name) {
        String key = name.replace('\\', '/').toLowerCase(Locale.ROOT);
        return key.startsWith("/") ? key.substring(1) : key;
    }
}
