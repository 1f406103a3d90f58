package org.whitneypic.results.vtk;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Streams the elements of an XML file to a handler, which signals a fault with a {@link SAXException}. */
final class Elements {
    private Elements() {}

    static void read(Path file, DefaultHandler handler) throws IOException, MalformedException {
        try (InputStream in = Files.newInputStream(file)) {
            SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            factory.newSAXParser().parse(in, handler);
        } catch (SAXParseException e) {
            throw new MalformedException("its XML breaks off or is malformed at line " + e.getLineNumber());
        } catch (SAXException e) {
            throw new MalformedException(String.valueOf(e.getMessage()));
        } catch (IllegalArgumentException e) {
            throw new MalformedException("a number cannot be read");
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
    }

    static String attribute(Attributes attributes, String name) throws SAXException {
        String value = attributes.getValue(name);
        if (value == null) {
            throw new SAXException("an attribute " + name + " is missing");
        }
        return value;
    }
}
