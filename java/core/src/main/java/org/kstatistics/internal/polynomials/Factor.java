package org.kstatistics.internal.polynomials;

import org.kstatistics.LimitExceededException;
import org.kstatistics.internal.partitions.Index;

/**
 * A power of a variable: {@code g[1,0]^2}, {@code y^2}, or in brackets, {@code (y1^2)}.
 *
 * @param subscript empty if there is none
 */
public record Factor(String name, String subscript, int power, boolean bracketed) {
    public static Factor indexed(String name, Index subscript, int power) {
        return new Factor(name, subscript.join(','), power, false);
    }

    public static Factor plain(String name, int power) {
        return new Factor(name, "", power, false);
    }

    static Factor bracketed(String name, int power) {
        return new Factor(name, "", power, true);
    }

    /** The variable without its power. */
    public String variable() {
        return subscript.isEmpty() ? name : name + "[" + subscript + "]";
    }

    public Factor withPower(long other) {
        if (other != (int) other) {
            throw new LimitExceededException("The power " + other + " is past the fixed limit of " + Integer.MAX_VALUE);
        }
        return new Factor(name, subscript, (int) other, bracketed);
    }
}
