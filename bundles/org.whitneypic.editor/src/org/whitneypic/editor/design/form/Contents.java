package org.whitneypic.editor.design.form;

import static org.eclipse.jface.action.LegacyActionTools.escapeMnemonics;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.forms.events.IHyperlinkListener;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.eclipse.ui.forms.widgets.ImageHyperlink;
import org.whitneypic.editor.CaseSession;
import org.whitneypic.editor.design.content.Addition;
import org.whitneypic.editor.design.content.Caption;
import org.whitneypic.editor.design.content.Edits;
import org.whitneypic.editor.design.content.Nodes;
import org.whitneypic.model.Description;
import org.whitneypic.model.pic.PicPackage.Literals;
import org.whitneypic.model.pic.Species;

/** The part of a form that lists what a node holds, and has a button for each thing that can be added to it. */
final class Contents {

    /** The tree shows the rest; a widget for each of thousands would be slow. */
    private static final int MOST_LISTED = 30;

    private final CaseSession session;
    private final ResourceManager images;
    private final Composite body;
    private final Map<EObject, Entry> entries = new LinkedHashMap<>();

    private record Entry(ImageHyperlink link, Note detail) {}

    Contents(Composite parent, FormToolkit toolkit, Object node, CaseSession session) {
        this.session = session;
        body = new Composite(parent, SWT.NONE);
        images = new LocalResourceManager(JFaceResources.getResources(), body);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(body);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(8, 4).applyTo(body);
        List<EObject> children = Nodes.children(session.root(), node);
        if (node instanceof Species) {
            var heading = new Label(body, SWT.NONE);
            heading.setText(Description.of(Literals.SPECIES__SOURCES).label());
            heading.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
            GridDataFactory.fillDefaults().span(2, 1).applyTo(heading);
        }
        for (EObject child : children.subList(0, Math.min(children.size(), MOST_LISTED))) {
            ImageHyperlink link = toolkit.createImageHyperlink(body, SWT.CENTER);
            link.setUnderlined(false);
            link.setBackground(null);
            link.addHyperlinkListener(IHyperlinkListener.linkActivatedAdapter(_ -> session.select(List.of(child))));
            entries.put(child, new Entry(link, new Note(body, SWT.NONE, 1)));
        }
        if (children.size() > MOST_LISTED) {
            new Note(body, SWT.WRAP, 2).show("and " + (children.size() - MOST_LISTED) + " more", Note.Tone.QUIET);
        }
        Addition.at(node, session).forEach(this::offer);
    }

    private void offer(Addition addition) {
        var button = new Button(body, SWT.PUSH);
        String label = addition.label();
        button.setText("Add " + label.substring(0, 1).toLowerCase(Locale.ROOT) + label.substring(1));
        button.setToolTipText(addition.help());
        button.setImage(images.create(Icons.named("add")));
        button.addListener(SWT.Selection, _ -> new Edits(session).add(addition));
        GridDataFactory.swtDefaults().span(2, 1).applyTo(button);
    }

    void refresh() {
        entries.forEach((child, entry) -> {
            Caption caption = Caption.of(child, session);
            entry.link().setText(escapeMnemonics(caption.name()));
            entry.link().setImage(images.get(Icons.badged(child, session)));
            entry.detail().show(caption.detail(), Note.Tone.QUIET);
        });
    }
}
