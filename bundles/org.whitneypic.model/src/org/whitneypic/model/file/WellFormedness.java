package org.whitneypic.model.file;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Place;
import org.whitneypic.io.Suggestions;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Has the JDK's parser check that a text is XML within the limits, and decode the values of its attributes. */
final class WellFormedness extends DefaultHandler {

    static final int DEEPEST = 32;
    static final int MOST_ELEMENTS = 100_000;

    private static final int LONGEST_CAUSE = 240;
    private static final Pattern DECLARATION = Pattern.compile("\\s*+<\\?xml\\s[^<>]*?\\?>");

    private final List<Map<String, String>> values = new ArrayList<>();
    private final Deque<String> open = new ArrayDeque<>();
    private @Nullable Locator locator;

    private WellFormedness() {}

    /** For each element in the order of the text, its attributes' values by name. */
    static List<Map<String, String>> attributeValues(String text, Place file) throws InputException {
        if (text.isBlank()) {
            throw new InputException(file, "the file is empty. Start from one of the examples.");
        }
        if (!text.stripLeading().startsWith("<")) {
            throw new InputException(file, "this is not a case file, which is XML text. Name a .wpic file.");
        }
        var handler = new WellFormedness();
        try {
            parser().parse(new InputSource(new StringReader(withoutDeclaration(text))), handler);
            return handler.values;
        } catch (SAXException | IOException fault) {
            int line = fault instanceof SAXParseException located ? located.getLineNumber() : 0;
            line = line > 0 ? line : (int) text.lines().count();
            var refusal = new InputException(file.at(line), handler.explain(fault, line));
            refusal.initCause(fault);
            throw refusal;
        }
    }

    private static SAXParser parser() {
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            SAXParser parser = factory.newSAXParser();
            parser.setProperty("http://apache.org/xml/properties/locale", Locale.ROOT);
            // With no DOCTYPE these would only count escapes such as &amp;, of which a text may have any number.
            parser.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
            parser.setProperty("jdk.xml.totalEntitySizeLimit", "0");
            return parser;
        } catch (ParserConfigurationException | SAXException e) {
            throw new IllegalStateException("The JDK's XML parser refuses its own settings", e);
        }
    }

    /** The text is decoded already, and blank lines before a declaration are harmless. Lines keep their numbers. */
    private static String withoutDeclaration(String text) {
        Matcher declaration = DECLARATION.matcher(text);
        return declaration.lookingAt()
                ? declaration.group().replaceAll("[^\r\n]", " ") + text.substring(declaration.end())
                : text;
    }

    private String explain(Exception fault, int line) {
        String cause = String.valueOf(fault.getMessage());
        if (fault instanceof PastLimit) {
            return cause;
        }
        if (cause.contains("DOCTYPE") || cause.contains("Scanner State 24")) {
            return "a case file may not have a DOCTYPE. Remove it, and use variables in place of entities.";
        }
        if (cause.contains("must start and end within") || cause.contains("Premature end")) {
            String inside = open.isEmpty() ? "" : ", inside the element " + Suggestions.quote(open.element());
            return "the file ends too early, in line " + line + inside
                    + ". It was cut off, or lacks a closing tag or quotation mark.";
        }
        String shown = cause.length() > LONGEST_CAUSE ? cause.substring(0, LONGEST_CAUSE) + "..." : cause;
        return "line " + line + " is not well-formed XML. " + shown + remedy(cause);
    }

    private static String remedy(String cause) {
        if (cause.contains("entity")) {
            return " Write & as &amp;.";
        }
        if (cause.contains("'<' character")) {
            return " Close the value's quotation marks, or write < as &lt;.";
        }
        return cause.contains("Open quote") ? " Put the value in straight quotation marks." : "";
    }

    @Override
    public void setDocumentLocator(Locator given) {
        locator = given;
    }

    @Override
    public void startElement(String uri, String localName, String name, Attributes attributes) throws SAXException {
        if (open.size() == DEEPEST) {
            throw new PastLimit("elements are nested more than " + DEEPEST + " deep. Look for missing closing tags.");
        }
        if (values.size() == MOST_ELEMENTS) {
            throw new PastLimit("the case has more than " + MOST_ELEMENTS
                    + " elements. Keep long lists of particles in files of their own.");
        }
        Map<String, String> byName = HashMap.newHashMap(attributes.getLength());
        for (int i = 0; i < attributes.getLength(); i++) {
            byName.put(attributes.getQName(i), attributes.getValue(i));
        }
        values.add(byName);
        open.push(name);
    }

    @Override
    public void endElement(String uri, String localName, String name) {
        open.pop();
    }

    /** The text is XML, but too large or too deep. */
    private final class PastLimit extends SAXParseException {
        private static final long serialVersionUID = 1L;

        PastLimit(String message) {
            super(message, locator);
        }
    }
}
