package org.kstatistics.internal.distributions;

/** Notes the first of the points asked for at which a series fails, for each of the two ways in which it can. */
public final class Faults {
    private double firstOutOfRange = Double.NaN;
    private double firstAfterFall = Double.NaN;

    void outOfRange(double point) {
        firstOutOfRange = Double.isNaN(firstOutOfRange) ? point : firstOutOfRange;
    }

    void falls(double point) {
        firstAfterFall = Double.isNaN(firstAfterFall) ? point : firstAfterFall;
    }

    /** The first point with a negative density, or a probability outside [0, 1]; NaN if there is none. */
    public double pointOutOfRange() {
        return firstOutOfRange;
    }

    /** The first point such that the series falls there, or on the way there from its centre; NaN if there is none. */
    public double pointOfFall() {
        return firstAfterFall;
    }
}
