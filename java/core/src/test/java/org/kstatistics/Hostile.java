package org.kstatistics;

import java.util.Random;

/** Kinds of data on which floating point goes wrong. */
public enum Hostile {
    PLAIN,
    OFFSET,
    CONSTANT,
    SYMMETRIC,
    NEARLY_SYMMETRIC,
    OUTLIER,
    SORTED,
    COUNTS,
    WIDE,
    HUGE,
    TINY;

    public double[] values(Random random, int count) {
        double[] x = new double[count];
        for (int i = 0; i < count; i++) {
            double z = random.nextGaussian();
            x[i] = switch (this) {
                case PLAIN -> z;
                case OFFSET -> 1e12 + z;
                case CONSTANT -> 0.1;
                case SYMMETRIC -> i % 2 == 0 ? z : -x[i - 1];
                case NEARLY_SYMMETRIC -> i % 2 == 0 ? z : -x[i - 1] + 1e-13 * z;
                case OUTLIER -> i == count / 3 ? 1e15 : z;
                case SORTED -> i * (double) i + z;
                case COUNTS -> random.nextInt(4);
                case WIDE -> Math.scalb(z, random.nextInt(-90, 90));
                case HUGE -> Double.MAX_VALUE * Math.tanh(z);
                case TINY -> Double.MIN_NORMAL * z;
            };
        }
        return x;
    }

    public double[][] rows(Random random, int count, int variables) {
        double[][] rows = new double[count][variables];
        for (int j = 0; j < variables; j++) {
            double[] column = values(random, count);
            for (int i = 0; i < count; i++) {
                rows[i][j] = column[i];
            }
        }
        return rows;
    }

    /** From one to three non-zero multi-indices whose orders sum to the given one. */
    public static int[][] factors(Random random, int order, int variables) {
        int[][] factors = new int[1 + random.nextInt(Math.min(3, order))][variables];
        for (int i = 0; i < order; i++) {
            factors[i < factors.length ? i : random.nextInt(factors.length)][random.nextInt(variables)]++;
        }
        return factors;
    }
}
