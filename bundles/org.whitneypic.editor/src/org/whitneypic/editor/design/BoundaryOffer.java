package org.whitneypic.editor.design;

import static org.eclipse.jface.action.LegacyActionTools.escapeMnemonics;

import java.util.Optional;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.whitneypic.editor.CaseSession;
import org.whitneypic.editor.design.content.Addition;
import org.whitneypic.editor.design.content.Edits;
import org.whitneypic.editor.design.form.Icons;

/** A button that floats on the canvas, and adds a boundary for a group that has none. */
final class BoundaryOffer {

    private final CaseSession session;
    private final Button button;
    private Optional<String> group = Optional.empty();

    BoundaryOffer(Composite canvas, CaseSession session) {
        this.session = session;
        button = new Button(canvas, SWT.PUSH);
        button.setImage(new LocalResourceManager(JFaceResources.getResources(), button).create(Icons.named("add")));
        button.setVisible(false);
        button.addListener(
                SWT.Selection,
                _ -> group.ifPresent(name -> new Edits(session).add(Addition.boundary(session.root(), name))));
        canvas.addListener(SWT.Resize, _ -> place());
    }

    /** The group that the offer is for. */
    Optional<String> group() {
        return group;
    }

    /** Makes the offer, or takes it back. */
    void show(Optional<String> name) {
        group = name;
        button.setText(
                name.map(each -> "Add boundary “" + escapeMnemonics(each) + "”").orElse(""));
        place();
        button.setVisible(name.isPresent());
    }

    /** Makes the offer for a name that was just given, unless the case already says what those facets do. */
    void showIfBare(String name) {
        boolean taken = session.root().getBoundaries().stream().anyMatch(each -> name.equals(each.getGroup()))
                || session.root().getPeriodics().stream()
                        .anyMatch(each -> name.equals(each.getGroup()) || name.equals(each.getPartner()));
        show(Optional.of(name).filter(_ -> !taken && !name.isEmpty()));
    }

    private void place() {
        Point size = button.computeSize(SWT.DEFAULT, SWT.DEFAULT);
        Point room = button.getParent().getSize();
        button.setBounds(Math.max(0, (room.x - size.x) / 2), room.y - size.y, size.x, size.y);
    }
}
