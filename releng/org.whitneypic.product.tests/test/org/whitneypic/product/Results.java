package org.whitneypic.product;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A run's folder as a user's script reads it, with none of Whitney's code. */
record Results(Path folder) {
    JsonObject summary() throws IOException {
        return JsonParser.parseString(Files.readString(folder.resolve("summary.json")))
                .getAsJsonObject();
    }

    List<Map<String, Double>> diagnostics() throws IOException {
        return table("diagnostics.csv");
    }

    List<Map<String, Double>> particles(String species, long step) throws IOException {
        return table("csv/particles-" + species + "-" + step + ".csv");
    }

    /** A column of the diagnostics against time. */
    Signal signal(String column) throws IOException {
        return new Signal(diagnostics().stream()
                .map(row -> new Signal.Point(row.get("time"), row.get(column)))
                .toList());
    }

    double worst(String column) throws IOException {
        return diagnostics().stream().mapToDouble(row -> row.get(column)).max().orElseThrow();
    }

    /** Compares the named columns by value, since round-off differs between processors and between numbers of ranks. */
    static void assertAlike(List<Map<String, Double>> expected, List<Map<String, Double>> found, String names) {
        assertEquals(expected.size(), found.size());
        for (String name : names.split(" ")) {
            double scale = expected.stream()
                    .mapToDouble(row -> Math.abs(row.get(name)))
                    .max()
                    .orElseThrow();
            for (int i = 0; i < expected.size(); i++) {
                assertEquals(expected.get(i).get(name), found.get(i).get(name), 1e-9 * scale, name);
            }
        }
    }

    private List<Map<String, Double>> table(String name) throws IOException {
        List<String> lines = Files.readAllLines(folder.resolve(name));
        String[] header = lines.getFirst().split(",");
        List<Map<String, Double>> rows = new ArrayList<>();
        for (String line : lines.subList(1, lines.size())) {
            String[] cells = line.split(",", -1);
            Map<String, Double> row = new HashMap<>();
            for (int i = 0; i < header.length; i++) {
                row.put(header[i], cells[i].isEmpty() ? Double.NaN : Double.parseDouble(cells[i]));
            }
            rows.add(row);
        }
        return rows;
    }
}
