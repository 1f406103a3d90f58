package org.whitneypic.meshing;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Place;
import org.whitneypic.io.Suggestions;

/** The shape of an Abaqus element, and how many nodes it lists (0 for a spring, a mass or the like). */
record AbaqusType(Shape shape, int nodes) {
    private static final Pattern SOLID = Pattern.compile("(?:[A-Z]*C3D|Q3D|COH3D|SC|CSS|CCL|CIN3D)(\\d\\d?)[A-Z]*");
    private static final Pattern PLANE = Pattern.compile(
            "(?:CPS|CPEG?|CG?AX|[A-Z]+C2D|[A-Z]+CAX|COH2D|COHAX|CINPE|CINPS|(?:SF)?M3D|R3D|F3D|D?S|STRI)(\\d)[A-Z]*5?");
    private static final Pattern LINE = Pattern.compile("(?:T[23]D|R2D|RB[23]D|RAX|F2D|DCC?1D|AC1D)([23])[A-Z]*");
    private static final Pattern BEAM = Pattern.compile("(?:B[23]|PIPE[23]|D?SAX|(?:SF)?MG?AX)([123])[A-Z]*");
    private static final Pattern POINT =
            Pattern.compile("(?:MASS|ROTARYI|SPRING|DASHPOT|CONN|D?GAP|DCOUP|JOINT|HEATCAP)\\w*");

    static AbaqusType named(String name, Place place) throws InputException {
        String type = AbaqusKeyword.key(name);
        int solid = number(SOLID, type);
        int plane = type.equals("STRI65") ? 6 : number(PLANE, type);
        int beam = number(BEAM, type);
        int line = beam == 0 ? number(LINE, type) : beam == 2 ? 3 : 2;
        if (solid > 0) {
            return new AbaqusType(solidShape(solid), solid);
        } else if (plane > 0) {
            return new AbaqusType(plane == 3 || plane == 6 ? Shape.TRIANGLE : Shape.QUADRILATERAL, plane);
        } else if (line > 0) {
            return new AbaqusType(Shape.LINE, line);
        } else if (POINT.matcher(type).matches()) {
            return new AbaqusType(Shape.POINT, 0);
        }
        throw Values.unknownType(place, Suggestions.quote(name));
    }

    /** The element on these nodes. A beam may list one more, which orients it, and has its middle node second. */
    Element on(List<String> tags, Place place) throws InputException {
        long[] numbers = new long[Math.min(nodes, tags.size())];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = Values.whole(tags.get(i), place);
        }
        Element element = Element.of(shape, nodes == 0 ? new long[1] : numbers, place);
        return shape == Shape.LINE ? element.withCornersAt(0, numbers.length - 1) : element;
    }

    private static Shape solidShape(int nodes) {
        return switch (nodes) {
            case 4, 10 -> Shape.TETRAHEDRON;
            case 5, 13 -> Shape.PYRAMID;
            case 6, 15 -> Shape.PRISM;
            default -> Shape.HEXAHEDRON;
        };
    }

    private static int number(Pattern pattern, String type) {
        Matcher match = pattern.matcher(type);
        return match.matches() ? Integer.parseInt(match.group(1)) : 0;
    }
}
