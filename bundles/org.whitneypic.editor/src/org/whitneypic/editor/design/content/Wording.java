package org.whitneypic.editor.design.content;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.whitneypic.io.Suggestions;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.mesh.Vec3;
import org.whitneypic.model.formula.BoundFormula;
import org.whitneypic.model.formula.FormulaVector;
import org.whitneypic.model.formula.Scope;
import org.whitneypic.model.parameter.Figures;
import org.whitneypic.model.parameter.ParameterValue;
import org.whitneypic.model.pic.Case;
import org.whitneypic.model.pic.LengthUnit;
import org.whitneypic.model.pic.MeshDefinition;
import org.whitneypic.model.validation.Finding;

/** Findings and values as a form words them, where the field itself already says what they are about. */
public final class Wording {

    private static final Pattern SUBJECT = Pattern.compile("^(?:[^\":.]++|\"[^\"]*+\")*+: ");
    private static final Pattern XML_REMEDY = Pattern.compile("^it has no \\w+\\. (Give it|Add <)");
    private static final Pattern PLAIN_NUMBERS =
            Pattern.compile("(?:[\\s,]*+[-+]?+[\\d.]++(?:[eE][-+]?+\\d++)?+(?![^\\s,]))++\\s*+");

    private Wording() {}

    /** A finding's cause and remedy, without the element's name. */
    public static String cause(Finding finding) {
        String cause = SUBJECT.matcher(finding.message()).replaceFirst("");
        if (XML_REMEDY.matcher(cause).find()) {
            return "This needs a value.";
        }
        String plain = cause.replaceFirst("Add an? \\w+ element\\.$", "Add one.");
        return plain.isEmpty() ? plain : plain.substring(0, 1).toUpperCase(Locale.ROOT) + plain.substring(1);
    }

    /** What a setting's formula comes to, or nothing if that is plain from its text or it has no value. */
    public static String result(Setting setting, Scope scope) {
        String text = setting.text();
        if (PLAIN_NUMBERS.matcher(text).matches()) {
            return "";
        }
        return switch (setting.value(scope).orElse(null)) {
            case ParameterValue.Real(double value) -> "= " + Figures.of(value);
            case ParameterValue.Whole(long value) -> "= " + value;
            case ParameterValue.Field(BoundFormula field) -> result(field);
            case ParameterValue.Vector(Vec3 vector) ->
                tuple(IntStream.range(0, FormulaVector.of(text).components().size())
                        .mapToDouble(vector::get)
                        .toArray());
            case ParameterValue.Rows(List<double[]> rows) ->
                rows.size() == 1 ? tuple(rows.getFirst()) : rows.size() + " rows";
            case null, default -> "";
        };
    }

    /** A setting's unit. Within the mesh element, that of lengths is the mesh's own. */
    public static String unit(Setting setting) {
        String declared = setting.declaration().unit();
        return "mesh unit".equals(declared)
                        && EcoreUtil.getRootContainer(setting.owner()) instanceof Case root
                        && root.getMesh() != null
                ? unit(root.getMesh())
                : declared;
    }

    /** The symbol of a mesh's unit. */
    public static String unit(MeshDefinition mesh) {
        return mesh.getUnit() == LengthUnit.UM ? "µm" : mesh.getUnit().getLiteral();
    }

    /** A mesh's size, and the names that it offers. */
    public static String facts(Mesh mesh) {
        return String.format(
                Locale.ROOT,
                "%,d %s, %,d vertices\nGroups: %s\nRegions: %s",
                mesh.cellCount(),
                mesh.dimension() == 2 ? "triangles" : "tetrahedra",
                mesh.vertexCount(),
                Suggestions.list(Choice.groups(mesh, 1)),
                Suggestions.list(Choice.groups(mesh, 0)));
    }

    private static String result(BoundFormula field) {
        if (field.isConstant()) {
            return "= " + Figures.of(field.at(0, 0, 0, 0));
        }
        if (field.dependsOnSpace()) {
            return field.dependsOnTime() ? "varies in space and time" : "varies in space";
        }
        return "varies in time";
    }

    private static String tuple(double[] numbers) {
        return Arrays.stream(numbers).mapToObj(Figures::of).collect(Collectors.joining(", ", "= (", ")"));
    }
}
