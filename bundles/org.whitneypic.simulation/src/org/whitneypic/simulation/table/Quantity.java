package org.whitneypic.simulation.table;

import java.util.Locale;
import java.util.Map;
import org.whitneypic.engine.setup.Constants;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Place;
import org.whitneypic.io.Suggestions;

/** What a column measures, with the units in which programs write it. */
enum Quantity {
    LENGTH(
            "m, cm, mm, um and in",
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
            Map.of(
                    "v/m",
                    1.0,
                    "volt/metre",
                    1.0,
                    "kv/m",
                    1e3,
                    "MV/m",
                    1e6,
                    "mV/m",
                    1e-3,
                    "v/cm",
                    1e2,
                    "kv/cm",
                    1e5,
                    "v/mm",
                    1e3,
                    "kv/mm",
                    1e6)),
    FLUX_DENSITY(
            "T, mT, uT, G and kG",
            Map.of(
                    "t", 1.0, "tesla", 1.0, "vs/m2", 1.0, "wb/m2", 1.0, "mt", 1e-3, "ut", 1e-6, "g", 1e-4, "gauss",
                    1e-4, "kg", 0.1, "kgauss", 0.1)),
    /** H, which is read as the B that it has in vacuum. */
    FIELD_STRENGTH(
            "A/m, kA/m and Oe", Map.of("a/m", Constants.MU0, "ka/m", 1e3 * Constants.MU0, "oe", 1e-4, "oersted", 1e-4));

    private final String usual;
    private final Map<String, Double> factors;

    Quantity(String usual, Map<String, Double> factors) {
        this.usual = usual;
        this.factors = factors;
    }

    /** The factor from a column's unit to metres, V/m or T. */
    double factor(String unit, String column, Place header) throws InputException {
        String plain = unit.replaceAll("[\\s.*^·]", "")
                .replaceAll("[\u00b5\u03bc]", "u")
                .replace('²', '2');
        Double factor = factors.getOrDefault(plain, factors.get(plain.toLowerCase(Locale.ROOT)));
        if (factor == null) {
            throw new InputException(
                    header,
                    "column " + column + " is in " + Suggestions.quote(unit)
                            + ", which is none of " + usual + ". Export it in one of these, or state the units in the"
                            + " table's columns attribute, as in \"x[mm] y[mm] Bz[G]\".");
        }
        return factor;
    }
}
