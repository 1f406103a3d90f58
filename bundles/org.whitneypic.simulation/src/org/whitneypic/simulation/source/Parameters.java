package org.whitneypic.simulation.source;

import java.nio.file.Path;
import java.util.List;

/**
 * A source's parameters, with formulas evaluated and defaults filled in. Not for plug-ins to implement.
 *
 * <p>There is one method for each type that {@code plugin.xml} can declare. Asking for a parameter that is not
 * declared, is declared with another type or has no value is the plug-in's error, and throws
 * {@link IllegalArgumentException}. Numbers are always finite.
 */
public interface Parameters {

    /**
     * {@return whether a parameter has a value, from the case or by default} Only an optional one can lack it.
     *
     * @param name the parameter's name
     */
    boolean has(String name);

    /**
     * {@return a parameter of type <code>number</code>}
     *
     * @param name the parameter's name
     */
    double number(String name);

    /**
     * {@return a parameter of type <code>integer</code>}
     *
     * @param name the parameter's name
     */
    long integer(String name);

    /**
     * {@return a parameter of type <code>flag</code>}
     *
     * @param name the parameter's name
     */
    boolean flag(String name);

    /**
     * {@return a parameter of type <code>text</code> or <code>choice</code>}
     *
     * @param name the parameter's name
     */
    String text(String name);

    /**
     * {@return a parameter of type <code>vector</code>} Its z is 0 if the case gives two components.
     *
     * @param name the parameter's name
     */
    Vector3 vector(String name);

    /**
     * {@return a parameter of type <code>rows</code>: at least one row of numbers} The case separates rows by
     * semicolons, and they may differ in length.
     *
     * @param name the parameter's name
     */
    List<double[]> rows(String name);

    /**
     * {@return a parameter of type <code>field</code>: a formula that may use x, y, z and t}
     *
     * @param name the parameter's name
     */
    Field field(String name);

    /**
     * {@return a parameter of type <code>file</code>: a file that exists} The run's summary records its hash.
     *
     * @param name the parameter's name
     */
    Path file(String name);

    /**
     * {@return the cells of a parameter of type <code>region</code>, in a fixed order}
     *
     * @param name the parameter's name
     */
    Iterable<Cell> region(String name);

    /**
     * {@return the facets of a parameter of type <code>facet-group</code>, in a fixed order} Of a facet inside the mesh
     * it has both sides, except one that lies in an absorbing material.
     *
     * @param name the parameter's name
     */
    List<Facet> facets(String name);

    /**
     * {@return the particles of the species that a parameter of type <code>species</code> names} That species is loaded
     * first; species that need each other to load are refused.
     *
     * @param name the parameter's name
     */
    Population species(String name);
}
