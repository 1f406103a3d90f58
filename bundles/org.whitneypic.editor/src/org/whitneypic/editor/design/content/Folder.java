package org.whitneypic.editor.design.content;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.whitneypic.model.Description;
import org.whitneypic.model.pic.Case;
import org.whitneypic.model.pic.PicPackage.Literals;

/**
 * A node of the tree that gathers elements of the case.
 *
 * @param label its name
 * @param help what it is for
 * @param features the case's features whose elements it holds
 */
public record Folder(String label, String help, List<EReference> features) {

    private static final List<Folder> SHARED = List.of(
            new Folder(
                    Description.of(Literals.CASE__BOUNDARIES).label(),
                    Description.of(Literals.CASE__BOUNDARIES).help(),
                    List.of(Literals.CASE__BOUNDARIES, Literals.CASE__PERIODICS)),
            new Folder(
                    "Fields",
                    "Fields from outside, the fields at t = 0, and currents that drive them.",
                    List.of(
                            Literals.CASE__APPLIED_FIELD,
                            Literals.CASE__APPLIED_TABLES,
                            Literals.CASE__INITIAL_FIELD,
                            Literals.CASE__CURRENTS)));

    /** All folders, in the order of work, which is that of the model. */
    public static final List<Folder> ALL = Literals.CASE.getEAllContainments().stream()
            .map(Folder::of)
            .distinct()
            .toList();

    /** The folder for one of the case's features. */
    public static Folder of(EReference feature) {
        Description description = Description.of(feature);
        return SHARED.stream()
                .filter(folder -> folder.features.contains(feature))
                .findFirst()
                .orElseGet(() -> new Folder(description.label(), description.help(), List.of(feature)));
    }

    /** What it holds of a case. */
    public List<EObject> elements(Case root) {
        return root.eContents().stream()
                .filter(element -> features.contains(element.eContainmentFeature()))
                .toList();
    }

    /** Whether it holds one element at most, which then takes its place in the tree. */
    boolean isSingle() {
        return features.size() == 1 && !features.getFirst().isMany();
    }
}
