package dev.runoff.table;

import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** The parts of a form, in order. A part can be read only until the next is asked for. */
public interface FormParts {
    /** {@code file} is the name of the file, without its folder. */
    record Part(String field, @Nullable String file, InputStream content) {}

    /** Null after the last. */
    @Nullable
    Part next() throws IOException;
}
