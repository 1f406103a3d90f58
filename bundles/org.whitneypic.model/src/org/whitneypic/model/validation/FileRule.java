package org.whitneypic.model.validation;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.whitneypic.model.parameter.ParameterType;

/** Files that the case names exist. */
final class FileRule implements Rule {

    @Override
    public void check(Inspection inspection) {
        for (Setting setting : inspection.settings(ParameterType.FILE)) {
            try {
                Path file = inspection.file().resolve(setting.text());
                if (setting.text().isBlank()) {
                    inspection.error(setting, "it is empty. Name a file, relative to the case file.");
                } else if (Files.isDirectory(file)) {
                    inspection.error(setting, "this is a folder. Name a file in it.");
                } else if (!Files.exists(file)) {
                    inspection.error(
                            setting, "there is no such file. Check its name; paths are relative to the case file.");
                }
            } catch (InvalidPathException notAPath) {
                inspection.error(setting, "no file can have this name here. Rename the file with plain letters.");
            }
        }
    }
}
