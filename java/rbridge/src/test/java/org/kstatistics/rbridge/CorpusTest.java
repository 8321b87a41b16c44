package org.kstatistics.rbridge;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.kstatistics.rbridge.values.RValue;
import org.kstatistics.rbridge.values.Type;

class CorpusTest {
    @TestFactory
    Stream<DynamicTest> recordedCases() {
        List<JsonObject> cases = Corpus.casesOfTheBridge().toList();
        assertEquals(1840, cases.size());
        return cases.stream()
                .map(recorded -> DynamicTest.dynamicTest(recorded.get("call").getAsString(), () -> check(recorded)));
    }

    private static void check(JsonObject recorded) {
        String function = recorded.get("fn").getAsString();
        String call = recorded.get("call").getAsString();
        JsonObject expected = recorded.getAsJsonObject("expected");
        Calls.Outcome outcome = Calls.call(function, Corpus.arguments(recorded));
        if (expected.has("error")) {
            assertNotNull(outcome.error(), call);
            assertTrue(outcome.error().contains(expected.get("error").getAsString()), call + ": " + outcome.error());
            assertFalse(outcome.error().contains("internal fault"), call);
            return;
        }
        assertNull(outcome.error(), call);
        assertEquals(expected.has("stdout") ? expected.get("stdout").getAsString() : "", outcome.printed(), call);
        RValue value = Corpus.decode(expected.get("value"));

        boolean anyStorage = recorded.get("args").toString().contains("\"int\"");
        new Comparison(call, recorded, anyStorage).check(value, outcome.value());
    }

    private record Comparison(String call, JsonObject recorded, boolean anyStorage) {
        void check(RValue want, RValue got) {
            assertTrue(
                    want.type() == got.type()
                            || anyStorage && want.type().isReal() && got.type().isReal(),
                    call);
            assertEquals(want.length(), got.length(), call);
            assertEquals(want.attributes().keySet(), got.attributes().keySet(), call);
            for (int i = 0; i < want.length(); i++) {
                if (want.type() == Type.LIST) {
                    check(want.get(i), got.get(i));
                } else if (want.type() == Type.STRING || !Double.isFinite(want.number(i))) {
                    assertEquals(want.text(i), got.text(i), call);
                } else {
                    assertEquals(want.number(i), got.number(i), Corpus.tolerance(recorded, want.number(i)), call);
                    assertEquals(want.imaginary(i), got.imaginary(i), 0, call);
                }
            }
        }
    }
}
