package org.whitneypic.editor.design.form;

import static org.eclipse.jface.action.LegacyActionTools.escapeMnemonics;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.jspecify.annotations.Nullable;
import org.whitneypic.editor.CaseSession;
import org.whitneypic.editor.design.content.Setting;
import org.whitneypic.editor.design.content.Wording;
import org.whitneypic.model.formula.Scope;
import org.whitneypic.model.parameter.ParameterDeclaration;
import org.whitneypic.model.parameter.ParameterType;
import org.whitneypic.model.pic.PicPackage.Literals;
import org.whitneypic.model.validation.Finding;

/** One setting on a form: its label and result above, its control and unit, and its fault and help below. */
final class Row {

    /** The key under which each control carries the name of its setting. */
    private static final String NAME = "setting";

    private final Setting setting;
    private final Composite body;
    private final Input input;
    private final @Nullable Note result;
    private final @Nullable Label unit;
    private final Note fault;
    private final Note help;

    Row(Composite parent, Setting setting, CaseSession session, Writer writer) {
        this.setting = setting;
        ParameterDeclaration declared = setting.declaration();
        body = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(body);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(8, 2).applyTo(body);
        if (declared.type() == ParameterType.FLAG) {
            result = null;
        } else {
            new Label(body, SWT.NONE).setText(escapeMnemonics(declared.label()));
            result = new Note(body, SWT.RIGHT, 1);
        }
        var line = new Composite(body, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).span(2, 1).applyTo(line);
        input = Input.create(line, setting, session, writer);
        if (declared.unit().isEmpty()) {
            unit = null;
        } else {
            unit = new Label(line, SWT.NONE);
            unit.setText(Wording.unit(setting));
            GridDataFactory.swtDefaults()
                    .hint(Math.max(30, unit.computeSize(SWT.DEFAULT, SWT.DEFAULT).x), SWT.DEFAULT)
                    .applyTo(unit);
        }
        GridLayoutFactory.fillDefaults()
                .numColumns(line.getChildren().length)
                .spacing(6, 0)
                .applyTo(line);
        fault = new Note(body, SWT.WRAP, 2);
        help = new Note(body, SWT.WRAP, 2);
        for (Control control : input.controls()) {
            control.setData(NAME, declared.name());
            control.getAccessible()
                    .addAccessibleListener(AccessibleListener.getHelpAdapter(event -> event.result = help()));
        }
    }

    Setting setting() {
        return setting;
    }

    Composite body() {
        return body;
    }

    List<? extends Control> controls() {
        return input.controls();
    }

    boolean hasFocus() {
        return controls().stream().anyMatch(Control::isFocusControl);
    }

    /** What the setting means, and the choice that it has now. A source's type is described at the top of its form. */
    String help() {
        return setting.edits(setting.owner(), Literals.SOURCE__TYPE)
                ? "How the particles are made."
                : (setting.declaration().description() + " " + input.help()).strip();
    }

    /** Shows the value and those of the findings that are about it, and the help if there is room. */
    void refresh(Scope scope, List<Finding> findings, boolean roomy) {
        input.refresh();
        if (unit != null) {
            unit.setText(Wording.unit(setting));
        }
        if (result != null) {
            String value = Wording.result(setting, scope);
            result.show(
                    value.startsWith("=") ? (value + " " + Wording.unit(setting)).strip() : value, Note.Tone.RESULT);
            result.label().setToolTipText(value);
        }
        fault.show(findings.stream().filter(setting::concerns).toList());
        help.show(roomy ? help() : "", Note.Tone.QUIET);
        body.getChildren()[0].setToolTipText(escapeMnemonics(help()));
    }
}
