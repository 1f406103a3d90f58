package org.whitneypic.meshing;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.whitneypic.io.ByteScanner;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Place;

/** Reads Nastran's bulk data, alone or in a whole deck. An element's property is its group. */
final class NastranReader {
    /** The comments in which HyperMesh, ANSA, Femap and Patran keep the names of properties. */
    private static final List<Pattern> NAMES = Stream.of(
                    "\\$HMNAME PROP\\s+(?<number>\\d+)\\s*\"(?<name>[^\"]+)\"",
                    "\\$ANSA_NAME_COMMENT;(?<number>\\d+);P\\w+;(?<name>[^;]+);",
                    "\\$ Femap(?: with [\\w ]{1,30})? Property (?<number>\\d+) : (?<name>.*\\S)",
                    "\\$ Pset: \"(?<name>[^\"]+)\" will be imported as: \"\\w+\\.(?<number>\\d+)\"")
            .map(Pattern::compile)
            .toList();

    private final OpenMeshFile input;
    private final MeshDraft draft;
    private final NastranGrids grids = new NastranGrids();
    private final Map<String, String> names = new HashMap<>();
    private @Nullable NastranCard card;
    private boolean afterMeshEntry;
    private boolean begun;
    private boolean ended;

    private NastranReader(OpenMeshFile input) {
        this.input = input;
        this.draft = new MeshDraft(input);
    }

    static LoadedMesh read(OpenMeshFile input) throws InputException {
        var reader = new NastranReader(input);
        reader.readLines(input.scanner());
        if (reader.begun && !reader.ended) {
            throw Values.damaged(input.scanner().place(), "the bulk data has no ENDDATA");
        }
        reader.grids.addTo(reader.draft);
        return reader.draft.build((_, number) -> List.of(reader.names.getOrDefault(number, number)));
    }

    private void readLines(ByteScanner in) throws InputException {
        while (!ended && in.nextLine()) {
            String line = NastranCard.withoutTabs(withoutComment(in.text()));
            String capitals = line.strip().toUpperCase(Locale.ROOT);
            if (capitals.isEmpty()) {
                continue;
            }
            if (capitals.startsWith("INCLUDE")) {
                finishCard();
                Place place = in.place();
                input.include(includedName(line, in), place, this::readLines);
            } else if (capitals.startsWith("ENDDATA")) {
                ended = true;
            } else if (capitals.startsWith("BEGIN ")) {
                begin(capitals, in.place());
            } else if (card != null && NastranCard.isContinuation(line)) {
                if (card.isContinuedBy(line)) {
                    card.append(line);
                }
            } else {
                finishCard();
                card = new NastranCard(line, in.place());
            }
        }
        finishCard();
    }

    private void begin(String line, Place place) throws InputException {
        if (line.contains("SUPER")) {
            throw new InputException(place, "a superelement begins here. Export the model as one piece of bulk data.");
        }
        begun = true;
    }

    private String withoutComment(String line) {
        int comment = line.indexOf('$');
        if (comment == 0) {
            NAMES.stream()
                    .map(pattern -> pattern.matcher(line))
                    .filter(Matcher::lookingAt)
                    .forEach(match -> names.put(match.group("number"), match.group("name")));
        }
        return comment < 0 ? line : line.substring(0, comment);
    }

    /** A name in quotes may run over several lines. */
    private static String includedName(String line, ByteScanner in) throws InputException {
        var name = new StringBuilder(line.strip().substring("INCLUDE".length()).strip());
        boolean open = name.indexOf("'") == 0 && name.lastIndexOf("'") == 0;
        while (open && in.nextLine()) {
            name.append(in.text().strip());
            open = !in.text().contains("'");
        }
        return name.toString().replaceAll("^['\"]|['\"]$", "");
    }

    private void finishCard() throws InputException {
        NastranCard entry = card;
        card = null;
        if (entry == null) {
            return;
        }
        if (entry.name().startsWith("=") && afterMeshEntry) {
            throw new InputException(
                    entry.place(),
                    "entries that are replicated with = cannot be read. Write them out, as Nastran's sorted echo"
                            + " does.");
        }
        afterMeshEntry = true;
        switch (entry.name()) {
            case "GRID" -> grids.addGrid(entry);
            case "GRDSET" -> grids.setDefaults(entry);
            case "CORD1R", "CORD1C", "CORD1S", "CORD2R", "CORD2C", "CORD2S" -> grids.addSystem(entry);
            case "CROD", "CBAR", "CBEAM", "CBEAM3", "CTUBE" -> add(entry, element(entry, Shape.LINE, 2));
            case "CTRIA3", "CTRIAR", "CTRAX3", "CPLSTN3", "CPLSTS3" -> add(entry, element(entry, Shape.TRIANGLE, 3));
            case "CTRIA6", "CTRIAX", "CTRAX6", "CPLSTN6", "CPLSTS6" -> add(entry, element(entry, Shape.TRIANGLE, 6));
            case "CTRIAX6" ->
                add(
                        entry,
                        new Element(
                                Shape.TRIANGLE,
                                new long[] {entry.whole(2), entry.whole(4), entry.whole(6)},
                                entry.place()));
            case "CTETRA" -> add(entry, element(entry, Shape.TETRAHEDRON, 10));
            case "CQUAD",
                    "CQUAD4",
                    "CQUAD8",
                    "CQUADR",
                    "CQUADX",
                    "CQUADX4",
                    "CQUADX8",
                    "CSHEAR",
                    "CPLSTN4",
                    "CPLSTN8",
                    "CPLSTS4",
                    "CPLSTS8" -> add(entry, element(entry, Shape.QUADRILATERAL, 0));
            case "CHEXA" -> add(entry, element(entry, Shape.HEXAHEDRON, 0));
            case "CPENTA" -> add(entry, element(entry, Shape.PRISM, 0));
            case "CPYRAM", "CPYRA" -> add(entry, element(entry, Shape.PYRAMID, 0));
            default -> afterMeshEntry = false;
        }
    }

    private void add(NastranCard entry, Element element) throws InputException {
        draft.add(element, entry.whole(1, 0));
    }

    /** The corners must be given; any of the nodes on the edges may be left out. */
    private static Element element(NastranCard entry, Shape shape, int mostNodes) throws InputException {
        LongStream.Builder nodes = LongStream.builder();
        for (int k = 0; k < mostNodes; k++) {
            if (k <= shape.dimension() || entry.whole(2 + k, 0) != 0) {
                entry.require(2 + k);
                nodes.add(entry.whole(2 + k));
            }
        }
        return new Element(shape, nodes.build().toArray(), entry.place());
    }
}
