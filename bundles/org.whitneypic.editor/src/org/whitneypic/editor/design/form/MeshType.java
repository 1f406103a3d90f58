package org.whitneypic.editor.design.form;

import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.whitneypic.editor.CaseSession;
import org.whitneypic.editor.design.content.Edits;
import org.whitneypic.model.Description;
import org.whitneypic.model.pic.MeshDefinition;
import org.whitneypic.model.pic.PicPackage.Literals;

/** The choice between a mesh file, a geometry and a box, at the top of a mesh's form. */
final class MeshType {

    private MeshType() {}

    static void offer(Composite parent, MeshDefinition mesh, CaseSession session) {
        var row = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
        GridLayoutFactory.fillDefaults().spacing(8, 2).applyTo(row);
        new Label(row, SWT.NONE).setText("Type");
        var combo = new Combo(row, SWT.READ_ONLY);
        GridDataFactory.fillDefaults().grab(true, false).hint(40, SWT.DEFAULT).applyTo(combo);
        List<EClass> types = List.of(Literals.GEOMETRY, Literals.BOX, Literals.MESH_FILE);
        types.forEach(type -> combo.add(Description.of(type).label()));
        combo.select(types.indexOf(mesh.eClass()));
        combo.setToolTipText("Another type keeps the unit, the refinements and the picked groups.");
        combo.addListener(SWT.MouseVerticalWheel, event -> event.doit = false);
        combo.addListener(SWT.Selection, _ -> {
            EClass type = types.get(combo.getSelectionIndex());
            if (session.contains(mesh) && !type.equals(mesh.eClass())) {
                new Edits(session).retype(mesh, type);
            }
        });
    }
}
