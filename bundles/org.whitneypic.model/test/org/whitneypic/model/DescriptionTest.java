package org.whitneypic.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.ENamedElement;
import org.eclipse.emf.ecore.EOperation;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.whitneypic.model.parameter.Attributes;
import org.whitneypic.model.parameter.ParameterDeclaration;
import org.whitneypic.model.parameter.ParameterType;
import org.whitneypic.model.pic.LengthUnit;
import org.whitneypic.model.pic.MeshFile;
import org.whitneypic.model.pic.PicFactory;
import org.whitneypic.model.pic.PicPackage;
import org.whitneypic.model.pic.PicPackage.Literals;

/** The model says enough of itself for a form to be built from it. */
class DescriptionTest {

    @Test
    void everyPartOfTheModelHasALabelAndHelp() {
        PicPackage.eINSTANCE.eAllContents().forEachRemaining(part -> {
            if (part instanceof ENamedElement named && !(part instanceof EOperation)) {
                assertFalse(Description.of(named).label().isBlank(), named.getName());
                assertTrue(Description.of(named).help().endsWith("."), named.getName());
            }
            if (part instanceof EAttribute attribute) {
                String type = EcoreUtil.getAnnotation(attribute, Description.ANNOTATION, "type");
                assertTrue(type == null || ParameterType.named(type).isPresent(), type);
            }
        });
    }

    @Test
    void theModelIsValidEcore() {
        Diagnostic diagnostic = Diagnostician.INSTANCE.validate(PicPackage.eINSTANCE);
        assertEquals(Diagnostic.OK, diagnostic.getSeverity(), diagnostic.toString());
    }

    @Test
    void anAttributeDeclaresItsTypeUnitDefaultAndBounds() {
        ParameterDeclaration mass = Attributes.declaration(Literals.SPECIES__MASS);
        assertEquals(List.of(ParameterType.NUMBER, "kg", true), List.of(mass.type(), mass.unit(), mass.required()));
        assertEquals("above 0", mass.range().inWords());
        ParameterDeclaration pusher = Attributes.declaration(Literals.RUN_CONFIGURATION__PUSHER);
        assertEquals(List.of("boris", "classical", "higuera-cary"), pusher.choices());
        assertEquals(Optional.of("boris"), pusher.defaultValue());
    }

    @Test
    void lengthUnitsAreTheirFractionsOfAMetre() {
        MeshFile mesh = PicFactory.eINSTANCE.createMeshFile();
        List<Double> factors = LengthUnit.VALUES.stream()
                .map(unit -> {
                    mesh.setUnit(unit);
                    return mesh.metresPerUnit();
                })
                .toList();
        assertEquals(List.of(1.0, 0.01, 0.001, 0.000001), factors);
    }
}
