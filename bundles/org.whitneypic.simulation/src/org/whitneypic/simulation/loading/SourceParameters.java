package org.whitneypic.simulation.loading;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.whitneypic.mesh.Group;
import org.whitneypic.model.formula.BoundFormula;
import org.whitneypic.model.formula.FormulaException;
import org.whitneypic.model.parameter.ParameterDeclaration;
import org.whitneypic.model.parameter.ParameterType;
import org.whitneypic.model.parameter.ParameterValue;
import org.whitneypic.model.parameter.SourceDeclaration;
import org.whitneypic.model.pic.Source;
import org.whitneypic.simulation.source.Cell;
import org.whitneypic.simulation.source.Facet;
import org.whitneypic.simulation.source.Field;
import org.whitneypic.simulation.source.Parameters;
import org.whitneypic.simulation.source.Population;
import org.whitneypic.simulation.source.SourceException;
import org.whitneypic.simulation.source.Vector3;

/** The values of one source's parameters, as its class asks for them. */
final class SourceParameters implements Parameters {

    private final Stage stage;
    private final SourceDeclaration declaration;
    private final Map<String, ParameterValue> values;
    private final Function<String, Population> populations;

    SourceParameters(
            Stage stage, SourceDeclaration declaration, Source source, Function<String, Population> populations)
            throws FormulaException {
        this.stage = stage;
        this.declaration = declaration;
        this.values = declaration.read(source, stage.scope());
        this.populations = populations;
    }

    /** The texts of all the parameters of one type, such as the names of the species referred to. */
    List<String> all(ParameterType type) {
        return declaration.parameters().stream()
                .filter(parameter -> parameter.type() == type && has(parameter.name()))
                .map(parameter -> word(parameter.name(), type))
                .toList();
    }

    @Override
    public boolean has(String name) {
        return values.containsKey(declared(name).name());
    }

    @Override
    public double number(String name) {
        return value(name, ParameterType.NUMBER, ParameterValue.Real.class).value();
    }

    @Override
    public long integer(String name) {
        return value(name, ParameterType.INTEGER, ParameterValue.Whole.class).value();
    }

    @Override
    public boolean flag(String name) {
        return value(name, ParameterType.FLAG, ParameterValue.Flag.class).value();
    }

    @Override
    public String text(String name) {
        return word(name, declared(name).type() == ParameterType.CHOICE ? ParameterType.CHOICE : ParameterType.TEXT);
    }

    @Override
    public Vector3 vector(String name) {
        return Vectors.forSource(
                value(name, ParameterType.VECTOR, ParameterValue.Vector.class).value());
    }

    @Override
    public List<double[]> rows(String name) {
        return value(name, ParameterType.ROWS, ParameterValue.Rows.class).value().stream()
                .map(double[]::clone)
                .toList();
    }

    @Override
    public Field field(String name) {
        BoundFormula formula =
                value(name, ParameterType.FIELD, ParameterValue.Field.class).value();
        return (position, time) -> {
            stage.checkCanceled();
            double value = formula.at(position.x(), position.y(), position.z(), time);
            if (!Double.isFinite(value)) {
                String point =
                        Vectors.fromSource(position).describe(stage.mesh().dimension());
                throw new SourceException(
                                "the formula gives " + value + " at " + point + ". It must be a finite number there.")
                        .in(name);
            }
            return value;
        };
    }

    @Override
    public Path file(String name) {
        return stage.file().resolve(word(name, ParameterType.FILE));
    }

    @Override
    public Iterable<Cell> region(String name) {
        Group region = stage.mesh().cellGroup(word(name, ParameterType.REGION)).orElseThrow();
        return MeshCell.of(stage.filling(), region::members);
    }

    @Override
    public List<Facet> facets(String name) {
        return MeshFacet.of(
                stage.filling(),
                stage.mesh().facetGroup(word(name, ParameterType.FACET_GROUP)).orElseThrow());
    }

    @Override
    public Population species(String name) {
        return populations.apply(word(name, ParameterType.SPECIES));
    }

    private String word(String name, ParameterType type) {
        return value(name, type, ParameterValue.Text.class).value();
    }

    private <T extends ParameterValue> T value(String name, ParameterType type, Class<T> kind) {
        if (declared(name).type() != type) {
            throw new IllegalArgumentException("the parameter " + name + " is not declared as " + type.word());
        }
        ParameterValue value = values.get(name);
        if (value == null) {
            throw new IllegalArgumentException("the optional parameter " + name + " has no value");
        }
        return kind.cast(value);
    }

    private ParameterDeclaration declared(String name) {
        return declaration
                .parameter(name)
                .orElseThrow(() -> new IllegalArgumentException("the parameter " + name + " is not declared"));
    }
}
