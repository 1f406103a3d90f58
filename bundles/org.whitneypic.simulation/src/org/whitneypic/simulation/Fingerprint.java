package org.whitneypic.simulation;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.whitneypic.mesh.Group;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.model.Cases;
import org.whitneypic.model.formula.Formula;
import org.whitneypic.model.formula.FormulaException;
import org.whitneypic.model.formula.FormulaVector;
import org.whitneypic.model.formula.Scope;
import org.whitneypic.model.pic.Case;
import org.whitneypic.model.pic.MeshFile;
import org.whitneypic.model.pic.Periodic;
import org.whitneypic.model.pic.PicPackage.Literals;
import org.whitneypic.model.pic.Species;
import org.whitneypic.model.pic.Variable;
import org.whitneypic.results.KeptCase;

/**
 * What decides the course of a run, as a line for each named part: its hash, a blank and its name. Output, comments,
 * defaults and the places of files are no part of it. It is stored, so what a case gives here must never change.
 */
final class Fingerprint {
    /** The name of one part. */
    static final String MESH = "the mesh";

    private static final Pattern NAME = Pattern.compile("(?<![\\p{L}\\p{N}_.])[\\p{L}_][\\p{L}\\p{N}_]*");

    private final Case root;
    private final Scope scope;
    private final Map<String, Formula> overrides;
    private final Function<String, Optional<String>> hashOfCopy;
    private final Map<String, Integer> variablePlaces = new HashMap<>();
    private final Map<String, MessageDigest> parts = new LinkedHashMap<>();

    private Fingerprint(Case root, RunOptions options, Function<String, Optional<String>> hashOfCopy) {
        this.root = root;
        this.overrides = options.variables();
        this.scope = Cases.scope(root, overrides);
        this.hashOfCopy = hashOfCopy;
        for (int place = 0; place < root.getVariables().size(); place++) {
            variablePlaces.putIfAbsent(root.getVariables().get(place).getName(), place);
        }
    }

    static String of(Draft draft, Inputs inputs) {
        var print = new Fingerprint(draft.file().root(), draft.options(), inputs::hashOfCopy);
        print.addMesh(draft.estimates().mesh());
        print.add(
                "the time step",
                Long.toString(Double.doubleToLongBits(draft.estimates().timeStep())));
        print.add("pusher", draft.run().getPusher().getLiteral());
        print.add("physics", draft.run().getPhysics().getLiteral());
        print.add("seed", Long.toString(draft.seed()));
        print.addCase(inputs.root());
        return print.lines();
    }

    /** A hash of all that a case's mesh is made from, unless it comes from a file. No mesher has a part in it. */
    static Optional<String> ofGeometry(Case root, RunOptions options) {
        if (root.getMesh() instanceof MeshFile) {
            return Optional.empty();
        }
        var print = new Fingerprint(root, options, _ -> Optional.empty());
        print.addElement("geometry", root.getMesh());
        for (Periodic pair : root.getPeriodics()) {
            print.add("geometry", pair.getGroup() + "\0" + pair.getPartner());
        }
        byte[] lines = print.lines().getBytes(StandardCharsets.UTF_8);
        return Optional.of(HexFormat.of().formatHex(KeptCase.sha256().digest(lines)));
    }

    private String lines() {
        return parts.entrySet().stream()
                .map(part -> HexFormat.of().formatHex(part.getValue().digest()) + " " + part.getKey() + "\n")
                .collect(Collectors.joining());
    }

    /** The names of the parts that two fingerprints do not share. */
    static List<String> differences(String one, String other) {
        return Stream.concat(missing(one, other), missing(other, one))
                .map(line -> line.substring(line.indexOf(' ') + 1))
                .distinct()
                .toList();
    }

    private static Stream<String> missing(String one, String other) {
        var shared = other.lines().collect(Collectors.toSet());
        return one.lines().filter(line -> !shared.contains(line));
    }

    private void addCase(Case asRun) {
        int speciesPlace = 0;
        add("neutralize", Boolean.toString(root.isNeutralize()));
        for (EObject element : asRun.eContents()) {
            if (!List.of(Literals.CASE__VARIABLES, Literals.CASE__MESH, Literals.CASE__PROBES, Literals.CASE__RUNS)
                    .contains(element.eContainingFeature())) {
                String part = Cases.nameInFile(element);
                if (element instanceof Species species) {
                    part += " \"" + String.valueOf(species.getName()).replaceAll("\\R", " ") + "\"";
                    add(part, Integer.toString(speciesPlace++));
                }
                addElement(part, element);
            }
        }
    }

    private void addElement(String part, EObject element) {
        add(part, Cases.nameInFile(element));
        List<EAttribute> attributes = element.eClass().getEAllAttributes().stream()
                .sorted(Comparator.comparing(EAttribute::getName))
                .toList();
        for (EAttribute attribute : attributes) {
            Object value = element.eGet(attribute);
            if (value == null
                    || attribute.equals(Literals.SPECIES__TRACK)
                    || value.equals(attribute.getDefaultValue())) {
                continue;
            }
            String text = Objects.requireNonNull(Cases.text(element, attribute));
            Optional<String> content = hashOfCopy.apply(text);
            add(part, attribute.getName() + "=" + content.orElse(text));
            if (content.isEmpty()
                    && (value instanceof Formula
                            || value instanceof FormulaVector
                            || attribute.equals(Literals.PARAMETER__VALUE)
                            || EcoreUtil.isAncestor(root.getMesh(), element))) {
                addVariablesOf(text);
            }
        }
        element.eContents().forEach(child -> addElement(part, child));
    }

    /** A variable counts only where the physics uses it, so one that sets the number of steps may change. */
    private void addVariablesOf(String formula) {
        Deque<Variable> pending = new ArrayDeque<>(variablesIn(formula));
        while (!pending.isEmpty()) {
            Variable variable = pending.pop();
            String part = "variable \"" + variable.getName() + "\"";
            Formula value = overrides.getOrDefault(variable.getName(), variable.getValue());
            if (value != null && !parts.containsKey(part)) {
                try {
                    add(part, Long.toString(Double.doubleToLongBits(scope.number(value))));
                } catch (FormulaException noPlainNumber) {
                    add(part, value.text());
                    variablesIn(value.text()).reversed().forEach(pending::push);
                }
            }
        }
    }

    /** In the case's order. */
    private List<Variable> variablesIn(String formula) {
        return NAME.matcher(formula)
                .results()
                .map(name -> variablePlaces.getOrDefault(name.group(), -1))
                .filter(place -> place >= 0)
                .distinct()
                .sorted()
                .map(root.getVariables()::get)
                .toList();
    }

    private void addMesh(Mesh mesh) {
        MessageDigest digest = part(MESH);
        ByteBuffer number = ByteBuffer.allocate(Long.BYTES);
        for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
            for (int axis = 0; axis < mesh.dimension(); axis++) {
                digest.update(number.putDouble(0, mesh.coordinate(vertex, axis)).array());
            }
        }
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            for (int corner = 0; corner <= mesh.dimension(); corner++) {
                digest.update(number.putLong(0, mesh.cellVertex(cell, corner)).array());
            }
        }
        for (Group group : mesh.groups()) {
            add(MESH, group.dimension() + " " + group.name());
            group.members()
                    .forEach(member -> digest.update(number.putLong(0, member).array()));
        }
    }

    private void add(String part, String text) {
        part(part).update((text + "\0").getBytes(StandardCharsets.UTF_8));
    }

    private MessageDigest part(String name) {
        return parts.computeIfAbsent(name, _ -> KeptCase.sha256());
    }
}
