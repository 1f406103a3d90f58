package org.whitneypic.simulation.table;

import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import org.whitneypic.engine.setup.Constants;

/** What a column measures, with the units in which programs write it. */
public enum Quantity {
    LENGTH(
            "m, cm, mm, um, nm and in",
            Map.ofEntries(
                    Map.entry("m", 1.0),
                    Map.entry("metre", 1.0),
                    Map.entry("meter", 1.0),
                    Map.entry("cm", 1e-2),
                    Map.entry("mm", 1e-3),
                    Map.entry("um", 1e-6),
                    Map.entry("micron", 1e-6),
                    Map.entry("nm", 1e-9),
                    Map.entry("in", 0.0254),
                    Map.entry("inch", 0.0254),
                    Map.entry("mil", 2.54e-5))),
    ELECTRIC(
            "V/m, kV/m, MV/m, V/cm, kV/cm, V/mm and kV/mm",
            Map.ofEntries(
                    Map.entry("v/m", 1.0),
                    Map.entry("volt/metre", 1.0),
                    Map.entry("kv/m", 1e3),
                    Map.entry("MV/m", 1e6),
                    Map.entry("mV/m", 1e-3),
                    Map.entry("v/cm", 1e2),
                    Map.entry("kv/cm", 1e5),
                    Map.entry("v/mm", 1e3),
                    Map.entry("kv/mm", 1e6))),
    FLUX_DENSITY(
            "T, mT, uT, G and kG",
            Map.of(
                    "t", 1.0, "tesla", 1.0, "vs/m2", 1.0, "wb/m2", 1.0, "mt", 1e-3, "ut", 1e-6, "g", 1e-4, "gauss",
                    1e-4, "kg", 0.1, "kgauss", 0.1)),
    /** H, which is read as the B that it has in vacuum. */
    FIELD_STRENGTH(
            "A/m, kA/m and Oe", Map.of("a/m", Constants.MU0, "ka/m", 1e3 * Constants.MU0, "oe", 1e-4, "oersted", 1e-4)),
    SPEED("m/s, km/s and c", Map.of("m/s", 1.0, "km/s", 1e3, "c", Constants.C)),
    /** Of a particle, which on triangles is per metre of depth. */
    WEIGHT("1, - and 1/m", Map.of("1", 1.0, "-", 1.0, "1/m", 1.0));

    private final String usual;
    private final Map<String, Double> factors;

    Quantity(String usual, Map<String, Double> factors) {
        this.usual = usual;
        this.factors = factors;
    }

    /** The units that are written most, as a phrase. */
    public String usualUnits() {
        return usual;
    }

    /** The factor from a unit, however it is spelled, to SI; for H, to T. */
    public OptionalDouble factor(String unit) {
        String plain = unit.replaceAll("[\\s.*^·]", "")
                .replaceAll("[\u00b5\u03bc]", "u")
                .replace('²', '2');
        Double factor = factors.getOrDefault(plain, factors.get(plain.toLowerCase(Locale.ROOT)));
        return factor == null ? OptionalDouble.empty() : OptionalDouble.of(factor);
    }
}
