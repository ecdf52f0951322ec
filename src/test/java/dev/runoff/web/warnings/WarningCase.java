package dev.runoff.web.warnings;

import static dev.runoff.Fixtures.MAPPER;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.runoff.table.CaseWorkbook;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * A small request and the codes that it must raise. Each file of {@link #FOLDER} is a list of them. A case has {@code
 * raises}, a {@code route} with any query, and one of these:
 *
 * <ul>
 *   <li>{@code body}: JSON. In it, {@code {"$like": "book", …}} is that entry of triangles.json with some fields
 *       replaced, and {@code {"$size": 240, …}} is a made-up triangle of that many origins.
 *   <li>{@code file}: lines of text, in UTF-8 or in {@code encoding}. {@code {"line": …, "times": …}} repeats a line.
 *   <li>{@code form}: parts by name, in order. A list is a file's lines, and an object is JSON, such as a recipe.
 *   <li>{@code sheets}: a workbook, as {@link CaseWorkbook} takes it.
 *   <li>{@code workbookOf}: the {@code route} and {@code body} of a request whose exported workbook is sent.
 * </ul>
 */
record WarningCase(String topic, JsonNode spec) {
    static final Path FOLDER = Path.of("src", "test", "resources", "warnings", "cases");
    private static final JsonNode TRIANGLES = MAPPER.readTree(FOLDER.resolveSibling("triangles.json"));
    private static final String FILE = "application/octet-stream";
    private static final String BOUNDARY = "next-part";

    record Content(String type, byte[] bytes) {}

    static List<WarningCase> all() throws IOException {
        try (Stream<Path> files = Files.list(FOLDER)) {
            return files.sorted()
                    .flatMap(file -> MAPPER.readTree(file)
                            .valueStream()
                            .map(spec -> new WarningCase(file.getFileName().toString(), spec)))
                    .toList();
        }
    }

    String name() {
        return topic + " " + raises();
    }

    List<String> raises() {
        return spec.path("raises").valueStream().map(JsonNode::asString).toList();
    }

    String route() {
        return spec.required("route").asString();
    }

    Content content(Function<WarningCase, byte[]> export) {
        if (spec.has("file")) {
            return new Content(FILE, text(spec.get("file")));
        }
        if (spec.has("form")) {
            return form(spec.get("form"));
        }
        if (spec.has("sheets")) {
            return new Content(FILE, CaseWorkbook.of(spec));
        }
        if (spec.has("workbookOf")) {
            return new Content(FILE, export.apply(new WarningCase(topic, spec.get("workbookOf"))));
        }
        return new Content("application/json", json(spec.required("body")));
    }

    private Content form(JsonNode parts) {
        ByteArrayOutputStream form = new ByteArrayOutputStream();
        parts.forEachEntry((name, part) -> {
            String kind = part.isArray() ? "; filename=\"" + name + "\"" : "\r\nContent-Type: application/json";
            form.writeBytes("--%s\r\nContent-Disposition: form-data; name=\"%s\"%s\r\n\r\n"
                    .formatted(BOUNDARY, name, kind)
                    .getBytes(UTF_8));
            form.writeBytes(part.isArray() ? text(part) : json(part));
            form.writeBytes("\r\n".getBytes(UTF_8));
        });
        form.writeBytes(("--" + BOUNDARY + "--\r\n").getBytes(UTF_8));
        return new Content("multipart/form-data; boundary=" + BOUNDARY, form.toByteArray());
    }

    private byte[] text(JsonNode lines) {
        return lines.valueStream()
                .map(line -> line.isObject()
                        ? (line.get("line").asString() + "\n")
                                .repeat(line.get("times").asInt())
                        : line.asString() + "\n")
                .collect(Collectors.joining())
                .getBytes(Charset.forName(spec.path("encoding").asString("UTF-8")));
    }

    private static byte[] json(JsonNode body) {
        return MAPPER.writeValueAsBytes(expanded(body));
    }

    private static JsonNode expanded(JsonNode node) {
        if (node.isArray()) {
            return MAPPER.createArrayNode()
                    .addAll(node.valueStream().map(WarningCase::expanded).toList());
        }
        if (!node.isObject()) {
            return node;
        }
        ObjectNode whole = MAPPER.createObjectNode();
        node.forEachEntry((field, value) -> {
            switch (field) {
                case "$like" -> whole.setAll((ObjectNode) expanded(TRIANGLES.required(value.asString())));
                case "$size" -> whole.setAll(madeUp(value.asInt()));
                default -> whole.set(field, expanded(value));
            }
        });
        return whole;
    }

    private static ObjectNode madeUp(int origins) {
        ObjectNode triangle = MAPPER.createObjectNode().put("basis", "incremental");
        ArrayNode values = triangle.putArray("values");
        for (int origin = 0; origin < origins; origin++) {
            ArrayNode row = values.addArray();
            for (int age = 0; age < origins - origin; age++) {
                row.add(10 + (origin * 7 + age * age) % 5);
            }
        }
        return triangle;
    }
}
