package org.whitneypic.model.file;

import static org.whitneypic.io.Suggestions.quote;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.InternalEList;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Place;
import org.whitneypic.io.Problem;
import org.whitneypic.io.Suggestions;
import org.whitneypic.model.Cases;
import org.whitneypic.model.pic.Case;
import org.whitneypic.model.pic.PicFactory;
import org.whitneypic.model.pic.PicPackage;

/** Builds a case from tags, by the Ecore model alone, and refuses whatever that model does not know. */
final class CaseReader {

    private static final int MOST_FAULTS = 50;
    private static final String OURS = PicPackage.eNS_URI;
    private static final String XMI = "http://www.omg.org/XMI";
    private static final Pattern VERSIONED = Pattern.compile("urn:whitney:case:([1-9][0-9]{0,8})");

    private final Place file;
    private final Map<EObject, Tag> tags = new IdentityHashMap<>();
    private final List<Problem> faults = new ArrayList<>();
    private int unreported;

    CaseReader(Place file) {
        this.file = file;
    }

    Case read(Tag rootTag, List<Tag.StrayText> strayTexts) throws InputException {
        Namespaces namespaces = Namespaces.NONE.inside(rootTag);
        checkFormat(rootTag, namespaces);
        Case root = PicFactory.eINSTANCE.createCase();
        fill(root, rootTag, namespaces);
        for (Tag.StrayText stray : strayTexts) {
            fault(
                    stray.line(),
                    () -> "the text " + quote(stray.text().strip())
                            + " stands outside any attribute. Remove it, or put it in a comment: <!-- ... -->.");
        }
        if (faults.isEmpty()) {
            return root;
        }
        faults.sort(Comparator.comparingInt(fault -> fault.place().line()));
        if (unreported > 0) {
            faults.add(Problem.error(file, "there are " + unreported + " more faults. Mend those above first."));
        }
        throw new InputException(faults);
    }

    /** The tag that each element was read from. */
    Map<EObject, Tag> tags() {
        return tags;
    }

    private void checkFormat(Tag root, Namespaces namespaces) throws InputException {
        String namespace = namespaces.byPrefix().getOrDefault(Namespaces.prefix(root.name()), "");
        Matcher versioned = VERSIONED.matcher(namespace);
        if (versioned.matches() && !OURS.equals(namespace)) {
            throw new InputException(
                    file.at(root.line()),
                    "the case is in version " + versioned.group(1) + " of the format, and this Whitney reads up to"
                            + " version " + OURS.substring(OURS.lastIndexOf(':') + 1) + ". Use a newer Whitney.");
        }
        if (!OURS.equals(namespace) || !"Case".equals(Namespaces.local(root.name()))) {
            throw new InputException(
                    file.at(root.line()),
                    "this is not a case file: its root is " + quote(root.name()) + " in "
                            + (namespace.isEmpty() ? "no namespace" : "the namespace " + quote(namespace))
                            + ". A case begins with <pic:Case xmlns:pic=\"" + OURS + "\">.");
        }
    }

    private void fill(EObject element, Tag tag, Namespaces namespaces) {
        tags.put(element, tag);
        for (Tag.Attribute attribute : tag.attributes()) {
            if (!isForXmlTools(attribute.name(), namespaces)) {
                set(element, tag, attribute);
            }
        }
        for (Tag child : tag.children()) {
            Namespaces inner = namespaces.inside(child);
            String name = inner.isIn(child.name(), OURS) ? Namespaces.local(child.name()) : child.name();
            containment(element.eClass(), name)
                    .ifPresentOrElse(
                            feature -> add(element, feature, child, inner),
                            () -> fault(child.line(), () -> unknownElement(element.eClass(), tag, name)));
        }
    }

    private static boolean isForXmlTools(String name, Namespaces namespaces) {
        return Namespaces.isDeclaration(name)
                || isType(name, namespaces)
                || name.endsWith(":schemaLocation") && namespaces.isIn(name, Namespaces.XSI)
                || name.endsWith(":version") && namespaces.isIn(name, XMI);
    }

    private static boolean isType(String name, Namespaces namespaces) {
        return name.endsWith(":type") && namespaces.isIn(name, Namespaces.XSI);
    }

    private void set(EObject element, Tag tag, Tag.Attribute given) {
        Optional<EAttribute> feature = AttributeValues.feature(element.eClass(), given.name());
        if (feature.isEmpty()) {
            fault(
                    given.line(),
                    () -> tag.name() + " has no attribute " + quote(given.name()) + ". "
                            + Suggestions.remedy(
                                    given.name(), names(element.eClass().getEAllAttributes())));
            return;
        }
        AttributeValues.parse(feature.get(), given.value())
                .ifPresentOrElse(
                        value -> element.eSet(feature.get(), value),
                        () -> fault(
                                given.line(),
                                () -> tag.name() + ", " + given.name() + " " + quote(given.value()) + ": it must be "
                                        + AttributeValues.allowed(feature.get()) + "."));
    }

    private void add(EObject parent, EReference feature, Tag tag, Namespaces namespaces) {
        Optional<EObject> created = kind(feature, tag, namespaces).map(EcoreUtil::create);
        if (created.isEmpty()) {
            return;
        }
        fill(created.get(), tag, namespaces);
        if (feature.isMany()) {
            @SuppressWarnings("unchecked")
            var siblings = (InternalEList<EObject>) parent.eGet(feature);
            siblings.addUnique(created.get());
        } else if (tags.get(parent.eGet(feature)) instanceof Tag first) {
            fault(
                    tag.line(),
                    () -> "there is a second " + tag.name() + " element; the first is in line " + first.line()
                            + ". Keep one.");
        } else {
            parent.eSet(feature, created.get());
        }
    }

    /** The class that a tag stands for: its feature's own, or the one that its xsi:type names. */
    private Optional<EClass> kind(EReference feature, Tag tag, Namespaces namespaces) {
        EClass declared = Objects.requireNonNull(elements(feature).get(Namespaces.local(tag.name())));
        Optional<String> stated = tag.attributes().stream()
                .filter(attribute -> isType(attribute.name(), namespaces))
                .map(attribute -> attribute.value().strip())
                .findFirst();
        if (stated.isEmpty() && !declared.isAbstract()) {
            return Optional.of(declared);
        }
        List<EClass> kinds = classes()
                .filter(type -> declared.isSuperTypeOf(type) && !type.isAbstract())
                .toList();
        Optional<EClass> kind = stated.filter(name -> namespaces.isIn(name, OURS))
                .flatMap(name -> kinds.stream()
                        .filter(type -> type.getName().equals(Namespaces.local(name)))
                        .findFirst());
        if (kind.isEmpty()) {
            fault(tag.line(), () -> unknownKind(tag, stated, kinds, namespaces));
        }
        return kind;
    }

    private static String unknownKind(Tag tag, Optional<String> stated, List<EClass> kinds, Namespaces namespaces) {
        List<String> names = kinds.stream()
                .map(type -> namespaces.qualified(type.getName(), OURS).orElse(type.getName()))
                .toList();
        if (stated.isPresent()) {
            return tag.name() + " has no xsi:type " + quote(stated.get()) + ". "
                    + Suggestions.remedy(stated.get(), names);
        }
        Optional<String> key = namespaces.qualified("type", Namespaces.XSI);
        return tag.name() + " must say what kind it is. Give it " + key.orElse("xsi:type") + "=\"" + names.getFirst()
                + "\"" + (key.isPresent() ? "." : ", and give the root xmlns:xsi=\"" + Namespaces.XSI + "\".");
    }

    private static String unknownElement(EClass type, Tag parent, String name) {
        String cause = parent.name() + " cannot hold an element " + quote(name) + ". ";
        if (AttributeValues.feature(type, name).isPresent()) {
            return cause + "Write it as an attribute: " + name + "=\"...\".";
        }
        return cause
                + classes()
                        .filter(home -> containment(home, name).isPresent())
                        .findFirst()
                        .map(home -> "Move it directly inside " + elementName(home) + ".")
                        .orElseGet(() -> Suggestions.remedy(
                                name,
                                type.getEAllContainments().stream()
                                        .flatMap(feature -> elements(feature).keySet().stream())
                                        .toList()));
    }

    private static String elementName(EClass type) {
        return classes()
                .flatMap(home -> home.getEAllContainments().stream())
                .flatMap(feature -> elements(feature).entrySet().stream())
                .filter(element -> element.getValue().isSuperTypeOf(type))
                .findFirst()
                .map(element -> element.getValue().isAbstract() && !type.isAbstract()
                        ? "a " + element.getKey() + " of xsi:type \"pic:" + type.getName() + "\""
                        : (element.getKey().matches("[aeiou].*") ? "an " : "a ") + element.getKey())
                .orElse("pic:Case");
    }

    private static Optional<EReference> containment(EClass type, String name) {
        return type.getEAllContainments().stream()
                .filter(feature -> elements(feature).containsKey(name))
                .findFirst();
    }

    /** The names of the elements that a feature holds, with the class that each stands for. */
    private static Map<String, EClass> elements(EReference feature) {
        EClass declared = feature.getEReferenceType();
        Map<String, EClass> named = new LinkedHashMap<>();
        if (declared.isAbstract()) {
            classes()
                    .filter(declared::isSuperTypeOf)
                    .forEach(kind -> Cases.elementName(kind).ifPresent(name -> named.put(name, kind)));
        }
        return named.isEmpty() ? Map.of(Cases.nameInFile(feature), declared) : named;
    }

    private static Stream<EClass> classes() {
        return PicPackage.eINSTANCE.getEClassifiers().stream()
                .filter(EClass.class::isInstance)
                .map(EClass.class::cast);
    }

    private static List<String> names(List<? extends EStructuralFeature> features) {
        return features.stream().map(Cases::nameInFile).toList();
    }

    private void fault(int line, Supplier<String> message) {
        if (faults.size() < MOST_FAULTS) {
            faults.add(Problem.error(file.at(line), message.get()));
        } else {
            unreported++;
        }
    }
}
