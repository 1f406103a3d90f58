package org.whitneypic.launch.config;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The case that the tests of settings launch. */
final class Gun {
    private Gun() {}

    static Path writeIn(Path folder) throws IOException {
        return Files.writeString(folder.resolve("gun.wpic"), """
                <pic:Case xmlns:pic="urn:whitney:case:1" name="gun">
                  <variable name="gap" value="0.1"/>
                  <variable name="size" value="gap / 10"/>
                  <variable name="voltage" value="100"/>
                  <boundary group="anode"/>
                  <run name="coarse" steps="10"/>
                  <run name="fine" steps="1e4"/>
                </pic:Case>
                """);
    }
}
