package org.whitneypic.editor.design.form;

import static org.eclipse.jface.action.LegacyActionTools.escapeMnemonics;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.forms.events.IExpansionListener;
import org.eclipse.ui.forms.widgets.ExpandableComposite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.jspecify.annotations.Nullable;
import org.whitneypic.editor.CaseSession;
import org.whitneypic.editor.design.content.Caption;
import org.whitneypic.editor.design.content.Edits;
import org.whitneypic.editor.design.content.Folder;
import org.whitneypic.editor.design.content.Nodes;
import org.whitneypic.editor.design.content.Setting;
import org.whitneypic.editor.design.content.Sources;
import org.whitneypic.editor.design.content.Wording;
import org.whitneypic.meshing.LoadedMesh;
import org.whitneypic.model.Cases;
import org.whitneypic.model.formula.Scope;
import org.whitneypic.model.parameter.SourceDeclaration;
import org.whitneypic.model.pic.MeshDefinition;
import org.whitneypic.model.pic.Outline;
import org.whitneypic.model.pic.Parameter;
import org.whitneypic.model.pic.Source;
import org.whitneypic.model.pic.Species;
import org.whitneypic.model.validation.Finding;
import org.whitneypic.ui.Themes;

/** The widgets of one node's form. They stay, and so does the caret, for as long as the form's {@link Plan} does. */
final class Sheet {

    /** What decides which widgets a form has. */
    record Plan(Object node, List<Setting> settings, List<EObject> children, List<Parameter> strays) {

        static Plan of(Object node, CaseSession session) {
            return new Plan(
                    node,
                    node instanceof EObject element ? Setting.of(element, session.sourceTypes()) : List.of(),
                    Nodes.children(session.root(), node),
                    node instanceof Source source
                            ? Sources.type(source, session.sourceTypes())
                                    .map(type -> Sources.strays(source, type))
                                    .orElse(List.of())
                            : List.of());
        }
    }

    private final Plan plan;
    private final CaseSession session;
    private final Composite body;
    private final Note faults;
    private final List<Row> rows = new ArrayList<>();
    private @Nullable ExpandableComposite advanced;
    private @Nullable Contents contents;
    private @Nullable Note meshFacts;

    Sheet(Composite parent, FormToolkit toolkit, Plan plan, CaseSession session, Writer writer) {
        this.plan = plan;
        this.session = session;
        body = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .extendedMargins(10, 12, 2, 10)
                .spacing(0, 9)
                .applyTo(body);
        String purpose = plan.node() instanceof Source source
                ? Sources.type(source, session.sourceTypes())
                        .map(SourceDeclaration::description)
                        .orElse(Caption.help(source))
                : Caption.help(plan.node());
        new Note(body, SWT.WRAP, 1).show(purpose, Note.Tone.QUIET);
        faults = new Note(body, SWT.WRAP, 1);
        if (plan.node() instanceof MeshDefinition mesh) {
            MeshType.offer(body, mesh, session);
        }
        for (Parameter stray : plan.strays()) {
            var remove = new Button(body, SWT.PUSH);
            remove.setText(
                    "Remove the parameter " + escapeMnemonics(Objects.toString(stray.getName(), "without a name")));
            remove.addListener(SWT.Selection, _ -> new Edits(session).discard(List.of(stray)));
        }
        Map<Boolean, List<Setting>> byAdvanced =
                plan.settings().stream().collect(Collectors.partitioningBy(Setting::isAdvanced));
        byAdvanced.getOrDefault(false, List.of()).forEach(each -> rows.add(new Row(body, each, session, writer)));
        List<Setting> folded = byAdvanced.getOrDefault(true, List.of());
        if (!folded.isEmpty()) {
            Composite client =
                    fold(toolkit, folded.stream().anyMatch(each -> !each.given().isEmpty()));
            folded.forEach(each -> rows.add(new Row(client, each, session, writer)));
        }
        if (plan.node() instanceof MeshDefinition) {
            meshFacts = new Note(body, SWT.WRAP, 1);
        }
        if (plan.node() instanceof Folder
                || plan.node() instanceof Species
                || plan.node() instanceof MeshDefinition
                || plan.node() instanceof Outline) {
            contents = new Contents(body, toolkit, plan.node(), session);
        }
    }

    private Composite fold(FormToolkit toolkit, boolean open) {
        ExpandableComposite section =
                toolkit.createExpandableComposite(body, ExpandableComposite.TWISTIE | ExpandableComposite.COMPACT);
        section.setText("Advanced");
        // The dark theme styles the form but not this widget.
        section.addListener(SWT.Paint, _ -> {
            if (!section.getBackground().equals(body.getBackground())) {
                section.setBackground(body.getBackground());
                section.setToggleColor(Themes.colour(Themes.of(body).foreground()));
            }
        });
        GridDataFactory.fillDefaults().grab(true, false).applyTo(section);
        var client = new Composite(section, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 8).applyTo(client);
        section.setClient(client);
        section.setExpanded(open);
        client.setVisible(open);
        section.addExpansionListener(IExpansionListener.expansionStateChangedAdapter(
                _ -> body.getParent().notifyListeners(SWT.Resize, new Event())));
        advanced = section;
        return client;
    }

    Plan plan() {
        return plan;
    }

    Composite body() {
        return body;
    }

    List<Row> rows() {
        return rows;
    }

    /** Opens the fold if a row lies in it. */
    void unfold(Row row) {
        if (advanced != null && row.setting().isAdvanced()) {
            advanced.setExpanded(true);
        }
    }

    void refresh(boolean roomy) {
        Scope scope = Cases.scope(session.root(), Map.of());
        List<Finding> findings = Nodes.findings(session, plan.node());
        for (Row row : rows) {
            row.refresh(scope, findings, roomy);
            if (findings.stream().anyMatch(row.setting()::concerns)) {
                unfold(row);
            }
        }
        faults.show(findings.stream()
                .filter(finding -> plan.settings().stream().noneMatch(setting -> setting.concerns(finding)))
                .toList());
        if (meshFacts != null) {
            meshFacts.show(
                    session.review()
                            .mesh()
                            .map(LoadedMesh::mesh)
                            .map(Wording::facts)
                            .orElse(""),
                    Note.Tone.RESULT);
        }
        if (contents != null) {
            contents.refresh();
        }
    }
}
