package org.kstatistics.internal.tables;

/**
 * How the caller treats missing values.
 *
 * @param mark the NaN that stands for a result of too few data, or of data that hold this very NaN, such as R's NA
 * @param dropped whether every NaN is left out of the data
 */
public record Missing(double mark, boolean dropped) {
    /** Arithmetic may change a NaN's upper bits, but keeps the lower. */
    boolean isMark(double nan) {
        return (int) Double.doubleToRawLongBits(nan) == (int) Double.doubleToRawLongBits(mark);
    }
}
