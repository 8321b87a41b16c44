package org.kstatistics.internal.text;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.apache.commons.numbers.gamma.Gamma;
import org.kstatistics.internal.numbers.Budget;
import org.kstatistics.internal.numbers.FractionOrDouble;
import org.kstatistics.internal.numbers.Integers;
import org.kstatistics.internal.numbers.Limit;
import org.kstatistics.internal.numbers.Sequences;

/** The constants and functions that {@link Arithmetic} knows. */
final class RealFunctions {
    private RealFunctions() {}

    /** Empty if there is no such function of so many arguments. The task names the text, for messages. */
    static Optional<FractionOrDouble> apply(String name, List<FractionOrDouble> arguments, String task) {
        FractionOrDouble x = arguments.isEmpty() ? FractionOrDouble.ONE : arguments.get(0);
        return Optional.ofNullable(
                switch (name + "/" + arguments.size()) {
                    case "pi/0" -> FractionOrDouble.approximately(Math.PI);
                    case "Inf/0" -> FractionOrDouble.approximately(Double.POSITIVE_INFINITY);
                    case "NaN/0" -> FractionOrDouble.approximately(Double.NaN);
                    case "abs/1" -> x.abs();
                    case "sqrt/1" -> root(x);
                    case "exp/1" -> FractionOrDouble.computed(Math.exp(x.doubleValue()));
                    case "log/1" -> FractionOrDouble.computed(Math.log(x.doubleValue()));
                    case "log/2" ->
                        FractionOrDouble.computed(Math.log(x.doubleValue())
                                / Math.log(arguments.get(1).doubleValue()));
                    case "sin/1" -> FractionOrDouble.computed(Math.sin(x.doubleValue()));
                    case "cos/1" -> FractionOrDouble.computed(Math.cos(x.doubleValue()));
                    case "factorial/1" -> factorial(x, task);
                    case "gamma/1" -> factorial(x.add(FractionOrDouble.ONE.negate()), task);
                    case "choose/2" -> choose(x, Math.rint(arguments.get(1).doubleValue()), task);
                    default -> null;
                });
    }

    static FractionOrDouble power(FractionOrDouble base, FractionOrDouble exponent, String task) {
        double rough = Math.pow(base.doubleValue(), exponent.doubleValue());
        if (!base.isExact() || !exponent.isWhole() || base.signum() == 0) {
            return base.isOne() ? base : FractionOrDouble.computed(rough);
        }
        BigInteger times = exponent.fraction().getNumerator();
        if (base.abs().isOne()) {
            return times.testBit(0) ? base : FractionOrDouble.ONE;
        }
        double digits = base.digits() * Math.abs(exponent.doubleValue());
        if (digits > Budget.current().allowed(Limit.DIGITS) && Double.isFinite(rough)) {
            return FractionOrDouble.approximately(rough);
        }
        Limit.DIGITS.require(task, digits);
        int count = times.abs().intValueExact();
        FractionOrDouble power = FractionOrDouble.of(BigFraction.of(
                base.fraction().getNumerator().pow(count),
                base.fraction().getDenominator().pow(count)));
        return times.signum() < 0 ? FractionOrDouble.ONE.divide(power) : power;
    }

    private static FractionOrDouble root(FractionOrDouble x) {
        if (x.isExact() && x.signum() >= 0 && x.digits() < Sequences.DOUBLE_DIGITS) {
            BigFraction root = BigFraction.of(
                    x.fraction().getNumerator().sqrt(),
                    x.fraction().getDenominator().sqrt());
            if (root.multiply(root).equals(x.fraction())) {
                return FractionOrDouble.of(root);
            }
        }
        return FractionOrDouble.computed(Math.sqrt(x.doubleValue()));
    }

    private static FractionOrDouble factorial(FractionOrDouble x, String task) {
        if (!x.isWhole() || x.signum() < 0) {
            return FractionOrDouble.computed(
                    Gamma.value(x.add(FractionOrDouble.ONE).doubleValue()));
        }
        Limit.DIGITS.require(task, Integers.factorialDigits(x.doubleValue()));
        return FractionOrDouble.of(Integers.factorial((int) x.doubleValue()));
    }

    /** As in R: n is any number, and k is rounded. */
    private static FractionOrDouble choose(FractionOrDouble n, double k, String task) {
        boolean natural = n.isWhole() && n.signum() >= 0;
        double factors = natural ? Math.min(k, n.doubleValue() - k) : k;
        if (!(factors >= 0)) {
            return FractionOrDouble.computed(Double.isNaN(factors) ? factors : 0);
        }
        Limit.DIGITS.require(task, "up to ", factors * (n.digits() + Math.log10(factors + 1)));
        FractionOrDouble value = FractionOrDouble.ONE;
        for (int i = 0; i < factors; i++) {
            Budget.current().checkpoint();
            value = value.multiply(n.add(FractionOrDouble.computed(-i)).divide(FractionOrDouble.computed(i + 1)));
        }
        return value;
    }
}
