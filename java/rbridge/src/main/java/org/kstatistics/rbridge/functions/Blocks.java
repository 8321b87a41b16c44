package org.kstatistics.rbridge.functions;

import java.nio.DoubleBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.kstatistics.internal.sums.Sample;
import org.kstatistics.rbridge.values.RValue;

/** Fetches ranges of the vectors that R holds for one call. Short ranges share a block, since each block has a cost. */
final class Blocks {
    private final Host host;

    // A range passes through these in turn.
    private final List<Range> wanted = new ArrayList<>();
    private final Deque<List<Range>> asked = new ArrayDeque<>();
    private final Map<Range, DoubleBuffer> arrived = new HashMap<>();

    private final Set<Range> unread = new HashSet<>();

    Blocks(Host host) {
        this.host = host;
    }

    private record Range(int vector, long from, int count) {}

    /** The vector that R knows by this number. */
    NumericVector vector(int number, long length) {
        return new NumericVector() {
            @Override
            public long length() {
                return length;
            }

            @Override
            public DoubleBuffer read(long from, int count, Window window) {
                return count == 0 ? DoubleBuffer.allocate(0) : take(new Range(number, from, count));
            }

            @Override
            public boolean isShareable(long from, long count) {
                return false;
            }

            @Override
            public void expect(long from, int count) {
                if (count > 0) {
                    want(new Range(number, from, count));
                }
            }
        };
    }

    private void want(Range range) {
        if (unread.add(range)) {
            wanted.add(range);
        }
    }

    private DoubleBuffer take(Range range) {
        want(range);
        if (!wanted.isEmpty()) {
            ask();
        }
        while (!arrived.containsKey(range)) {
            double[] block = host.nextBlock();
            int start = 0;
            for (Range part : asked.remove()) {
                arrived.put(part, DoubleBuffer.wrap(block, start, part.count));
                start += part.count;
            }
        }
        unread.remove(range);
        return arrived.remove(range);
    }

    private void ask() {
        List<List<Range>> blocks = new ArrayList<>();
        long room = 0;
        for (Range range : wanted) {
            if (range.count > room) {
                blocks.add(new ArrayList<>());
                room = Sample.CHUNK_VALUES;
            }
            blocks.get(blocks.size() - 1).add(range);
            room -= range.count;
        }
        wanted.clear();
        asked.addAll(blocks);
        host.askForData(RValue.list(blocks.stream().map(Blocks::describe).toList()));
    }

    private static RValue describe(List<Range> block) {
        Map<String, RValue> fields = new LinkedHashMap<>();
        fields.put("number", each(block, Range::vector));
        fields.put("first", each(block, range -> range.from + 1));
        fields.put("last", each(block, range -> range.from + range.count));
        return RValue.fields(fields);
    }

    private static RValue each(List<Range> block, ToDoubleFunction<Range> field) {
        return RValue.of(block.stream().mapToDouble(field).toArray());
    }
}
