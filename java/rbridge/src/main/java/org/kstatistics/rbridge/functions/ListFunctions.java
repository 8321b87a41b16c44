package org.kstatistics.rbridge.functions;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kstatistics.internal.numbers.Budget;
import org.kstatistics.internal.partitions.Cursor;
import org.kstatistics.internal.partitions.Listing;
import org.kstatistics.internal.partitions.Permutations;
import org.kstatistics.rbridge.values.RValue;
import org.kstatistics.rbridge.values.Type;
import org.kstatistics.rbridge.values.Vectors;

/** The functions that rearrange the elements of any vector or list. A multiset is a list of (elements, count) pairs. */
final class ListFunctions {
    private ListFunctions() {}

    static RValue nPerm(Call call) {
        RValue elements =
                call.argument(0, "L").present("The vector/list is empty").value();
        if (elements.length() == 1) {
            return elements;
        }
        Listing<int[]> orders = Permutations.of(keys(elements));
        orders.extent().describing(orders.extent().task(), elements.weight()).requireRoom();
        return call.list(orders.whole().map(order -> Vectors.select(elements, order)));
    }

    static RValue list2Set(Call call) {
        return call.list(distinct(call.argument(0, "v").value().items()).map(Tally::element));
    }

    static RValue list2m(Call call) {
        return call.list(distinct(call.argument(0, "v").value().items())
                .map(tally -> RValue.list(tally.element, RValue.of(tally.count))));
    }

    static RValue m2Set(Call call) {
        List<RValue> elements = new ArrayList<>();
        for (Argument pair : call.argument(0, "v").items()) {
            if (pair.value().length() == 0) {
                throw pair.mustBe("a list of elements and their count");
            }
            elements.addAll(pair.value().get(0).items());
        }
        return call.list(distinct(elements).map(Tally::element));
    }

    /** A list matches in any order, and a vector only in its own, as in the original. */
    static RValue mCoeff(Call call) {
        Argument wanted = call.argument(0, "v").present(Messages.FIRST_MISSING);
        Argument multiset = call.argument(1, "L");
        Function<RValue, Object> identify = elements -> wanted.isList()
                ? keys(elements).stream().collect(Collectors.groupingBy(key -> key, Collectors.counting()))
                : keys(elements);
        Object key = identify.apply(wanted.value());
        for (RValue pair : pairs(multiset.require(!multiset.isNull(), Messages.SECOND_MISSING))) {
            if (pair.get(0).length() == wanted.value().length()
                    && identify.apply(pair.get(0)).equals(key)) {
                return pair.get(1);
            }
        }
        return RValue.of(0);
    }

    static RValue mpCart(Call call) {
        Argument first = call.argument(0, "M1");
        Argument second = call.argument(1, "M2");
        first.require(!first.isNull(), Messages.FIRST_MISSING);
        second.require(!second.isNull(), Messages.SECOND_MISSING);
        List<RValue> left = pairs(first);
        List<RValue> right = pairs(second);
        return call.list(choices(List.of(first.value(), second.value())).map(choice -> {
            RValue a = left.get(choice.get(0));
            RValue b = right.get(choice.get(1));
            return RValue.list(Vectors.concat(a.get(0), b.get(0)), product(a.get(1), b.get(1)));
        }));
    }

    /** Sets are joined from the left. A list is extended by the next element; anything else is paired with it. */
    static RValue pCart(Call call) {
        Argument list = call.argument(0, "L");
        List<RValue> sets = list.value().items();
        if (sets.isEmpty()) {
            throw list.mustBe("a list of at least one set");
        }
        if (sets.size() == 1) {
            return RValue.list(sets);
        }
        return call.list(choices(sets).map(choice -> {
            RValue first = sets.get(0).get(choice.get(0));
            RValue tuple = first.type() == Type.LIST ? first : Vectors.select(sets.get(0), choice.get(0));
            for (int i = 1; i < sets.size(); i++) {
                Budget.current().checkpoint();
                RValue start = i == 1 || tuple.type() == Type.LIST ? tuple : RValue.list(tuple);
                tuple = Vectors.concat(start, Vectors.select(sets.get(i), choice.get(i)));
            }
            return tuple;
        }));
    }

    private record Tally(RValue element, int count) {}

    private static Cursor<Tally> distinct(List<RValue> elements) {
        Map<Object, Tally> tallies = new LinkedHashMap<>();
        for (RValue element : elements) {
            tallies.merge(
                    Vectors.key(element),
                    new Tally(element, 1),
                    (first, next) -> new Tally(first.element, first.count + 1));
        }
        return Cursor.over(tallies.values());
    }

    private static List<Object> keys(RValue elements) {
        return elements.items().stream().map(Vectors::key).toList();
    }

    private static List<RValue> pairs(Argument multiset) {
        for (Argument pair : multiset.items()) {
            if (pair.value().length() < 2) {
                throw pair.mustBe("a list of elements and their count");
            }
        }
        return multiset.value().items();
    }

    /** Every choice of one position in each set, the last varying fastest. */
    private static Cursor<List<Integer>> choices(List<RValue> sets) {
        double count = 1;
        double width = 0;
        for (RValue set : sets) {
            count = set.length() == 0 ? 0 : count * set.length();
            width += set.weight() / Math.max(1, set.length());
        }
        Listing.Extent extent = new Listing.Extent("The product of " + sets.size() + " sets", count, true, width);
        IntFunction<Cursor<Integer>> positions =
                i -> Cursor.over(() -> IntStream.range(0, sets.get(i).length()).iterator());
        return new Listing<>(extent, () -> Cursor.product(sets.size(), positions)).whole();
    }

    private static RValue product(RValue left, RValue right) {
        for (RValue count : List.of(left, right)) {
            if (!count.type().isReal() || count.length() != 1) {
                throw new IllegalArgumentException(
                        "Each count in 'M1' and 'M2' must be one number, but one is " + Argument.shown(count));
            }
        }
        double product = left.number(0) * right.number(0);
        boolean whole =
                left.type() != Type.DOUBLE && right.type() != Type.DOUBLE && Math.abs(product) <= Integer.MAX_VALUE;
        return whole ? RValue.integers((int) product) : RValue.of(product);
    }
}
