package dev.runoff.web.files;

import static java.util.Objects.requireNonNullElse;

import dev.runoff.problem.Refusal;
import dev.runoff.problem.Words;
import dev.runoff.table.FormParts;
import dev.runoff.table.RecipeImport;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.tomcat.util.http.fileupload.FileItemIterator;
import org.apache.tomcat.util.http.fileupload.FileItemStream;
import org.apache.tomcat.util.http.fileupload.FileUpload;
import org.apache.tomcat.util.http.fileupload.InvalidFileNameException;
import org.apache.tomcat.util.http.fileupload.UploadContext;
import org.springframework.http.MediaType;

/** Streams files from a raw body or from a form. Nothing is written to disk. */
public final class Uploads {
    private static final Pattern PART_NAME = Pattern.compile("(?i); ?name=\"?(\\w+)");

    private Uploads() {}

    /** Reads the request's one file. */
    public static <T> T read(HttpServletRequest request, Function<InputStream, T> use) throws IOException {
        return read(request, request.getInputStream(), use);
    }

    /** Whether a form that starts with these bytes opens with a recipe. */
    static boolean opensWithRecipe(byte[] start) {
        Matcher name = PART_NAME.matcher(new String(start, StandardCharsets.ISO_8859_1));
        return name.find() && name.group(1).equals(RecipeImport.PART);
    }

    static <T> T read(HttpServletRequest request, InputStream body, Function<InputStream, T> use) throws IOException {
        if (!isForm(request)) {
            return use.apply(body);
        }
        FormParts parts = parts(request.getContentType(), body);
        FormParts.Part part = parts.next();
        if (part == null) {
            throw Refusal.invalid("", "the form is empty; send the file in a part named file");
        }
        if (part.field().equals(RecipeImport.PART)
                || (part.file() == null && !part.field().equals("file"))) {
            throw onePartOnly(part);
        }
        T result = use.apply(part.content());
        FormParts.Part other = parts.next();
        if (other != null) {
            throw onePartOnly(other);
        }
        return result;
    }

    static boolean isForm(HttpServletRequest request) {
        return requireNonNullElse(request.getContentType(), "")
                .toLowerCase(Locale.ROOT)
                .startsWith(MediaType.MULTIPART_FORM_DATA_VALUE);
    }

    /** The parts of a form of this content type. */
    static FormParts parts(String type, InputStream body) {
        try {
            FileItemIterator items = new FileUpload().getItemIterator(new Form(type, body));
            return () -> {
                try {
                    return items.hasNext() ? part(items.next()) : null;
                } catch (IOException | InvalidFileNameException malformed) {
                    throw unreadable();
                }
            };
        } catch (IOException malformed) {
            throw unreadable();
        }
    }

    private static FormParts.Part part(FileItemStream item) throws IOException {
        String path = item.getName();
        return new FormParts.Part(
                String.valueOf(item.getFieldName()),
                path == null ? null : path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1),
                item.openStream());
    }

    private static Refusal unreadable() {
        return Refusal.invalid("", "the form cannot be read; send it with its boundary, or send the file as the body");
    }

    private static Refusal onePartOnly(FormParts.Part part) {
        return Refusal.invalid(
                "",
                "the form has a part " + Words.quote(part.field())
                        + " beside the file; send one file, and put the settings in the query. A recipe goes to /v1/imports, before its files and without a query");
    }

    private record Form(String getContentType, InputStream getInputStream) implements UploadContext {
        @Override
        public String getCharacterEncoding() {
            return StandardCharsets.UTF_8.name();
        }

        @Override
        public long contentLength() {
            return -1;
        }
    }
}
