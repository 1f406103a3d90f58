package org.whitneypic.editor;

import static org.eclipse.jface.action.LegacyActionTools.escapeMnemonics;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.whitneypic.ui.Layouts;

/** A warning in words, with buttons for the ways out. It takes no room while it has nothing to say. */
final class Notice {

    /** A way out. */
    record Choice(String label, Runnable action) {}

    private final Composite strip;
    private final Label words;
    private final Composite buttons;
    private List<String> labels = List.of();

    /** Makes a hidden notice in a parent with a grid layout. */
    Notice(Composite parent) {
        strip = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(strip);
        GridLayoutFactory.fillDefaults()
                .numColumns(3)
                .margins(12, 4)
                .spacing(8, 8)
                .applyTo(strip);
        var icon = new Label(strip, SWT.NONE);
        icon.setImage(PlatformUI.getWorkbench().getSharedImages().getImage(ISharedImages.IMG_OBJS_WARN_TSK));
        GridDataFactory.swtDefaults().applyTo(icon);
        words = new Label(strip, SWT.WRAP);
        GridDataFactory.swtDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(200, SWT.DEFAULT)
                .applyTo(words);
        buttons = new Composite(strip, SWT.NONE);
        GridDataFactory.swtDefaults().applyTo(buttons);
        hide();
    }

    void show(String text, Choice... choices) {
        words.setText(escapeMnemonics(text));
        List<String> wanted = Stream.of(choices).map(Choice::label).toList();
        if (!wanted.equals(labels)) {
            labels = wanted;
            Stream.of(buttons.getChildren()).forEach(Control::dispose);
            for (Choice choice : choices) {
                var button = new Button(buttons, SWT.PUSH);
                button.setText(choice.label);
                button.addListener(SWT.Selection, _ -> choice.action.run());
            }
            GridLayoutFactory.fillDefaults().numColumns(choices.length).applyTo(buttons);
        }
        Layouts.show(buttons, choices.length > 0);
        Layouts.show(strip, true);
    }

    void hide() {
        Layouts.show(strip, false);
    }
}
