package org.whitneypic.workbench.start;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.whitneypic.io.InputException;

/** A project that is yet to be made: the folder {@code name} in {@code parent}, with the case {@code name.wpic}. */
public record CaseProject(Path parent, String name) {
    private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{M}\\p{N} _.+()-]{0,59}(?<![ .])");

    /** Writes a case and what it needs. */
    @FunctionalInterface
    public interface Content {
        void writeTo(Path caseFile) throws IOException, InputException;
    }

    /** The first of NAME, NAME-2, NAME-3 and so on that is free in the workspace. */
    public static CaseProject free(String name) {
        var project = new CaseProject(workspace(), name);
        for (int number = 2; project.isTaken(); number++) {
            project = new CaseProject(workspace(), name + "-" + number);
        }
        return project;
    }

    static Path workspace() {
        return ResourcesPlugin.getWorkspace().getRoot().getLocation().toPath();
    }

    /** Why it cannot be made, if so. */
    Optional<String> objection() {
        if (!NAME.matcher(name).matches()) {
            return Optional.of("Give a name of up to 60 letters, digits, spaces and _ . + ( ) - signs,"
                    + " with a letter or digit first and no dot last.");
        }
        if (!parent.isAbsolute() || !Files.isDirectory(parent)) {
            return Optional.of("There is no folder " + parent + ". Choose one to create the case in.");
        }
        if (isTaken()) {
            return Optional.of("There is a project or folder \"" + name + "\" already. Choose another name.");
        }
        return Optional.empty();
    }

    private boolean isTaken() {
        return project().exists() || Files.exists(parent.resolve(name));
    }

    private IProject project() {
        return ResourcesPlugin.getWorkspace().getRoot().getProject(name);
    }

    IFile caseFile() {
        return project().getFile(name + ".wpic");
    }

    /** Makes the project and gives its case. If that fails, nothing is left of it. */
    public IFile create(Content content) throws CoreException, IOException, InputException {
        Path folder = Files.createDirectory(parent.resolve(name));
        IProjectDescription description = ResourcesPlugin.getWorkspace().newProjectDescription(name);
        if (!parent.equals(workspace())) {
            description.setLocation(IPath.fromPath(folder));
        }
        try {
            content.writeTo(folder.resolve(caseFile().getName()));
            project().create(description, null);
        } catch (CoreException | IOException | InputException failure) {
            try (Stream<Path> files = Files.walk(folder)) {
                files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
            }
            throw failure;
        }
        project().open(null);
        return caseFile();
    }
}
