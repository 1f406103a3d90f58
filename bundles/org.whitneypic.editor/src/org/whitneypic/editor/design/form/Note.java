package org.whitneypic.editor.design.form;

import static org.eclipse.jface.action.LegacyActionTools.escapeMnemonics;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.whitneypic.editor.design.content.Wording;
import org.whitneypic.io.Severity;
import org.whitneypic.model.validation.Finding;
import org.whitneypic.render.Theme;
import org.whitneypic.ui.Themes;

/** A line or paragraph of text in a colour that says what it is. An empty paragraph takes no room. */
public final class Note {

    /** What a note says, with a colour that reads well on a light background and one for a dark background. */
    public enum Tone {
        QUIET(0x626b75, 0x8b949e),
        RESULT(0x2a6496, 0x82b8e8),
        WARNING(0x9c5a00, 0xf0b05a),
        ERROR(0xc0332a, 0xff8f87);

        private final int onLight;
        private final int onDark;

        Tone(int onLight, int onDark) {
            this.onLight = onLight;
            this.onDark = onDark;
        }

        private Color on(Control background) {
            return Themes.colour(Themes.of(background) == Theme.DARK ? onDark : onLight);
        }
    }

    private final Label label;
    private final GridData data;
    private Tone tone = Tone.QUIET;

    /** A note that fills so many columns of its parent's grid. One that wraps is in smaller type. */
    public Note(Composite parent, int style, int columns) {
        label = new Label(parent, style);
        // The theme would paint over the colour.
        label.setData("org.eclipse.e4.ui.css.disabled", true);
        data = GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .span(columns, 1)
                .hint(40, SWT.DEFAULT)
                .create();
        label.setLayoutData(data);
        if ((style & SWT.WRAP) != 0) {
            label.setFont(new LocalResourceManager(JFaceResources.getResources(), label)
                    .create(JFaceResources.getDefaultFontDescriptor().increaseHeight(-1)));
        }
        label.addListener(SWT.Paint, _ -> colour());
        show("", Tone.QUIET);
    }

    /** The widget. */
    public Label label() {
        return label;
    }

    /** Shows a text. The caller lays the parent out. */
    public void show(String text, Tone newTone) {
        tone = newTone;
        String literal = escapeMnemonics(text);
        if (!literal.equals(label.getText())) {
            label.setText(literal);
        }
        data.exclude = text.isEmpty() && (label.getStyle() & SWT.WRAP) != 0;
        label.setVisible(!data.exclude);
        colour();
    }

    /** Shows the causes of findings, in the colour of the gravest. */
    public void show(List<Finding> findings) {
        show(
                findings.stream().map(Wording::cause).distinct().limit(5).collect(Collectors.joining("\n")),
                findings.stream().anyMatch(each -> each.severity() == Severity.ERROR) ? Tone.ERROR : Tone.WARNING);
    }

    private void colour() {
        Color wanted = tone.on(label.getParent());
        if (!wanted.equals(label.getForeground())) {
            label.setForeground(wanted);
        }
    }
}
