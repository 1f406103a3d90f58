package org.whitneypic.editor.design.form;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Text;
import org.whitneypic.editor.CaseSession;
import org.whitneypic.editor.design.content.Setting;
import org.whitneypic.model.file.CaseFile;
import org.whitneypic.model.parameter.ParameterDeclaration;
import org.whitneypic.model.parameter.ParameterType;

/** A field for a formula, a path or a text. Rows of numbers take a line each. */
final class TextInput implements Input {

    private final Setting setting;
    private final ParameterType type;
    private final Text text;
    private boolean refreshing;

    TextInput(Composite parent, Setting setting, CaseSession session, Writer writer) {
        this.setting = setting;
        ParameterDeclaration declared = setting.declaration();
        type = declared.type();
        boolean prose = type == ParameterType.TEXT && "description".equals(declared.name());
        boolean lines = prose || type == ParameterType.ROWS;
        text = new Text(parent, SWT.BORDER | (lines ? SWT.MULTI | SWT.WRAP | SWT.V_SCROLL : SWT.SINGLE));
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .minSize(40, 0)
                .hint(40, lines ? (prose ? 6 : 4) * text.getLineHeight() : SWT.DEFAULT)
                .applyTo(text);
        text.setMessage(declared.defaultValue().orElse(declared.required() ? "required" : "optional"));
        text.addListener(SWT.Modify, _ -> {
            if (!refreshing) {
                writer.type(setting, entered());
            }
        });
        text.addListener(SWT.FocusOut, _ -> writer.pause());
        text.addListener(
                SWT.Traverse,
                event -> event.doit |=
                        event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
        if (type == ParameterType.FILE) {
            Button browse = new Button(parent, SWT.PUSH);
            browse.setText("Browse…");
            browse.addListener(
                    SWT.Selection, _ -> browse(session.file()).ifPresent(path -> writer.choose(setting, path)));
        } else if (type != ParameterType.TEXT) {
            FormulaAssist.install(text, setting, session);
        }
    }

    @Override
    public List<Text> controls() {
        return List.of(text);
    }

    @Override
    public void refresh() {
        String given = setting.given();
        String entered = entered();
        if (entered.equals(setting.text()) || entered.isBlank() && given.isEmpty()) {
            return;
        }
        String shown = type == ParameterType.ROWS ? given.replaceAll("\\s*;\\s*", "\n") : given;
        if (!shown.equals(text.getText())) {
            refreshing = true;
            text.setText(shown);
            text.setSelection(text.isFocusControl() ? shown.length() : 0);
            refreshing = false;
        }
    }

    @Override
    public String help() {
        return type == ParameterType.ROWS
                ? "A new line does for a semicolon."
                        + setting.declaration()
                                .defaultValue()
                                .map(value -> " The default is " + value + ".")
                                .orElse("")
                : "";
    }

    private String entered() {
        return type == ParameterType.ROWS
                ? text.getText()
                        .lines()
                        .map(String::strip)
                        .filter(line -> !line.isEmpty())
                        .collect(Collectors.joining("; "))
                : text.getText().replace(Text.DELIMITER, "\n");
    }

    /** Asks for a file, and gives its path from the case's folder wherever there is one. */
    private Optional<String> browse(CaseFile file) {
        Path folder = file.path().toAbsolutePath().resolveSibling("").normalize();
        var dialog = new FileDialog(text.getShell(), SWT.OPEN);
        dialog.setText("Choose a File");
        dialog.setFilterPath(folder.toString());
        return Optional.ofNullable(dialog.open())
                .map(Path::of)
                .map(path -> Objects.equals(path.getRoot(), folder.getRoot()) ? folder.relativize(path) : path)
                .map(path -> path.toString().replace(File.separatorChar, '/'));
    }
}
