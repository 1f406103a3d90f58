package org.whitneypic.model.validation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.model.formula.BoundFormula;
import org.whitneypic.model.parameter.ParameterType;
import org.whitneypic.model.pic.Boundary;
import org.whitneypic.model.pic.FieldCondition;
import org.whitneypic.model.pic.Periodic;
import org.whitneypic.model.pic.Physics;
import org.whitneypic.model.pic.PicPackage.Literals;

/** Voltages are on conductors, one to each piece of metal, and have something to be held against. */
final class VoltageRule implements Rule {

    /** Formulas are compared at t = 0 and at times from a femtosecond to minutes, in no simple ratio. */
    private static final double[] TIMES = DoubleStream.concat(
                    DoubleStream.of(0),
                    DoubleStream.iterate(1e-15, time -> time < 1e3, time -> time * Math.sqrt(Math.E)))
            .toArray();

    private static final double ROUND_OFF = 1e-12;

    @Override
    public void check(Inspection inspection) {
        List<Boundary> electrodes = inspection.root().getBoundaries().stream()
                .filter(boundary -> boundary.getVoltage() != null)
                .toList();
        for (Boundary boundary : electrodes) {
            if (boundary.getField() != FieldCondition.CONDUCTOR) {
                inspection.error(
                        boundary,
                        Literals.BOUNDARY__VOLTAGE,
                        "only a conductor can be held at a voltage, and this boundary is "
                                + boundary.getField().getLiteral()
                                + ". Leave the voltage out, or make it a conductor.");
            }
        }
        if (electrodes.isEmpty() || !inspection.hasSoundDevice()) {
            return;
        }
        List<Boundary> pieces = new ArrayList<>();
        for (Boundary electrode : electrodes) {
            pieces.stream()
                    .filter(other -> inspection.contact(electrode, other).isPresent())
                    .findFirst()
                    .ifPresentOrElse(other -> compare(inspection, electrode, other), () -> pieces.add(electrode));
        }
        if (pieces.size() == 1 && inspection.hasSoundDevice()) {
            checkLone(inspection, pieces.getFirst());
        }
    }

    private static void compare(Inspection inspection, Boundary electrode, Boundary other) {
        Optional<BoundFormula> own = inspection.field(electrode, Literals.BOUNDARY__VOLTAGE);
        Optional<BoundFormula> theirs = inspection.field(other, Literals.BOUNDARY__VOLTAGE);
        if (own.isPresent() && theirs.isPresent() && differ(own.get(), theirs.get())) {
            String place = Points.text(
                    inspection.contact(electrode, other).orElseThrow(),
                    inspection.mesh().orElseThrow());
            inspection.error(
                    electrode,
                    Literals.BOUNDARY__VOLTAGE,
                    "it is one piece of metal with " + inspection.mention(other) + ", joined at " + place
                            + ", but has another voltage. Part them with a magnetic or periodic boundary (outer facets"
                            + " that nothing names conduct), or give both one voltage.");
        }
    }

    private static boolean differ(BoundFormula one, BoundFormula other) {
        return Arrays.stream(TIMES).anyMatch(time -> {
            double a = one.at(0, 0, 0, time);
            double b = other.at(0, 0, 0, time);
            return Math.abs(a - b) > ROUND_OFF * Math.max(Math.abs(a), Math.abs(b));
        });
    }

    /** Other metal and open boundaries stay at 0 V in an electrostatic run, but float in an electromagnetic one. */
    private static void checkLone(Inspection inspection, Boundary electrode) {
        boolean grounded = inspection
                .field(electrode, Literals.BOUNDARY__VOLTAGE)
                .filter(voltage -> !voltage.isConstant() || voltage.at(0, 0, 0, 0) != 0)
                .isEmpty();
        boolean electrostatic =
                inspection.root().getRuns().stream().allMatch(run -> run.getPhysics() == Physics.ELECTROSTATIC);
        if (!grounded && !(electrostatic && hasOtherMetal(inspection, electrode))) {
            inspection.report(Finding.warning(
                    electrode,
                    Literals.BOUNDARY__VOLTAGE,
                    "no separate conductor names a voltage, so there is nothing to hold this one against. Give another"
                            + " conductor, which does not touch it, a voltage such as 0."));
        }
    }

    private static boolean hasOtherMetal(Inspection inspection, Boundary electrode) {
        Mesh mesh = inspection.mesh().orElseThrow();
        var named = new BitSet();
        for (Setting setting : inspection.settings(ParameterType.FACET_GROUP)) {
            if (setting.owner() instanceof Boundary || setting.owner() instanceof Periodic) {
                inspection.group(setting).ifPresent(group -> group.members().forEach(named::set));
            }
        }
        var own = new BitSet();
        for (Boundary boundary : inspection.root().getBoundaries()) {
            if (boundary.getField() == FieldCondition.OPEN) {
                return true;
            } else if (boundary.getField() == FieldCondition.CONDUCTOR) {
                if (!boundary.equals(electrode)
                        && inspection.contact(electrode, boundary).isEmpty()) {
                    return true;
                }
                vertices(
                                inspection
                                        .facetGroup(boundary.getGroup())
                                        .orElseThrow()
                                        .members(),
                                mesh)
                        .forEach(own::set);
            }
        }
        int[] unnamed = IntStream.range(0, mesh.facetCount())
                .filter(facet -> !named.get(facet) && mesh.facetCell(facet, 1) == Mesh.NONE)
                .toArray();
        return unnamed.length > 0 && vertices(Arrays.stream(unnamed), mesh).noneMatch(own::get);
    }

    private static IntStream vertices(IntStream facets, Mesh mesh) {
        return facets.flatMap(facet -> IntStream.range(0, mesh.dimension()).map(k -> mesh.facetVertex(facet, k)));
    }
}
