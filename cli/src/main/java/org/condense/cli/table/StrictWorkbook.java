package org.condense.cli.table;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import javax.xml.namespace.QName;
import javax.xml.stream.XMLEventFactory;
import javax.xml.stream.XMLEventReader;
import javax.xml.stream.XMLEventWriter;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.events.Attribute;
import javax.xml.stream.events.Namespace;
import javax.xml.stream.events.StartElement;
import javax.xml.stream.events.XMLEvent;

/**
 * Restates the two things of Strict Open XML that the workbook library cannot read: the namespace of the links to
 * sheets, and cells that hold a date as ISO text. Some programs write such cells in ordinary workbooks too.
 */
final class StrictWorkbook {
    /** No mark is longer, so stretches of a part that overlap by this much miss none. */
    static final int LONGEST_MARK = 64;
    private static final String STRICT_LINKS = "http://purl.oclc.org/ooxml/officeDocument/relationships";
    private static final String USUAL_LINKS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private static final QName CELL_TYPE = new QName("t");

    private final XMLEventFactory events = XMLEventFactory.newFactory();

    private StrictWorkbook() { }

    /** Whether this stretch of a part shows that the part may need restating. */
    static boolean marked(String xml) {
        return xml.contains("t=\"d\"") || xml.contains("t='d'") || xml.contains(STRICT_LINKS + "\"")
            || xml.contains(STRICT_LINKS + "'");
    }

    /** Copies the workbook, restating the named parts. */
    static void restate(Path from, Set<String> parts, Path to) throws IOException {
        try (ZipFile zip = new ZipFile(from.toFile());
                ZipOutputStream out = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(to)))) {
            out.setLevel(Deflater.BEST_SPEED);
            for (ZipEntry entry : Collections.list(zip.entries())) {
                out.putNextEntry(new ZipEntry(entry.getName()));
                try (InputStream in = zip.getInputStream(entry)) {
                    if (parts.contains(entry.getName())) {
                        new StrictWorkbook().restate(in, out);
                    } else {
                        in.transferTo(out);
                    }
                }
            }
        } catch (XMLStreamException e) {
            throw SheetRowReader.damaged(e);
        }
    }

    private void restate(InputStream in, OutputStream out) throws XMLStreamException {
        XMLInputFactory readers = XMLInputFactory.newFactory();
        readers.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        readers.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        XMLEventReader reader = readers.createXMLEventReader(in);
        XMLEventWriter writer = XMLOutputFactory.newFactory().createXMLEventWriter(out, "UTF-8");
        while (reader.hasNext()) {
            XMLEvent event = reader.nextEvent();
            // The declaration might name another encoding.
            if (!event.isStartDocument()) {
                writer.add(event.isStartElement() ? restate(event.asStartElement()) : event);
            }
        }
        writer.flush();
    }

    private StartElement restate(StartElement element) {
        List<Namespace> namespaces = new ArrayList<>();
        element.getNamespaces().forEachRemaining(each -> namespaces.add(each.getNamespaceURI().equals(STRICT_LINKS)
            ? events.createNamespace(each.getPrefix(), USUAL_LINKS) : each));
        List<Attribute> attributes = new ArrayList<>();
        element.getAttributes().forEachRemaining(each -> attributes.add(restate(each)));
        return events.createStartElement(element.getName(), attributes.iterator(), namespaces.iterator());
    }

    private Attribute restate(Attribute attribute) {
        QName name = attribute.getName();
        if (name.getNamespaceURI().equals(STRICT_LINKS)) {
            return events.createAttribute(name.getPrefix(), USUAL_LINKS, name.getLocalPart(), attribute.getValue());
        }
        return name.equals(CELL_TYPE) && attribute.getValue().equals("d") ? events.createAttribute(name, "str")
            : attribute;
    }
}
