package org.whitneypic.editor.design.sketch;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.whitneypic.editor.CaseSession;
import org.whitneypic.editor.design.content.AttributeSetting;

/** A field on the canvas for the name of what was clicked. Enter or leaving it gives the name; Esc does not. */
public final class NameField {

    private static final int WIDTH = 140;
    /** In points from the click, so that the second half of a double click still reaches the canvas. */
    private static final int ASIDE = 12;

    private final Composite canvas;
    private final CaseSession session;
    private final Consumer<String> named;
    private final Text text;
    private Optional<AttributeSetting> naming = Optional.empty();
    private String before = "";

    /** @param named hears of each name that is confirmed */
    public NameField(Composite canvas, CaseSession session, Consumer<String> named) {
        this.canvas = canvas;
        this.session = session;
        this.named = named;
        text = new Text(canvas, SWT.SINGLE | SWT.BORDER);
        text.setMessage("Name");
        text.setToolTipText("Type a name, and press Enter");
        text.setVisible(false);
        text.addListener(SWT.DefaultSelection, _ -> close(true));
        text.addListener(SWT.FocusOut, _ -> leave());
        text.addListener(SWT.Traverse, event -> {
            if (event.detail == SWT.TRAVERSE_ESCAPE) {
                event.doit = false;
                close(false);
            }
        });
    }

    /** Opens beside a spot of the canvas. */
    void open(AttributeSetting setting, String name, int x, int y) {
        leave();
        naming = Optional.of(setting);
        before = name;
        int height = text.computeSize(WIDTH, SWT.DEFAULT).y;
        Point room = canvas.getSize();
        text.setBounds(
                Math.max(0, Math.min(x + ASIDE, room.x - WIDTH)),
                y + ASIDE + height <= room.y ? y + ASIDE : y - ASIDE - height,
                WIDTH,
                height);
        text.setText(name);
        text.setVisible(true);
        text.setFocus();
        text.selectAll();
        canvas.redraw();
    }

    /** What is being named. */
    Optional<AttributeSetting> naming() {
        return naming;
    }

    /** Closes, and keeps what was typed. */
    void leave() {
        close(!text.getText().strip().equals(before));
    }

    private void close(boolean confirmed) {
        AttributeSetting setting = naming.orElse(null);
        if (setting == null) {
            return;
        }
        naming = Optional.empty();
        String name = text.getText().strip();
        if (text.isFocusControl()) {
            canvas.forceFocus();
        }
        text.setVisible(false);
        canvas.redraw();
        if (confirmed && session.contains(setting.owner())) {
            if (!name.equals(before)) {
                session.execute(setting.change(session.domain(), name));
            }
            named.accept(name);
        }
    }
}
