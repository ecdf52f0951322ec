package dev.runoff.report.html;

import static java.util.Objects.requireNonNull;

import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.MustacheException;
import com.samskivert.mustache.Template;
import dev.runoff.work.Deadline;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Streams a document through the templates in the folder report of the resources. */
public final class HtmlWriter {
    /** The file needs nothing but its own style sheet, so it may load and run nothing else. */
    public static final String POLICY = "default-src 'none'; style-src 'unsafe-inline'";

    private static final Mustache.Compiler COMPILER = Mustache.compiler().withLoader(HtmlWriter::open);
    private static final Template DOCUMENT = template("document");
    private static final Map<Class<?>, Template> PARTS = Stream.of(Part.class.getPermittedSubclasses())
            .collect(Collectors.toUnmodifiableMap(
                    kind -> kind, kind -> template(kind.getSimpleName().toLowerCase(Locale.ROOT))));

    private HtmlWriter() {}

    public static void write(Document document, OutputStream out) throws IOException {
        Writer writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
        Mustache.Lambda part = new Mustache.Lambda() {
            @Override
            public void execute(Template.Fragment fragment, Writer to) {
                Deadline.check();
                Object shown = fragment.context();
                requireNonNull(PARTS.get(shown.getClass())).execute(shown, Map.of("part", this), to);
            }
        };
        try {
            DOCUMENT.execute(document, Map.of("part", part, "policy", POLICY), writer);
        } catch (MustacheException failure) {
            // The engine wraps a caller's hanging up, which is no fault of the service.
            if (failure.getCause() instanceof IOException broken) {
                throw broken;
            }
            throw failure;
        }
        writer.flush();
    }

    private static Template template(String name) {
        try (Reader source = open(name)) {
            return COMPILER.compile(source);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    private static Reader open(String name) {
        String file = "/report/" + name + (name.contains(".") ? "" : ".mustache");
        return new InputStreamReader(
                requireNonNull(HtmlWriter.class.getResourceAsStream(file), file), StandardCharsets.UTF_8);
    }
}
