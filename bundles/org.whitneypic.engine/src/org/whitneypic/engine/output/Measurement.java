package org.whitneypic.engine.output;

import java.util.List;
import java.util.OptionalDouble;

/**
 * One row of diagnostics. Energies are in J and charges in C, per metre of depth on triangles.
 *
 * @param time in s
 * @param gaussResidual the largest violation of Gauss' law at a vertex, over the largest sum of unsigned terms that a
 *     vertex has had in any measurement so far
 * @param energyResidual the violation of the energy balance in the last step, over the largest field energy in any
 *     measurement so far; empty where the scheme has no such balance
 * @param magneticResidual the largest magnetic flux out of a cell, over the largest sum of unsigned fluxes that a cell
 *     has had in any measurement so far
 * @param counts the simulated particles of each species
 * @param wallCharges the charge that each wall, and then each absorbing material, has absorbed so far
 * @param wallEnergies likewise the kinetic energy
 * @param emitted the charge that each emitter has emitted so far
 * @param probes the fields at each probe
 */
public record Measurement(
        long step,
        double time,
        double electricEnergy,
        double magneticEnergy,
        double kineticEnergy,
        double gaussResidual,
        OptionalDouble energyResidual,
        double magneticResidual,
        List<Long> counts,
        List<Double> wallCharges,
        List<Double> wallEnergies,
        List<Double> emitted,
        List<FieldValue> probes) {
    public Measurement {
        counts = List.copyOf(counts);
        wallCharges = List.copyOf(wallCharges);
        wallEnergies = List.copyOf(wallEnergies);
        emitted = List.copyOf(emitted);
        probes = List.copyOf(probes);
    }

    public Measurement withResiduals(double gauss, OptionalDouble energy, double magnetic) {
        return new Measurement(
                step,
                time,
                electricEnergy,
                magneticEnergy,
                kineticEnergy,
                gauss,
                energy,
                magnetic,
                counts,
                wallCharges,
                wallEnergies,
                emitted,
                probes);
    }
}
