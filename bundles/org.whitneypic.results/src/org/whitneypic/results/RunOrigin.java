package org.whitneypic.results;

import java.time.Instant;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Where a run came from.
 *
 * @param version of Whitney
 * @param runName the name of the case's run configuration
 * @param overrides the formulas that replaced the values of variables, by name
 * @param inputHashes the SHA-256 sum of each file that was read, in hexadecimal, by its path as the case gives it
 */
public record RunOrigin(
        String version,
        String caseName,
        String runName,
        Instant started,
        long seed,
        Map<String, String> overrides,
        Map<String, String> inputHashes) {
    public RunOrigin {
        overrides = Collections.unmodifiableMap(new LinkedHashMap<>(overrides));
        inputHashes = Collections.unmodifiableMap(new LinkedHashMap<>(inputHashes));
    }
}
