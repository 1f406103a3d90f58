package org.whitneypic.model.file;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.whitneypic.model.Samples.UNTIDY;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.whitneypic.io.InputException;
import org.whitneypic.model.parameter.Attributes;
import org.whitneypic.model.parameter.ParameterType;
import org.whitneypic.model.pic.PicPackage;

/** Saving and loading undo each other, whatever was edited. */
class RoundTripTest {

    private static final Path PATH = Path.of("a.wpic");
    private static final List<String> PIECES =
            List.of("1", "x", " ", "\n", "\r", "\t", "<", ">", "&", "\"", "'", "-->", "/", "é", "\uD835\uDF14", "=");

    @Property(seed = "1", tries = 300)
    void anEditedCaseLoadsAsItWasSaved(@ForAll long seed) throws InputException {
        var random = new Random(seed);
        CaseFile file = CaseFile.parse(UNTIDY, PATH);
        for (int edits = 1 + random.nextInt(25); edits > 0; edits--) {
            edit(file.root(), random);
        }
        CaseFile reloaded = file.withText(file.text());
        assertTrue(EcoreUtil.equals(file.root(), reloaded.root()), file.text());
        assertEquals(file.text(), reloaded.text());
        assertEquals(2, file.text().split("<!-- the size -->", -1).length, file.text());
    }

    @Property(seed = "2", tries = 200)
    void changingOneValueChangesAtMostOneLine(@ForAll long seed) throws InputException {
        var random = new Random(seed);
        CaseFile file = CaseFile.parse(UNTIDY, PATH);
        List<EObject> elements = elements(file.root());
        setValue(pick(elements.subList(1, elements.size()), random), random);
        List<String> after = file.text().lines().toList();
        List<String> before = UNTIDY.lines().toList();
        assertEquals(before.size(), after.size());
        assertTrue(after.stream().filter(line -> !before.contains(line)).count() <= 1, file.text());
    }

    @Property(seed = "3", tries = 2000)
    void aFileWithASlipOfTheFingersIsKeptExactlyOrRefusedInWords(@ForAll long seed) {
        var random = new Random(seed);
        int at = random.nextInt(UNTIDY.length() - 2);
        String text = UNTIDY.substring(0, at) + pick(PIECES, random) + UNTIDY.substring(at + random.nextInt(3));
        try {
            assertEquals(text, CaseFile.parse(text, PATH).text());
        } catch (InputException refusal) {
            assertFalse(refusal.getMessage().contains("Exception"), refusal.getMessage());
        }
    }

    private static void edit(EObject root, Random random) {
        EObject element = pick(elements(root), random);
        switch (random.nextInt(5)) {
            case 0 -> add(element, random);
            case 1 -> add(root, random);
            case 2 -> EcoreUtil.remove(element.equals(root) ? EcoreUtil.copy(root) : element);
            case 3 -> move(element, pick(elements(root), random));
            default -> setValue(element, random);
        }
    }

    private static void add(EObject parent, Random random) {
        if (!parent.eClass().getEAllContainments().isEmpty()) {
            EReference feature = pick(parent.eClass().getEAllContainments(), random);
            EClass type = feature.getEReferenceType();
            EObject child = EcoreUtil.create(type.isAbstract() ? PicPackage.Literals.MESH_FILE : type);
            if (feature.isMany()) {
                list(parent, feature).add(random.nextInt(list(parent, feature).size() + 1), child);
            } else {
                parent.eSet(feature, child);
            }
        }
    }

    private static void move(EObject element, EObject target) {
        EReference feature = element.eContainmentFeature();
        if (feature != null && feature.isMany()) {
            EObject parent = target.eClass().equals(feature.getEContainingClass()) ? target : element.eContainer();
            EcoreUtil.remove(element);
            list(parent, feature).add(0, element);
        }
    }

    private static void setValue(EObject element, Random random) {
        EAttribute attribute = pick(element.eClass().getEAllAttributes(), random);
        var declaration = Attributes.declaration(attribute);
        List<String> words =
                declaration.type() == ParameterType.FLAG ? List.of("true", "false") : declaration.choices();
        String text = words.isEmpty() ? pick(PIECES, random) + pick(PIECES, random) : pick(words, random);
        element.eSet(attribute, EcoreUtil.createFromString(attribute.getEAttributeType(), text));
    }

    @SuppressWarnings("unchecked")
    private static EList<EObject> list(EObject parent, EReference feature) {
        return (EList<EObject>) parent.eGet(feature);
    }

    private static List<EObject> elements(EObject root) {
        List<EObject> all = new ArrayList<>(List.of(root));
        root.eAllContents().forEachRemaining(all::add);
        return all;
    }

    private static <T> T pick(List<T> options, Random random) {
        return options.get(random.nextInt(options.size()));
    }
}
