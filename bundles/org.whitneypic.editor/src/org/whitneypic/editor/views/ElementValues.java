package org.whitneypic.editor.views;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.viewers.ICellEditorValidator;
import org.eclipse.ui.views.properties.ComboBoxPropertyDescriptor;
import org.eclipse.ui.views.properties.IPropertyDescriptor;
import org.eclipse.ui.views.properties.IPropertySource;
import org.eclipse.ui.views.properties.PropertyDescriptor;
import org.eclipse.ui.views.properties.TextPropertyDescriptor;
import org.whitneypic.editor.CaseSession;
import org.whitneypic.editor.design.content.AttributeSetting;
import org.whitneypic.editor.design.content.Choice;
import org.whitneypic.editor.design.content.Edits;
import org.whitneypic.editor.design.content.Setting;
import org.whitneypic.editor.design.content.Wording;
import org.whitneypic.model.parameter.ParameterDeclaration;
import org.whitneypic.model.parameter.ParameterType;

/** An element's settings as properties. Each is its own id, and its value is its text or the index of its choice. */
record ElementValues(CaseSession session, EObject element) implements IPropertySource {

    private static final List<Choice> FLAGS = List.of(new Choice("true", "Yes", ""), new Choice("false", "No", ""));

    @Override
    public Object getEditableValue() {
        return element;
    }

    @Override
    public IPropertyDescriptor[] getPropertyDescriptors() {
        return Setting.of(element, session.sourceTypes()).stream()
                .map(this::descriptor)
                .toArray(IPropertyDescriptor[]::new);
    }

    private IPropertyDescriptor descriptor(Setting setting) {
        ParameterDeclaration declared = setting.declaration();
        String label = declared.label() + (declared.unit().isEmpty() ? "" : " (" + Wording.unit(setting) + ")");
        String[] choices = choices(setting).stream().map(Choice::label).toArray(String[]::new);
        PropertyDescriptor descriptor = choices.length > 0
                ? new ComboBoxPropertyDescriptor(setting, label, choices)
                : new TextPropertyDescriptor(setting, label);
        descriptor.setDescription(declared.description());
        if (takesSeveral(setting)) {
            descriptor.setValidator(several(setting));
        }
        return descriptor;
    }

    private ICellEditorValidator several(Setting setting) {
        return text -> {
            try {
                setting.change(session.domain(), (String) text);
                return null;
            } catch (IllegalArgumentException refused) {
                return "Give any of these, with spaces between: "
                        + String.join(", ", setting.declaration().choices());
            }
        };
    }

    private static boolean takesSeveral(Setting setting) {
        return setting instanceof AttributeSetting attribute && attribute.takesSeveral();
    }

    /** What is offered and the present value; nothing for a setting that is typed. */
    private List<Choice> choices(Setting setting) {
        if (setting.declaration().type() == ParameterType.FLAG) {
            return Choice.indexIn(FLAGS, setting) < 0 ? List.of() : FLAGS;
        }
        return takesSeveral(setting) || Choice.offered(setting, session).isEmpty()
                ? List.of()
                : Choice.listed(setting, session);
    }

    @Override
    public Object getPropertyValue(Object id) {
        var setting = (Setting) id;
        List<Choice> choices = choices(setting);
        return choices.isEmpty() ? setting.text() : (Object) Choice.indexIn(choices, setting);
    }

    @Override
    public boolean isPropertySet(Object id) {
        return !((Setting) id).given().isEmpty();
    }

    @Override
    public void resetPropertyValue(Object id) {
        var setting = (Setting) id;
        enter(
                setting,
                takesSeveral(setting) ? setting.declaration().defaultValue().orElse("") : "");
    }

    @Override
    public void setPropertyValue(Object id, Object value) {
        var setting = (Setting) id;
        List<Choice> choices = choices(setting);
        if (value instanceof String text) {
            enter(setting, text);
        } else if (value instanceof Integer index && index >= 0 && index < choices.size()) {
            enter(setting, choices.get(index).text());
        }
    }

    private void enter(Setting setting, String text) {
        new Edits(session).set(setting, text);
    }
}
