package org.whitneypic.engine.setup;

/** Physical constants in SI units, from CODATA 2022. */
public final class Constants {
    /** The speed of light, m/s. */
    public static final double C = 299792458.0;

    /** The permittivity of vacuum, F/m. */
    public static final double EPS0 = 8.8541878188e-12;

    /** The permeability of vacuum, H/m. */
    public static final double MU0 = 1 / (EPS0 * C * C);

    /** The elementary charge, C. */
    public static final double QE = 1.602176634e-19;

    /** The electron's mass, kg. */
    public static final double ME = 9.1093837139e-31;

    /** The proton's mass, kg. */
    public static final double MP = 1.67262192595e-27;

    private Constants() {}
}
