package org.whitneypic.launcher;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Objects;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.ZipEntry;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.eclipse.osgi.util.ManifestElement;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.Version;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** A jar that has the form of a plug-in, with its symbolic name and version. */
record DropIn(Path jar, String name, Version version) {

    /**
     * Reads a jar, and looks for the mistakes that Equinox would pass over in silence.
     *
     * @throws BundleException with the cause and the remedy, if it is of no use
     */
    static DropIn read(Path jar) throws BundleException {
        try (var file = new JarFile(jar.toFile(), false)) {
            Attributes headers = Objects.requireNonNullElseGet(file.getManifest(), Manifest::new)
                    .getMainAttributes();
            ManifestElement[] names = ManifestElement.parseHeader(
                    Constants.BUNDLE_SYMBOLICNAME, headers.getValue(Constants.BUNDLE_SYMBOLICNAME));
            if (names == null) {
                throw new BundleException("it is no bundle, since it has no META-INF/MANIFEST.MF with a"
                        + " Bundle-SymbolicName. Add one, or remove the jar.");
            }
            ZipEntry declarations = file.getEntry("plugin.xml");
            if (declarations != null) {
                if (!Boolean.parseBoolean(names[0].getDirective(Constants.SINGLETON_DIRECTIVE))) {
                    throw new BundleException("a bundle with a plugin.xml must be a singleton. Add ;singleton:=true"
                            + " to the Bundle-SymbolicName in its manifest.");
                }
                try (InputStream xml = file.getInputStream(declarations)) {
                    parse(xml);
                }
            }
            return new DropIn(
                    jar, names[0].getValue(), Version.parseVersion(headers.getValue(Constants.BUNDLE_VERSION)));
        } catch (IllegalArgumentException e) {
            throw new BundleException("its Bundle-Version is not of the form 1.2.3. Correct its manifest.", e);
        } catch (IOException e) {
            throw new BundleException(
                    "it cannot be read as a jar (" + e.getMessage() + "). Build or copy it again, or remove it.", e);
        }
    }

    private static void parse(InputStream xml) throws IOException, BundleException {
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.newSAXParser().parse(xml, new DefaultHandler());
        } catch (SAXParseException e) {
            throw new BundleException(
                    "line " + e.getLineNumber() + " of its plugin.xml is not well-formed: " + e.getMessage(), e);
        } catch (SAXException | ParserConfigurationException e) {
            throw new IOException(e);
        }
    }
}
