package org.whitneypic.launcher;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * A command line, split into the folders that {@code --plugins} names and the rest. The launcher takes this one option
 * for itself, since plug-ins are installed before the application starts.
 */
record Invocation(List<Path> folders, List<String> arguments) {
    static final String OPTION = "--plugins";

    /** An option without a value is left for the application to explain. */
    static Invocation of(String... words) throws BadOption {
        List<Path> folders = new ArrayList<>();
        List<String> arguments = new ArrayList<>();
        boolean options = true;
        for (int k = 0; k < words.length; k++) {
            options &= !"--".equals(words[k]);
            if (options && OPTION.equals(words[k]) && k + 1 < words.length) {
                k++;
                folders.add(folder(words[k]));
            } else if (options && words[k].startsWith(OPTION + "=")) {
                folders.add(folder(words[k].substring(OPTION.length() + 1)));
            } else {
                arguments.add(words[k]);
            }
        }
        return new Invocation(folders, arguments);
    }

    private static Path folder(String name) throws BadOption {
        var folder = new File(name);
        if (name.isEmpty() || !folder.isDirectory()) {
            throw new BadOption(OPTION + " \"" + name + "\": "
                    + (folder.isFile() ? "this is a file" : "there is no such folder")
                    + ". Name the folder that holds the plug-in's jar.");
        }
        return folder.toPath().toAbsolutePath();
    }

    /** The option's value is of no use. */
    static final class BadOption extends Exception {
        private static final long serialVersionUID = 1L;

        BadOption(String message) {
            super(message);
        }
    }
}
