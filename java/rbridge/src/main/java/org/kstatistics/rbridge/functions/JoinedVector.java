package org.kstatistics.rbridge.functions;

import java.io.IOException;
import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Several vectors end to end, as the columns of a data frame are, with nothing copied. */
final class JoinedVector implements NumericVector {
    private final NavigableMap<Long, NumericVector> partsByStart = new TreeMap<>();
    private long length;

    JoinedVector(List<NumericVector> parts) {
        for (NumericVector part : parts) {
            partsByStart.put(length, part);
            length += part.length();
        }
    }

    private record Piece(NumericVector part, long from, long count) {}

    @Override
    public long length() {
        return length;
    }

    @Override
    public DoubleBuffer read(long from, int count, Window window) throws IOException {
        List<Piece> pieces = pieces(from, count);
        if (pieces.size() == 1) {
            return pieces.get(0).part.read(pieces.get(0).from, count, window);
        }
        DoubleBuffer values = DoubleBuffer.allocate(count);
        for (Piece piece : pieces) {
            values.put(piece.part.read(piece.from, (int) piece.count, window));
        }
        return values.flip();
    }

    @Override
    public boolean isShareable(long from, long count) {
        return pieces(from, count).stream().allMatch(piece -> piece.part.isShareable(piece.from, piece.count));
    }

    @Override
    public void expect(long from, int count) {
        pieces(from, count).forEach(piece -> piece.part.expect(piece.from, (int) piece.count));
    }

    private List<Piece> pieces(long from, long count) {
        List<Piece> pieces = new ArrayList<>();
        long next = from;
        while (next < from + count) {
            long start = partsByStart.floorKey(next);
            NumericVector part = partsByStart.get(start);
            long end = Math.min(from + count, start + part.length());
            pieces.add(new Piece(part, next - start, end - next));
            next = end;
        }
        return pieces;
    }
}
