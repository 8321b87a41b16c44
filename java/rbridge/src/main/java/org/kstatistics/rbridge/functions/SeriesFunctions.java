package org.kstatistics.rbridge.functions;

import java.util.Arrays;
import java.util.List;
import org.kstatistics.internal.numbers.Dyadic;
import org.kstatistics.internal.numbers.Quotient;
import org.kstatistics.internal.partitions.Conversion;
import org.kstatistics.internal.partitions.Index;
import org.kstatistics.internal.polynomials.BellValues;
import org.kstatistics.internal.polynomials.Convolution;
import org.kstatistics.internal.text.Arithmetic;
import org.kstatistics.rbridge.values.RValue;
import org.kstatistics.rbridge.values.Type;

/** The functions from numbers to numbers. */
final class SeriesFunctions {
    private SeriesFunctions() {}

    /** A fourth argument says that 'v' was left out, so that R need not make its default of n ones. */
    static RValue evaluateBell(Call call) {
        Argument order = call.argument(0, "n");
        int n = order.require(order.whole() >= 0, Messages.FIRST_NEGATIVE).whole();
        int parts = FamilyFunctions.parts(call);
        Numbers numbers = new Numbers();
        if (call.argument(3, "default").flag()) {
            return numbers.write(Quotient.of(BellValues.of(n, parts, i -> Dyadic.ONE)));
        }
        Dyadic[] values = bellValues(call.argument(2, "v"), n, BellValues.valuesNeeded(n, parts), numbers);
        return numbers.write(Quotient.of(BellValues.of(n, parts, i -> values[i - 1])));
    }

    static RValue bellTriangle(Call call) {
        int n = call.argument(0, "n").positive();
        BellValues.requireTimeForTriangle(n);
        Numbers numbers = new Numbers();
        Dyadic[] values = bellValues(call.argument(1, "v"), n, n, numbers);
        RValue[] columns = new RValue[n];
        BellValues.forEachColumn(n, i -> values[i - 1], (column, k) -> {
            Dyadic[] padded = Dyadic.zeros(n);
            System.arraycopy(column, 0, padded, k - 1, column.length);
            columns[k - 1] = numbers.write(padded);
        });
        return RValue.list(columns);
    }

    static RValue convert(Argument given, Conversion conversion) {
        if (given.value().length() == 0 || given.isList()) {
            throw given.mustBe("a numeric vector or array");
        }
        Numbers numbers = new Numbers();
        Dyadic[] values = numbers.read(given);
        RValue dim = given.value().attribute("dim");
        if (dim == RValue.NULL) {
            return numbers.write(conversion.fromOrderOne(values));
        }
        Index corner = Index.of(Arrays.stream(dim.numbers())
                .mapToInt(length -> (int) length - 1)
                .toArray());
        return numbers.write(conversion.fromOrderZero(corner, values))
                .with("dim", dim)
                .with("dimnames", given.value().attribute("dimnames"));
    }

    static RValue pPoly(Call call) {
        Argument list = call.argument(0, "L").present(Messages.MISSING);
        Numbers numbers = new Numbers();
        List<Dyadic[]> factors = list.items().stream().map(numbers::read).toList();
        Dyadic[] product = Convolution.product(factors);
        return factors.size() == 1 ? list.value().get(0) : numbers.write(product);
    }

    private static Dyadic[] bellValues(Argument values, int n, int needed, Numbers numbers) {
        if (values.value().length() < needed) {
            throw new IllegalArgumentException("The length of the data vector is less than " + n + ": 'v' has "
                    + values.value().length() + " values, and " + needed + " are needed");
        }
        return numbers.read(values.value().type() == Type.STRING ? evaluated(values, needed) : values, needed);
    }

    /** The original pastes the values into text, so it takes them as text too. */
    private static Argument evaluated(Argument texts, int count) {
        double[] values = new double[count];
        Arrays.setAll(values, i -> Arithmetic.evaluate(texts.item(i).string()).doubleValue());
        return new Argument(texts.name(), RValue.of(values));
    }
}
