package org.whitneypic.editor.design.form;

import static org.eclipse.jface.action.LegacyActionTools.escapeMnemonics;

import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.jspecify.annotations.Nullable;
import org.whitneypic.editor.CaseSession;
import org.whitneypic.editor.design.content.Caption;
import org.whitneypic.editor.design.content.Nodes;
import org.whitneypic.editor.design.content.Setting;
import org.whitneypic.model.pic.MeshDefinition;

/** The form of the selected node. With room, help stands under each field; without, under the form for one field. */
public final class FormPane {

    private static final Point ROOMY = new Point(290, 520);

    private final FormToolkit toolkit;
    private final CaseSession session;
    private final Writer writer;
    private final Composite body;
    private final ResourceManager images;
    private final Label icon;
    private final Label title;
    private final ScrolledComposite scroller;
    private final Label rule;
    private final Note footer;
    private @Nullable Sheet sheet;
    private boolean roomy;

    public FormPane(Composite parent, FormToolkit toolkit, CaseSession session) {
        this.toolkit = toolkit;
        this.session = session;
        writer = new Writer(session);
        body = toolkit.createComposite(parent);
        body.setBackgroundMode(SWT.INHERIT_DEFAULT);
        GridDataFactory.fillDefaults().grab(true, true).hint(40, 40).applyTo(body);
        images = new LocalResourceManager(JFaceResources.getResources(), body);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .spacing(6, 4)
                .extendedMargins(0, 0, 8, 4)
                .applyTo(body);
        icon = new Label(body, SWT.NONE);
        GridDataFactory.swtDefaults().indent(10, 0).applyTo(icon);
        title = new Label(body, SWT.NONE);
        title.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
        GridDataFactory.fillDefaults().grab(true, false).hint(40, SWT.DEFAULT).applyTo(title);
        scroller = new ScrolledComposite(body, SWT.V_SCROLL);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.setShowFocusedControl(true);
        scroller.getVerticalBar().setIncrement(16);
        GridDataFactory.fillDefaults().grab(true, true).span(2, 1).hint(40, 40).applyTo(scroller);
        rule = new Label(body, SWT.SEPARATOR | SWT.HORIZONTAL);
        GridDataFactory.fillDefaults().span(2, 1).applyTo(rule);
        footer = new Note(body, SWT.WRAP, 2);
        ((GridData) footer.label().getLayoutData()).horizontalIndent = 10;
        scroller.addListener(SWT.Resize, _ -> reflow());
        body.addListener(SWT.Resize, _ -> {
            if (roomy != (body.getSize().x >= ROOMY.x && body.getSize().y >= ROOMY.y)) {
                roomy = !roomy;
                refresh();
            }
        });
    }

    /** Ends the step of undo that typing adds to, unless typing made this change. Call it for every change. */
    public void modelChanged() {
        writer.pause();
    }

    /** Shows the selected node as it is now. */
    public void refresh() {
        Object node = Nodes.current(session);
        Sheet shown = sheetFor(Sheet.Plan.of(node, session));
        String name = Caption.of(node, session).name();
        String kind = Caption.kind(node);
        icon.setImage(images.get(Icons.of(node)));
        title.setText(
                escapeMnemonics(kind.startsWith(name) || node instanceof MeshDefinition ? kind : kind + ": " + name));
        shown.refresh(roomy);
        explain(shown.rows().stream().filter(Row::hasFocus).findFirst());
    }

    /** Puts the caret in the field for a feature of an element, if this form has one. */
    public boolean focus(EObject element, @Nullable EStructuralFeature feature) {
        return focus(setting -> setting.edits(element, feature));
    }

    /** Puts the caret in the first field, if there is one. */
    public boolean focusFirst() {
        return focus(_ -> true);
    }

    private boolean focus(Predicate<Setting> wanted) {
        Sheet shown = sheet;
        if (shown == null) {
            return false;
        }
        Optional<Row> found =
                shown.rows().stream().filter(row -> wanted.test(row.setting())).findFirst();
        found.ifPresent(row -> {
            shown.unfold(row);
            reflow();
            Control control = row.controls().getFirst();
            control.setFocus();
            if (control instanceof Text text) {
                text.selectAll();
            }
            scroller.showControl(row.body());
        });
        return found.isPresent();
    }

    private Sheet sheetFor(Sheet.Plan plan) {
        Sheet old = sheet;
        if (old != null && old.plan().equals(plan)) {
            return old;
        }
        var fresh = new Sheet(scroller, toolkit, plan, session, writer);
        sheet = fresh;
        for (Row row : fresh.rows()) {
            row.controls().forEach(control -> control.addListener(SWT.FocusIn, _ -> explain(Optional.of(row))));
        }
        Optional<Setting> focused = old == null
                ? Optional.empty()
                : old.rows().stream().filter(Row::hasFocus).map(Row::setting).findFirst();
        scroller.setContent(fresh.body());
        if (old != null) {
            old.body().dispose();
        }
        focused.ifPresent(setting -> focus(setting::equals));
        return fresh;
    }

    private void explain(Optional<Row> row) {
        footer.show(roomy ? "" : row.map(Row::help).orElse(""), Note.Tone.QUIET);
        rule.setVisible(footer.label().getVisible());
        body.layout();
        reflow();
    }

    private void reflow() {
        if (sheet != null && scroller.getClientArea().width > 0) {
            Composite content = sheet.body();
            scroller.setMinHeight(content.computeSize(scroller.getClientArea().width, SWT.DEFAULT).y);
            content.layout(true, true);
        }
    }
}
