package org.whitneypic.launch;

import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;

/** The page that a view shows while it is empty. */
public final class Hint {
    private Hint() {}

    /** The text is that of a {@link Link}. A click passes a link's {@code href}, or else its words, on. */
    public static Composite create(Composite parent, String text, Consumer<String> follow) {
        var page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().margins(10, 10).applyTo(page);
        var link = new Link(page, SWT.WRAP);
        link.setText(text);
        link.addListener(SWT.Selection, event -> follow.accept(event.text));
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(link);
        return page;
    }
}
