package org.kstatistics.rbridge.values;

import java.nio.charset.StandardCharsets;

/** One R string. It keeps its bytes and their declared encoding, so that it goes back to R as it came. */
record Chars(int encoding, byte[] bytes) {
    static final int BYTES = 1 << 1;
    static final int LATIN1 = 1 << 2;
    static final int UTF8 = 1 << 3;
    static final int ASCII = 1 << 6;
    static final Chars NA = new Chars(0, null);

    static Chars of(String text) {
        if (text == null) {
            return NA;
        }
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        return new Chars(bytes.length == text.length() ? ASCII : UTF8, bytes);
    }

    /** Null for NA. Bytes that are not UTF-8 are read as Latin-1, which keeps different strings different. */
    String text() {
        if (bytes == null) {
            return null;
        }
        String text = new String(bytes, StandardCharsets.UTF_8);
        boolean utf8 = encoding == UTF8 || encoding != LATIN1 && text.indexOf('\uFFFD') < 0;
        return utf8 ? text : new String(bytes, StandardCharsets.ISO_8859_1);
    }
}
