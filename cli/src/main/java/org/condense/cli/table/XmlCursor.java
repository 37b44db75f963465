package org.condense.cli.table;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.IOException;
import java.io.InputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * Walks through one XML part of a workbook. It ignores namespaces, which are all that sets Strict Open XML apart from
 * the usual kind in the elements read here.
 */
final class XmlCursor {
    /** How a workbook writes a character that XML cannot hold (ECMA-376, ST_Xstring). */
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private final XMLStreamReader xml;
    private int depth;

    XmlCursor(InputStream in) throws IOException {
        XMLInputFactory factory = new InputFactoryImpl();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        // Lazy parsing would report broken XML by unchecked exceptions, from any accessor.
        factory.setProperty("com.ctc.wstx.lazyParsing", false);
        try {
            xml = factory.createXMLStreamReader(in);
        } catch (XMLStreamException e) {
            throw damaged(e);
        }
    }

    static IOException damaged(Exception cause) {
        return new IOException("the workbook is damaged", cause);
    }

    /** The depth of the current element; the root has depth 1. */
    int depth() {
        return depth;
    }

    /** Moves to the next element, at any level, within the open element of this depth. Returns false at its end. */
    boolean nextWithin(int parentDepth) throws IOException {
        while (depth >= parentDepth) {
            int event = advance();
            if (event == XMLStreamConstants.START_ELEMENT || event == XMLStreamConstants.END_DOCUMENT) {
                return event == XMLStreamConstants.START_ELEMENT;
            }
        }
        return false;
    }

    /** Moves to the next element of this name, or returns false at the end of the part. */
    boolean find(String name) throws IOException {
        while (nextWithin(0)) {
            if (is(name)) {
                return true;
            }
        }
        return false;
    }

    boolean is(String name) {
        return xml.getLocalName().equals(name);
    }

    /** An attribute of the current element, or null. */
    String attribute(String name) {
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            if (xml.getAttributeLocalName(i).equals(name)) {
                return xml.getAttributeValue(i);
            }
        }
        return null;
    }

    /** An attribute that holds a whole number, or the default if it is absent. */
    int number(String name, int absent) throws IOException {
        String text = attribute(name);
        try {
            return text == null || text.isEmpty() ? absent : Integer.parseInt(text.strip());
        } catch (NumberFormatException e) {
            throw damaged(e);
        }
    }

    /** Reads the text of the current element. It keeps only enough beyond the limit on a field to exceed it. */
    String text() throws IOException {
        StringBuilder text = new StringBuilder();
        for (int own = depth; depth >= own; ) {
            int event = advance();
            if ((event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA)
                    && text.length() <= FileLimits.FIELD) {
                text.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
            }
        }
        return unescape(text.toString());
    }

    /** Reads a string that may come in several formatted runs. Phonetic guides are not part of it. */
    String richText() throws IOException {
        StringBuilder text = new StringBuilder();
        for (int own = depth; nextWithin(own); ) {
            if (is("t") && text.length() <= FileLimits.FIELD) {
                text.append(text());
            } else if (is("rPh")) {
                skip();
            }
        }
        return text.toString();
    }

    /** Moves to the end of the current element. */
    void skip() throws IOException {
        for (int own = depth; depth >= own; ) {
            advance();
        }
    }

    static String unescape(String text) {
        return !text.contains("_x") ? text : ESCAPE.matcher(text).replaceAll(
            escape -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16))));
    }

    private int advance() throws IOException {
        try {
            int event = xml.hasNext() ? xml.next() : XMLStreamConstants.END_DOCUMENT;
            depth += event == XMLStreamConstants.START_ELEMENT ? 1 : event == XMLStreamConstants.END_ELEMENT ? -1 : 0;
            depth = event == XMLStreamConstants.END_DOCUMENT ? -1 : depth;
            return event;
        } catch (XMLStreamException e) {
            throw damaged(e);
        }
    }
}
