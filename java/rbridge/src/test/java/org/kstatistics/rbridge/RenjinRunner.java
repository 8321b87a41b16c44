package org.kstatistics.rbridge;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineManager;
import javax.script.ScriptException;

/** Runs a script in the Renjin on the class path, for {@code make test-renjin}. Arguments: the script and a folder. */
public final class RenjinRunner {
    private RenjinRunner() {}

    public static void main(String[] arguments) throws IOException, ScriptException {
        ScriptEngine engine = new ScriptEngineManager().getEngineByName("Renjin");
        if (engine == null) {
            throw new IllegalStateException("RENJIN_CLASSPATH holds no Renjin script engine");
        }
        try (PrintWriter printed = new PrintWriter(Files.newBufferedWriter(Path.of(arguments[1], "printed.txt")))) {
            engine.getContext().setWriter(printed);
            engine.put("folder", arguments[1]);
            engine.eval(Files.readString(Path.of(arguments[0])));
        }
    }
}
