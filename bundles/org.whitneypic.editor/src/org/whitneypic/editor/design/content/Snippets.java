package org.whitneypic.editor.design.content;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.whitneypic.io.InputException;
import org.whitneypic.model.file.CaseFile;
import org.whitneypic.model.pic.Case;
import org.whitneypic.model.pic.PicFactory;
import org.whitneypic.model.pic.PicPackage;

/** Elements as the XML text that a case file holds, so that they travel between cases, pages and programs. */
public final class Snippets {

    private static final Path CLIPBOARD = Path.of("clipboard");
    private static final String OPEN = "<pic:Case xmlns:pic=\"" + PicPackage.eNS_URI
            + "\" xmlns:xsi=\"http://www.w3.org/2001/XMLSchema-instance\">";
    private static final String CLOSE = "</pic:Case>";
    private static final Pattern WHOLE_CASE = Pattern.compile("<\\w*+:?Case\\s");
    private static final Pattern FIRST_TAG = Pattern.compile("<(\\w++)");
    private static final String GEOMETRY = "<mesh xsi:type=\"pic:Geometry\">";

    private Snippets() {}

    /** Whether elements can stand side by side in a text: only those can that lie in the same kind of element. */
    public static boolean canWrite(List<EObject> elements) {
        return elements.stream()
                        .map(each -> each.eContainer().eClass())
                        .distinct()
                        .count()
                == 1;
    }

    /** The text of elements that {@link #canWrite can be written}. */
    public static String write(List<EObject> elements) {
        Case root = PicFactory.eINSTANCE.createCase();
        EObject parent = root;
        List<EObject> holders = Stream.iterate(
                        elements.getFirst().eContainer(), each -> !(each instanceof Case), EObject::eContainer)
                .toList();
        for (EObject holder : holders.reversed()) {
            EObject empty = EcoreUtil.create(holder.eClass());
            EReference feature = holder.eContainmentFeature();
            parent.eSet(feature, feature.isMany() ? List.of(empty) : empty);
            parent = empty;
        }
        Map<EReference, List<EObject>> copies = elements.stream()
                .collect(Collectors.groupingBy(
                        EObject::eContainmentFeature, Collectors.mapping(EcoreUtil::copy, Collectors.toList())));
        for (Map.Entry<EReference, List<EObject>> each : copies.entrySet()) {
            parent.eSet(
                    each.getKey(),
                    each.getKey().isMany() ? each.getValue() : each.getValue().getLast());
        }
        List<String> lines = CaseFile.create(root, CLIPBOARD).text().lines().toList();
        int depth = 1 + holders.size();
        return String.join("\n", lines.subList(1 + depth, lines.size() - depth)).stripIndent() + "\n";
    }

    /** The elements in a text, each still in a container of its own kind. A whole case gives its parts. */
    public static List<EObject> read(String text) throws InputException {
        if (WHOLE_CASE.matcher(text).find()) {
            return List.copyOf(CaseFile.parse(text.strip(), CLIPBOARD).root().eContents());
        }
        Matcher first = FIRST_TAG.matcher(text);
        List<String> around = switch (first.find() ? first.group(1) : "") {
            case "source" -> List.of("<species>");
            case "rectangle", "circle", "outline", "sideSize", "extrusion", "facetGroup" -> List.of(GEOMETRY);
            case "point" -> List.of(GEOMETRY, "<outline>");
            default -> List.of();
        };
        String whole = text;
        for (String tag : around.reversed()) {
            whole = tag + whole + tag.replaceFirst("<(\\w+).*", "</$1>");
        }
        EObject holder = CaseFile.parse(OPEN + whole + CLOSE, CLIPBOARD).root();
        for (int depth = 0; depth < around.size(); depth++) {
            holder = holder.eContents().getFirst();
        }
        return List.copyOf(holder.eContents());
    }
}
