package org.kstatistics.rbridge.functions;

import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.kstatistics.internal.sums.Sample;

/** A sample whose columns lie in R's vectors. */
record Strips(List<RowPass.Strip> strips, long size, int variables) implements Sample {
    boolean isShareable() {
        return pass().isShareable();
    }

    @Override
    public List<Consumer<Reader>> shares(int most) {
        RowPass pass = pass();
        return Collections.nCopies(pass.isShareable() ? most : 1, pass::readRest);
    }

    @Override
    public void read(Reader reader) {
        pass().readRest(reader);
    }

    private RowPass pass() {
        return new RowPass(strips, size, variables);
    }
}
