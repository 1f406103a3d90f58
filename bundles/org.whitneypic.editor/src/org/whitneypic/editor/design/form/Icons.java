package org.whitneypic.editor.design.form;

import java.net.URL;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.viewers.DecorationOverlayIcon;
import org.eclipse.jface.viewers.IDecoration;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.FrameworkUtil;
import org.whitneypic.editor.CaseSession;
import org.whitneypic.editor.design.content.Folder;
import org.whitneypic.editor.design.content.Nodes;
import org.whitneypic.io.Severity;
import org.whitneypic.model.Cases;
import org.whitneypic.model.pic.Circle;
import org.whitneypic.model.pic.Extrusion;
import org.whitneypic.model.pic.FacetGroup;
import org.whitneypic.model.pic.Outline;
import org.whitneypic.model.pic.OutlinePoint;
import org.whitneypic.model.pic.PicPackage.Literals;
import org.whitneypic.model.pic.Rectangle;
import org.whitneypic.model.pic.SideSize;
import org.whitneypic.model.validation.Finding;

/** The Design page's icons. A kind of element that has none of its own gets a plain one. */
public final class Icons {

    private Icons() {}

    /** The icon in the file of this name. */
    public static ImageDescriptor named(String name) {
        URL own = find(name);
        return ImageDescriptor.createFromURL(own == null ? find("element") : own);
    }

    /** The icon of a node of the tree, or of an element that may become one. */
    public static ImageDescriptor of(Object node) {
        if (node instanceof Folder folder) {
            return named(Cases.nameInFile(folder.features().getFirst()));
        }
        return named(
                switch (node) {
                    case Rectangle _ -> "rectangle";
                    case Circle _ -> "circle";
                    case Outline _ -> "outline";
                    case OutlinePoint point -> point.getVia() == null && point.getCentre() == null ? "point" : "arc";
                    case SideSize _ -> "size";
                    case Extrusion _ -> "extrusion";
                    case FacetGroup _ -> "group";
                    default -> placeOf(((EObject) node).eClass());
                });
    }

    private static String placeOf(EClass type) {
        return Stream.of(Literals.CASE, Literals.SPECIES)
                .flatMap(parent -> parent.getEAllContainments().stream())
                .filter(feature -> feature.getEReferenceType().isSuperTypeOf(type))
                .map(Cases::nameInFile)
                .findFirst()
                .orElse("case");
    }

    /** A node's icon, with a badge for the gravest finding on or beneath it. */
    public static ImageDescriptor badged(Object node, CaseSession session) {
        List<Finding> findings = Nodes.findingsWithin(session, node);
        if (findings.isEmpty()) {
            return of(node);
        }
        String badge = findings.getFirst().severity() == Severity.ERROR ? "error" : "warning";
        return new DecorationOverlayIcon(of(node), named(badge), IDecoration.BOTTOM_LEFT);
    }

    private static @Nullable URL find(String name) {
        return FrameworkUtil.getBundle(Icons.class).getEntry("icons/design/" + name + ".svg");
    }
}
