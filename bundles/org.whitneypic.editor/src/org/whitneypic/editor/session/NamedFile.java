package org.whitneypic.editor.session;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.whitneypic.io.InputException;
import org.whitneypic.model.Cases;
import org.whitneypic.model.file.CaseFile;
import org.whitneypic.model.parameter.Attributes;
import org.whitneypic.model.parameter.ParameterDeclaration;
import org.whitneypic.model.parameter.ParameterType;
import org.whitneypic.model.parameter.SourceDeclaration;
import org.whitneypic.model.pic.Parameter;
import org.whitneypic.model.pic.PicPackage;
import org.whitneypic.model.pic.Source;

/**
 * A value of a case that names a file.
 *
 * @param path where that file is
 */
public record NamedFile(EObject element, EAttribute attribute, Path path) {

    /** All of them. Of a source that is not installed, each parameter counts that names an existing file. */
    public static List<NamedFile> in(CaseFile file, List<SourceDeclaration> sourceTypes) {
        List<NamedFile> named = new ArrayList<>();
        file.root().eAllContents().forEachRemaining(element -> {
            if (element instanceof Parameter parameter) {
                at(file, parameter, PicPackage.Literals.PARAMETER__VALUE)
                        .filter(candidate -> declaration(parameter, sourceTypes)
                                .map(declared -> declared.type() == ParameterType.FILE)
                                .orElseGet(() -> Files.isRegularFile(candidate.path)))
                        .ifPresent(named::add);
            } else {
                element.eClass().getEAllAttributes().stream()
                        .filter(attribute -> Attributes.declaration(attribute).type() == ParameterType.FILE)
                        .forEach(attribute -> at(file, element, attribute).ifPresent(named::add));
            }
        });
        return named;
    }

    /** The text of a case for another place, from which its relative paths lead to the same files. */
    public static String rebased(CaseFile original, Path target, List<SourceDeclaration> sourceTypes)
            throws InputException {
        Path folder = real(target.toAbsolutePath().resolveSibling(""));
        Path home = real(original.path().toAbsolutePath().resolveSibling(""));
        if (folder.equals(home)) {
            return original.text();
        }
        CaseFile copy =
                CaseFile.parse(original.text(), home.resolve(original.path().getFileName()));
        for (NamedFile named : in(copy, sourceTypes)) {
            if (!Path.of(String.valueOf(named.element.eGet(named.attribute)).replace('\\', '/'))
                    .isAbsolute()) {
                Path same = named.path.normalize();
                Path way = Objects.equals(same.getRoot(), folder.getRoot()) ? folder.relativize(same) : same;
                named.element.eSet(named.attribute, way.toString().replace('\\', '/'));
            }
        }
        return copy.text();
    }

    /** A way up with {@code ..} starts from where a folder really is, not from a link to it. */
    private static Path real(Path folder) {
        try {
            return folder.toRealPath();
        } catch (IOException missing) {
            return folder.normalize();
        }
    }

    private static Optional<NamedFile> at(CaseFile file, EObject element, EAttribute attribute) {
        try {
            return Optional.ofNullable(Cases.text(element, attribute))
                    .filter(text -> !text.isBlank())
                    .map(text -> new NamedFile(element, attribute, file.resolve(text)));
        } catch (InvalidPathException notAPath) {
            return Optional.empty();
        }
    }

    private static Optional<ParameterDeclaration> declaration(Parameter parameter, List<SourceDeclaration> types) {
        String type = ((Source) parameter.eContainer()).getType();
        return types.stream()
                .filter(declared -> declared.id().equals(type))
                .findFirst()
                .flatMap(declared -> declared.parameter(parameter.getName()));
    }
}
