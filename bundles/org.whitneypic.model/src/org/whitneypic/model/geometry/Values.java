package org.whitneypic.model.geometry;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.whitneypic.mesh.Vec3;
import org.whitneypic.model.Cases;
import org.whitneypic.model.formula.BoundFormula;
import org.whitneypic.model.formula.FormulaException;
import org.whitneypic.model.formula.Scope;
import org.whitneypic.model.parameter.Attributes;
import org.whitneypic.model.parameter.ParameterValue;

/** Reads an element's attributes by their declarations. */
record Values(EObject element, Scope scope) {

    /** Beyond this, squares and volumes of lengths overflow. */
    private static final double FARTHEST = 1e50;

    boolean has(EAttribute attribute) {
        return element.eGet(attribute) != null;
    }

    double number(EAttribute attribute) throws GeometryException {
        return ((ParameterValue.Real) read(attribute)).value();
    }

    /** A whole number; one that an int cannot hold is as large as an int can be. */
    int count(EAttribute attribute) throws GeometryException {
        return Math.clamp(((ParameterValue.Whole) read(attribute)).value(), 0, Integer.MAX_VALUE);
    }

    BoundFormula field(EAttribute attribute) throws GeometryException {
        return ((ParameterValue.Field) read(attribute)).value();
    }

    List<double[]> rows(EAttribute attribute) throws GeometryException {
        return ((ParameterValue.Rows) read(attribute)).value();
    }

    Vec3 vector(EAttribute attribute) throws GeometryException {
        Vec3 vector = ((ParameterValue.Vector) read(attribute)).value();
        if (vector.norm() > FARTHEST) {
            throw fault(attribute, "it is too large. Keep coordinates under 1e50.");
        }
        return vector;
    }

    Vec3 planePoint(EAttribute attribute) throws GeometryException {
        Vec3 point = vector(attribute);
        if (point.z() != 0) {
            throw fault(attribute, "shapes lie in the plane z = 0. Give x and y only, and add an extrusion for depth.");
        }
        return point;
    }

    /** A name, unless it is missing or blank. */
    Optional<String> name(EAttribute attribute) {
        return Optional.ofNullable(Cases.text(element, attribute)).filter(name -> !name.isBlank());
    }

    GeometryException fault(EAttribute attribute, String message) {
        return new GeometryException(element, attribute, message);
    }

    private ParameterValue read(EAttribute attribute) throws GeometryException {
        String text = Cases.text(element, attribute);
        if (text == null) {
            throw fault(attribute, "it is missing. Give it " + attribute.getName() + "=\"...\".");
        }
        try {
            return Attributes.declaration(attribute).read(text, scope);
        } catch (FormulaException e) {
            throw new GeometryException(element, attribute, e);
        }
    }
}
