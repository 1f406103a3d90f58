package org.whitneypic.model.file;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.whitneypic.model.Cases;
import org.whitneypic.model.pic.Case;
import org.whitneypic.model.pic.PicPackage;

/** Writes a case in the spelling of its file wherever that still fits, and in the file's style elsewhere. */
final class CaseWriter {

    private static final String OURS = PicPackage.eNS_URI;

    private final Case root;
    private final Layout layout;
    private final StringBuilder out = new StringBuilder();
    private final Map<Rendering.Part, Integer> offsets = new HashMap<>();
    private final Set<Tag> inUse = Collections.newSetFromMap(new IdentityHashMap<>());

    CaseWriter(Case root, Layout layout) {
        this.root = root;
        this.layout = layout;
        root.eAllContents().forEachRemaining(element -> inUse.add(layout.tags().get(element)));
    }

    Rendering write() {
        Tag tag = layout.tags().getOrDefault(root, newRoot());
        element(root, tag, "", Namespaces.NONE.inside(tag));
        String text = out.toString();
        return new Rendering(text, new LineIndex(text), offsets);
    }

    private Tag newRoot() {
        return newTag(
                "<?xml version=\"1.0\" encoding=\"UTF-8\"?>" + layout.lineEnd(),
                "pic:Case",
                List.of(newAttribute("xmlns:pic", OURS), newAttribute("xmlns:xsi", Namespaces.XSI)),
                layout.lineEnd());
    }

    private Tag newChild(EObject element, String indent, Namespaces namespaces) {
        List<Tag.Attribute> attributes = new ArrayList<>();
        if (!element.eClass().equals(element.eContainmentFeature().getEReferenceType())
                && Cases.elementName(element.eClass()).isEmpty()) {
            String key = qualified("xsi", "type", Namespaces.XSI, namespaces, attributes);
            String kind = qualified("pic", element.eClass().getName(), OURS, namespaces, attributes);
            attributes.add(newAttribute(key, kind));
        }
        return newTag(layout.lineEnd() + indent, Cases.nameInFile(element), attributes, "");
    }

    /** A name under the file's prefix for its namespace or, failing that, under the usual one, declared on the spot. */
    private static String qualified(
            String usual, String local, String namespace, Namespaces namespaces, List<Tag.Attribute> declarations) {
        Optional<String> known = namespaces.qualified(local, namespace);
        if (known.isEmpty()) {
            declarations.add(newAttribute("xmlns:" + usual, namespace));
        }
        return known.orElse(usual + ":" + local);
    }

    private static Tag newTag(String before, String name, List<Tag.Attribute> attributes, String after) {
        return new Tag(before, name, 0, attributes, "", List.of(), "", "", after);
    }

    private static Tag.Attribute newAttribute(String name, String value) {
        return new Tag.Attribute(" ", name, 0, "=", AttributeValues.quoted(value, '"'), value);
    }

    private void element(EObject element, Tag tag, String indent, Namespaces namespaces) {
        out.append(tag.before());
        offsets.put(new Rendering.Part(element, null), out.length());
        out.append('<').append(tag.name());
        attributes(element, tag);
        List<ChildOrder.Entry> children = ChildOrder.of(element, tag.children(), layout.tags());
        if (children.isEmpty() && tag.endTag().isEmpty()) {
            out.append(tag.padding()).append("/>");
        } else {
            out.append(tag.endTag().isEmpty() ? "" : tag.padding()).append('>');
            content(children, tag, indent, namespaces);
            out.append(tag.endTag().isEmpty() ? "</" + tag.name() + ">" : tag.endTag());
        }
        out.append(tag.after());
    }

    private void content(List<ChildOrder.Entry> children, Tag tag, String indent, Namespaces namespaces) {
        String inner = Layout.indentOfChildren(tag).orElse(indent + layout.indent());
        boolean firstChildren = tag.children().isEmpty() && !children.isEmpty();
        if (firstChildren) {
            out.append(tag.inside().stripTrailing());
        }
        for (ChildOrder.Entry entry : children) {
            switch (entry) {
                case ChildOrder.Child(EObject child) -> {
                    Tag known = layout.tags().get(child);
                    Tag own = known == null ? newChild(child, inner, namespaces) : known;
                    element(child, own, Layout.indentAtEndOf(own.before()).orElse(inner), namespaces);
                }
                case ChildOrder.Vacancy(Tag gone) -> commentsAround(gone, inner);
            }
        }
        out.append(firstChildren ? layout.lineEnd() + indent : tag.inside());
    }

    /** A removed element leaves the comments around it behind. One that moved has taken them along. */
    private void commentsAround(Tag gone, String indent) {
        if (!inUse.contains(gone)) {
            out.append(gone.before().stripTrailing());
            if (!gone.after().isBlank()) {
                out.append(layout.lineEnd()).append(indent).append(gone.after().strip());
            }
        }
    }

    private void attributes(EObject element, Tag tag) {
        Set<EAttribute> written = new HashSet<>();
        for (Tag.Attribute attribute : tag.attributes()) {
            Optional<EAttribute> feature = AttributeValues.feature(element.eClass(), attribute.name());
            if (feature.isPresent()) {
                written.add(feature.get());
                attribute(element, feature.get(), attribute);
            } else {
                out.append(attribute.before() + attribute.name() + attribute.assignment() + attribute.quoted());
            }
        }
        for (EAttribute feature : element.eClass().getEAllAttributes()) {
            String text = Cases.text(element, feature);
            if (text != null && element.eIsSet(feature) && !written.contains(feature)) {
                String before = tag.attributes().size() < 2
                        ? " "
                        : tag.attributes().getLast().before();
                String quoted = AttributeValues.quoted(text, '"');
                attribute(element, feature, new Tag.Attribute(before, feature.getName(), 0, "=", quoted, text));
            }
        }
    }

    private void attribute(EObject element, EAttribute feature, Tag.Attribute spelling) {
        String text = Cases.text(element, feature);
        if (text == null) {
            return;
        }
        boolean unchanged = AttributeValues.parse(feature, spelling.value()).equals(Optional.of(element.eGet(feature)));
        out.append(spelling.before());
        offsets.put(new Rendering.Part(element, feature), out.length());
        out.append(spelling.name()).append(spelling.assignment());
        out.append(
                unchanged
                        ? spelling.quoted()
                        : AttributeValues.quoted(text, spelling.quoted().charAt(0)));
    }
}
