package org.whitneypic.meshing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Place;

/** A keyword line of Abaqus. The keyword and the names of its parameters are in capitals, without blanks. */
record AbaqusKeyword(String name, Map<String, String> parameters, Place place) {

    static AbaqusKeyword parse(String line, Place place) {
        List<String> parts = fields(line.substring(1));
        Map<String, String> parameters = new HashMap<>();
        parts.stream()
                .skip(1)
                .map(part -> part.split("=", 2))
                .forEach(pair -> parameters.put(word(pair[0]), pair.length == 2 ? pair[1].strip() : ""));
        return new AbaqusKeyword(parts.isEmpty() ? "" : word(parts.getFirst()), parameters, place);
    }

    /** What stands between the commas of a line, without quotes, and without the blank fields at its end. */
    static List<String> fields(String line) {
        List<String> fields = new ArrayList<>();
        boolean quoted = false;
        for (int start = 0, at = 0; at <= line.length(); at++) {
            if (at == line.length() || (line.charAt(at) == ',' && !quoted)) {
                fields.add(line.substring(start, at).replace("\"", "").strip());
                start = at + 1;
            } else if (line.charAt(at) == '"') {
                quoted = !quoted;
            }
        }
        while (!fields.isEmpty() && fields.getLast().isEmpty()) {
            fields.removeLast();
        }
        return fields;
    }

    /** The form in which Abaqus compares names. */
    static String key(String name) {
        return name.toUpperCase(Locale.ROOT);
    }

    boolean has(String parameter) {
        return parameters.containsKey(parameter);
    }

    /** A parameter's value, or nothing. */
    String optional(String parameter) {
        return parameters.getOrDefault(parameter, "");
    }

    String required(String parameter) throws InputException {
        if (optional(parameter).isEmpty()) {
            throw new InputException(
                    place, "*" + name + " has no " + parameter + ". Add " + parameter + "=... to this line.");
        }
        return optional(parameter);
    }

    private static String word(String text) {
        return key(text.replace(" ", "").replace("\t", ""));
    }
}
