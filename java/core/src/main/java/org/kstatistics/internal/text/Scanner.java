package org.kstatistics.internal.text;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.numbers.fraction.BigFraction;
import org.kstatistics.internal.numbers.FractionOrDouble;
import org.kstatistics.internal.numbers.Limit;

/** A position in text that is being parsed. White space between tokens is stepped over. */
final class Scanner {
    private static final Pattern NUMBER = Pattern.compile("(\\d++\\.?+\\d*+|\\.\\d++)(?:[eE]([+-]?+\\d++))?+");
    private static final int CHARACTERS_SHOWN = 60;
    private static final int LONGEST_PLAIN_NUMBER = 18;

    private final String text;
    private final String subject;
    private final Map<Pattern, Matcher> matchers = new HashMap<>();
    private final int end;
    private int position;

    /** The subject, such as "a polynomial", completes the message "Cannot read ... as". */
    Scanner(String text, String subject, int start, int end) {
        this.text = text;
        this.subject = subject;
        this.end = end;
        position = start;
    }

    static String quote(String text) {
        return "\"" + (text.length() > CHARACTERS_SHOWN ? text.substring(0, CHARACTERS_SHOWN) + "..." : text) + "\"";
    }

    int position() {
        return position;
    }

    boolean atEnd() {
        while (position < end && Character.isWhitespace(text.charAt(position))) {
            position++;
        }
        return position == end;
    }

    /** Whether the very next character, white space included, is this one. */
    boolean touches(char expected) {
        return position < end && text.charAt(position) == expected;
    }

    /** Whether white space precedes the next token. */
    boolean followsSpace() {
        return !atEnd() && Character.isWhitespace(text.charAt(position - 1));
    }

    boolean take(char expected) {
        boolean found = !atEnd() && touches(expected);
        position += found ? 1 : 0;
        return found;
    }

    void expect(char expected) {
        if (!take(expected)) {
            throw fault("'" + expected + "' is expected");
        }
    }

    void expectEnd() {
        if (!atEnd()) {
            throw fault("'" + Character.toString(text.codePointAt(position)) + "' is not expected");
        }
    }

    /** The match at this position, or null. */
    Matcher take(Pattern pattern) {
        Matcher matcher = matchers.computeIfAbsent(pattern, key -> key.matcher(text));
        if (atEnd() || !matcher.region(position, end).lookingAt()) {
            return null;
        }
        position = matcher.end();
        return matcher;
    }

    /** The exact value of the decimal number at this position, or null. */
    FractionOrDouble number() {
        Matcher number = take(NUMBER);
        if (number == null) {
            return null;
        }
        if (number.group(2) != null || number.group(1).length() > LONGEST_PLAIN_NUMBER) {
            double exponent = number.group(2) == null ? 0 : Double.parseDouble(number.group(2));
            Limit.DIGITS.require(
                    "The number " + quote(number.group()), number.group(1).length() + Math.abs(exponent));
        }
        BigDecimal value = new BigDecimal(number.group());
        return value.scale() <= 0
                ? FractionOrDouble.of(value.toBigInteger())
                : FractionOrDouble.of(BigFraction.of(value.unscaledValue(), BigInteger.TEN.pow(value.scale())));
    }

    SyntaxException fault(String cause) {
        return new SyntaxException(
                "Cannot read " + quote(text) + " as " + subject + ": " + cause + " at character " + (position + 1));
    }
}
