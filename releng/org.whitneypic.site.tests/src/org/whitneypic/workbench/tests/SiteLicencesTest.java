package org.whitneypic.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The update site says under which terms it hands on other people's software. */
class SiteLicencesTest {
    @Test
    void everyTextThatTheListOfLicencesLinksToIsInTheZip() throws IOException {
        try (FileSystem site = FileSystems.newFileSystem(Path.of(System.getProperty("whitney.site")))) {
            Path list = site.getPath("licenses/README.md");
            List<Path> texts = Pattern.compile("]\\((.+?)\\)")
                    .matcher(Files.readString(list))
                    .results()
                    .map(link -> list.resolveSibling(link.group(1)))
                    .toList();
            assertFalse(texts.isEmpty());
            assertEquals(List.of(), texts.stream().filter(Files::notExists).toList());
        }
    }
}
