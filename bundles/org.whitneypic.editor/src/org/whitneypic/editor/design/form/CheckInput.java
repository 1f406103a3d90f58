package org.whitneypic.editor.design.form;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.whitneypic.editor.design.content.Choice;
import org.whitneypic.editor.design.content.Setting;

/** Check boxes: one for a flag, or one for each of the choices that a setting may take together. */
record CheckInput(Setting setting, List<Choice> choices, List<Button> controls) implements Input {

    static CheckInput flag(Composite parent, Setting setting, Writer writer) {
        return create(
                parent,
                setting,
                List.of(new Choice("true", setting.declaration().label(), "")),
                "false",
                writer);
    }

    static CheckInput several(Composite parent, Setting setting, List<Choice> choices, Writer writer) {
        return create(parent, setting, choices, "", writer);
    }

    private static CheckInput create(
            Composite parent, Setting setting, List<Choice> choices, String none, Writer writer) {
        var row = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).hint(40, SWT.DEFAULT).applyTo(row);
        RowLayoutFactory.fillDefaults().spacing(6).applyTo(row);
        var input = new CheckInput(
                setting,
                choices,
                choices.stream().map(_ -> new Button(row, SWT.CHECK)).toList());
        for (int i = 0; i < choices.size(); i++) {
            Button box = input.controls.get(i);
            box.setText(choices.get(i).label());
            box.setToolTipText(choices.get(i).help());
            box.addListener(
                    SWT.Selection, _ -> writer.choose(setting, input.checked().orElse(none)));
        }
        return input;
    }

    @Override
    public void refresh() {
        List<String> words = List.of(setting.text().toLowerCase(Locale.ROOT).split("\\s+"));
        for (int i = 0; i < choices.size(); i++) {
            controls.get(i).setSelection(words.contains(choices.get(i).text()));
        }
    }

    private Optional<String> checked() {
        return IntStream.range(0, choices.size())
                .filter(i -> controls.get(i).getSelection())
                .mapToObj(i -> choices.get(i).text())
                .reduce((left, right) -> left + " " + right);
    }
}
