package dev.runoff.web.files;

import static java.util.Objects.requireNonNullElse;

import dev.runoff.problem.Refusal;
import dev.runoff.problem.Words;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import java.util.function.Function;
import org.apache.tomcat.util.http.fileupload.FileItemIterator;
import org.apache.tomcat.util.http.fileupload.FileItemStream;
import org.apache.tomcat.util.http.fileupload.FileUpload;
import org.apache.tomcat.util.http.fileupload.servlet.ServletRequestContext;
import org.springframework.http.MediaType;

/** Streams a file from a raw body or from a form. Nothing is written to disk. */
public final class Uploads {
    private Uploads() {}

    public static <T> T read(HttpServletRequest request, Function<InputStream, T> use) throws IOException {
        String type = requireNonNullElse(request.getContentType(), "").toLowerCase(Locale.ROOT);
        if (!type.startsWith(MediaType.MULTIPART_FORM_DATA_VALUE)) {
            return use.apply(request.getInputStream());
        }
        try {
            FileItemIterator parts = new FileUpload().getItemIterator(new ServletRequestContext(request));
            if (!parts.hasNext()) {
                throw Refusal.invalid("", "the form is empty; send the file in a part named file");
            }
            FileItemStream part = parts.next();
            if (part.isFormField() && !"file".equals(part.getFieldName())) {
                throw onePartOnly(part);
            }
            T result = use.apply(part.openStream());
            if (parts.hasNext()) {
                throw onePartOnly(parts.next());
            }
            return result;
        } catch (IOException malformed) {
            throw Refusal.invalid(
                    "", "the form cannot be read; send it with its boundary, or send the file as the body");
        }
    }

    private static Refusal onePartOnly(FileItemStream part) {
        return Refusal.invalid(
                "",
                "the form has a part " + Words.quote(String.valueOf(part.getFieldName()))
                        + " beside the file; send one file, and put the settings in the query");
    }
}
