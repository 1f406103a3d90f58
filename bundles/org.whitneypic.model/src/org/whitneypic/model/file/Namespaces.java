package org.whitneypic.model.file;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import javax.xml.XMLConstants;

/** The namespace that each prefix stands for inside some element. */
record Namespaces(Map<String, String> byPrefix) {

    static final Namespaces NONE = new Namespaces(Map.of("", ""));
    static final String XSI = XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI;

    private static final String XMLNS = XMLConstants.XMLNS_ATTRIBUTE;

    static boolean isDeclaration(String attribute) {
        return XMLNS.equals(attribute) || XMLNS.equals(prefix(attribute));
    }

    static String prefix(String name) {
        return name.substring(0, Math.max(0, name.indexOf(':')));
    }

    static String local(String name) {
        return name.substring(name.indexOf(':') + 1);
    }

    /** These, and those that the tag declares. */
    Namespaces inside(Tag tag) {
        Map<String, String> all = new HashMap<>(byPrefix);
        for (Tag.Attribute attribute : tag.attributes()) {
            if (isDeclaration(attribute.name())) {
                all.put(XMLNS.equals(attribute.name()) ? "" : local(attribute.name()), attribute.value());
            }
        }
        return new Namespaces(all);
    }

    /** Whether a name, with its prefix, lies in the namespace. */
    boolean isIn(String name, String namespace) {
        return namespace.equals(byPrefix.get(prefix(name)));
    }

    /** A local name with a prefix that stands for the namespace, if one does. */
    Optional<String> qualified(String local, String namespace) {
        return byPrefix.keySet().stream()
                .filter(prefix -> !prefix.isEmpty() && namespace.equals(byPrefix.get(prefix)))
                .sorted()
                .findFirst()
                .map(prefix -> prefix + ":" + local);
    }
}
