package org.kstatistics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.zip.CRC32C;
import org.junit.jupiter.api.Test;

class AccumulatorBytesTest {
    /** What the committed sample holds, at order 3. */
    private static final double[][] ROWS = {{1.5, -2}, {0.1, 1e9}, {-7, 3}, {4, Double.NaN}};

    private static byte[] sample() throws IOException {
        String text = Files.readString(Path.of("src/test/resources/accumulator-format-1.hex"));
        return HexFormat.of().parseHex(text.replaceAll("#.*|\\s", ""));
    }

    private static String refusal(byte[] bytes) {
        return assertThrows(IllegalArgumentException.class, () -> Accumulator.fromBytes(bytes))
                .getMessage();
    }

    @Test
    void formatOneIsReadWhole() throws IOException {
        Accumulator stored = Accumulator.fromBytes(sample());
        assertEquals(List.of(3, 2, 4L), List.of(stored.order(), stored.variables(), stored.count()));
        assertEquals(KStatistics.nKM(new int[] {3, 0}, ROWS), stored.nKM(3, 0));
        assertEquals(Double.NaN, stored.nKM(1, 1));
        stored.remove(ROWS[3]);
        for (int i = 0; i <= 3; i++) {
            assertEquals(KStatistics.nKM(new int[] {i, 3 - i}, Arrays.copyOf(ROWS, 3)), stored.nKM(i, 3 - i));
        }
    }

    @Test
    void formatOneIsWritten() throws IOException {
        assertArrayEquals(sample(), Accumulator.create(3, 2).acceptRows(ROWS).toBytes());
    }

    @Test
    void everyTruncationAndFlippedBitIsRefused() throws IOException {
        byte[] bytes = sample();
        for (int i = 0; i < bytes.length; i++) {
            assertTrue(refusal(Arrays.copyOf(bytes, i)).contains("truncated"));
            for (int bit = 0; bit < Byte.SIZE; bit++) {
                byte[] flipped = bytes.clone();
                flipped[i] ^= (byte) (1 << bit);
                assertTrue(refusal(flipped).contains("not a readable accumulator"));
            }
        }
        assertTrue(refusal(ByteBuffer.wrap(bytes).putInt(4, 2).array()).contains("newer"));
    }

    @Test
    void damageUnderARightChecksumGivesAResultOrARefusal() throws IOException {
        Random random = new Random(4);
        byte[] sample = sample();
        int refused = 0;
        for (int trial = 0; trial < 5000; trial++) {
            byte[] bytes = sample.clone();
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
            CRC32C crc = new CRC32C();
            crc.update(bytes, 0, bytes.length - 4);
            ByteBuffer.wrap(bytes).putInt(bytes.length - 4, (int) crc.getValue());
            try {
                Accumulator.fromBytes(bytes).nKM(3, 0);
            } catch (IllegalArgumentException e) {
                refused++;
            }
        }
        assertTrue(refused > 0 && refused < 5000);
    }
}
