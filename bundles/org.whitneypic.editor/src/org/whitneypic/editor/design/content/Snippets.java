package org.whitneypic.editor.design.content;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.whitneypic.io.InputException;
import org.whitneypic.model.file.CaseFile;
import org.whitneypic.model.pic.Case;
import org.whitneypic.model.pic.PicFactory;
import org.whitneypic.model.pic.PicPackage;
import org.whitneypic.model.pic.Source;
import org.whitneypic.model.pic.Species;

/** Elements as the XML text that a case file holds, so that they travel between cases, pages and programs. */
public final class Snippets {

    private static final Path CLIPBOARD = Path.of("clipboard");
    private static final String OPEN = "<pic:Case xmlns:pic=\"" + PicPackage.eNS_URI
            + "\" xmlns:xsi=\"http://www.w3.org/2001/XMLSchema-instance\">";
    private static final String CLOSE = "</pic:Case>";
    private static final Pattern WHOLE_CASE = Pattern.compile("<\\w*+:?Case\\s");
    private static final Pattern SPECIES = Pattern.compile("<species[\\s>/]");
    private static final Pattern SOURCE = Pattern.compile("<source[\\s>/]");

    private Snippets() {}

    /** Whether elements can stand side by side in a text: sources can do so only with each other. */
    public static boolean canWrite(List<EObject> elements) {
        return elements.stream().map(Source.class::isInstance).distinct().count() == 1;
    }

    /** The text of elements that {@link #canWrite can be written}. */
    public static String write(List<EObject> elements) {
        Case root = PicFactory.eINSTANCE.createCase();
        EObject parent = root;
        if (elements.getFirst() instanceof Source) {
            parent = PicFactory.eINSTANCE.createSpecies();
            root.getSpecies().add((Species) parent);
        }
        for (EObject element : elements) {
            EReference feature = element.eContainmentFeature();
            EObject copy = EcoreUtil.copy(element);
            parent.eSet(
                    feature,
                    feature.isMany()
                            ? Stream.concat(
                                            parent.eContents().stream()
                                                    .filter(each -> feature.equals(each.eContainmentFeature())),
                                            Stream.of(copy))
                                    .toList()
                            : copy);
        }
        List<String> lines = CaseFile.create(root, CLIPBOARD).text().lines().toList();
        int depth = parent.equals(root) ? 1 : 2;
        return String.join("\n", lines.subList(1 + depth, lines.size() - depth)).stripIndent() + "\n";
    }

    /** The elements in a text, each still in a container of its own kind. A whole case gives its parts. */
    public static List<EObject> read(String text) throws InputException {
        if (WHOLE_CASE.matcher(text).find()) {
            return List.copyOf(CaseFile.parse(text.strip(), CLIPBOARD).root().eContents());
        }
        boolean sources = SOURCE.matcher(text).find() && !SPECIES.matcher(text).find();
        Case root = CaseFile.parse(OPEN + (sources ? "<species>" + text + "</species>" : text) + CLOSE, CLIPBOARD)
                .root();
        return List.copyOf((sources ? root.getSpecies().getFirst() : root).eContents());
    }
}
