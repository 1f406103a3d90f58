package org.whitneypic.editor.design.form;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.whitneypic.editor.CaseSession;
import org.whitneypic.editor.design.content.Choice;
import org.whitneypic.editor.design.content.Setting;

/** A list to choose from. A value that the case gives stays in it even if it is no longer on offer. */
final class ChoiceInput implements Input {

    private final Setting setting;
    private final CaseSession session;
    private final Combo combo;
    private List<Choice> choices = List.of();

    ChoiceInput(Composite parent, Setting setting, CaseSession session, Writer writer) {
        this.setting = setting;
        this.session = session;
        combo = new Combo(parent, SWT.READ_ONLY);
        GridDataFactory.fillDefaults().grab(true, false).hint(40, SWT.DEFAULT).applyTo(combo);
        combo.addListener(SWT.Selection, _ -> chosen().ifPresent(choice -> writer.choose(setting, choice.text())));
        // Scrolling through a form must not change the values that pass under the pointer.
        combo.addListener(SWT.MouseVerticalWheel, event -> {
            event.doit = false;
            scrollForm(event.count);
        });
    }

    @Override
    public List<Combo> controls() {
        return List.of(combo);
    }

    @Override
    public void refresh() {
        List<Choice> offered = Choice.listed(setting, session);
        if (!offered.equals(choices)) {
            choices = offered;
            combo.setItems(choices.stream().map(Choice::label).toArray(String[]::new));
        }
        int index = Choice.indexIn(choices, setting);
        if (index < 0) {
            combo.deselectAll();
        } else if (index != combo.getSelectionIndex()) {
            combo.select(index);
        }
    }

    @Override
    public String help() {
        return chosen().filter(choice -> !choice.help().isEmpty())
                .map(choice -> choice.label() + ": " + choice.help())
                .orElse("");
    }

    private void scrollForm(int lines) {
        for (Composite above = combo.getParent(); above != null; above = above.getParent()) {
            if (above instanceof ScrolledComposite form) {
                form.setOrigin(
                        0, form.getOrigin().y - lines * form.getVerticalBar().getIncrement());
                return;
            }
        }
    }

    private Optional<Choice> chosen() {
        int index = combo.getSelectionIndex();
        return index < 0 ? Optional.empty() : Optional.of(choices.get(index));
    }
}
