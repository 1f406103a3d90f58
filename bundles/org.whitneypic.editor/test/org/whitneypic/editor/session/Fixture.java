package org.whitneypic.editor.session;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.edit.command.SetCommand;
import org.whitneypic.editor.CaseSession;
import org.whitneypic.model.formula.Formula;
import org.whitneypic.model.parameter.ParameterDeclaration;
import org.whitneypic.model.parameter.ParameterType;
import org.whitneypic.model.parameter.Range;
import org.whitneypic.model.parameter.SourceDeclaration;
import org.whitneypic.model.pic.PicPackage;

/** A case for tests. */
final class Fixture {

    static final String TEXT = """
            <?xml version="1.0" encoding="UTF-8"?>
            <!-- für 5 µs -->
            <pic:Case xmlns:pic="urn:whitney:case:1" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
              <variable name='n'   value='10'/> <!-- steps -->
              <mesh xsi:type="pic:MeshFile" path="meshes/square.msh"/>
              <species name="e" charge="-qe" mass="me">
                <source type="file"><parameter name="path" value="e.csv"/></source>
                <source type="foreign"><parameter name="table" value="t.csv"/><parameter name="k" value="2"/></source>
              </species>
              <run name="default" steps="n"/>
            </pic:Case>
            """;

    static final List<SourceDeclaration> SOURCES = List.of(new SourceDeclaration(
            "file",
            "",
            List.of(new ParameterDeclaration(
                    "path", "File", ParameterType.FILE, "", Optional.empty(), true, Range.ANY, List.of(), "", false))));

    private Fixture() {}

    static Command setValue(CaseSession session, String value) {
        return SetCommand.create(
                session.domain(),
                session.root().getVariables().getFirst(),
                PicPackage.Literals.VARIABLE__VALUE,
                Formula.of(value));
    }
}
