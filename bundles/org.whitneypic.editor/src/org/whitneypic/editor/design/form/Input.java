package org.whitneypic.editor.design.form;

import java.util.List;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.whitneypic.editor.CaseSession;
import org.whitneypic.editor.design.content.AttributeSetting;
import org.whitneypic.editor.design.content.Choice;
import org.whitneypic.editor.design.content.Setting;
import org.whitneypic.model.pic.PicPackage.Literals;

/** The control in which a setting is edited. */
sealed interface Input permits TextInput, ChoiceInput, CheckInput {

    /** The right control for a setting. */
    static Input create(Composite parent, Setting setting, CaseSession session, Writer writer) {
        if (setting instanceof AttributeSetting attribute && attribute.takesSeveral()) {
            return CheckInput.several(parent, setting, Choice.offered(setting, session), writer);
        }
        if (setting.edits(setting.owner(), Literals.SOURCE__TYPE)
                || setting.edits(setting.owner(), Literals.SIDE_SIZE__SIDE)) {
            return new ChoiceInput(parent, setting, session, writer);
        }
        return switch (setting.declaration().type()) {
            case FLAG -> CheckInput.flag(parent, setting, writer);
            case CHOICE, FACET_GROUP, REGION, SPECIES -> new ChoiceInput(parent, setting, session, writer);
            case NUMBER, INTEGER, FIELD, VECTOR, ROWS, FILE, TEXT -> new TextInput(parent, setting, session, writer);
        };
    }

    /** The widgets that take the focus. */
    List<? extends Control> controls();

    /** Shows the case's value. What is being typed stays as it is while it means the same. */
    void refresh();

    /** What to add to the setting's help, or empty. */
    default String help() {
        return "";
    }
}
