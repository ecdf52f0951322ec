package dev.runoff.web.files;

import static java.util.Objects.requireNonNullElse;

import dev.runoff.forecast.ModelSpec;
import dev.runoff.json.RequestReader;
import dev.runoff.problem.Refusal;
import dev.runoff.problem.Violations;
import dev.runoff.problem.Words;
import dev.runoff.table.FileSettings;
import jakarta.servlet.http.HttpServletRequest;
import java.lang.reflect.RecordComponent;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/**
 * The query of a request. The servlet's own parameters are not used, because asking for them consumes a form's body.
 */
public final class Query {
    public static final String MODEL = "model";
    static final List<String> FILE_SETTINGS = Arrays.stream(FileSettings.class.getRecordComponents())
            .map(RecordComponent::getName)
            .toList();

    private final Map<String, String> values = new LinkedHashMap<>();

    private Query() {}

    /** Reads the query, and refuses a parameter that is repeated or is not among {@code names}. */
    public static Query of(HttpServletRequest request, List<String> names) {
        Query query = new Query();
        Violations violations = Violations.invalidRequest();
        for (String pair : requireNonNullElse(request.getQueryString(), "").split("&", -1)) {
            String[] parts = pair.split("=", 2);
            String name = decoded(parts[0]);
            String value = parts.length > 1 ? decoded(parts[1]).strip() : "";
            if (pair.isEmpty()) {
                continue;
            }
            if (!names.contains(name)) {
                violations.add(
                        Words.pointerStep(name),
                        Words.quote(name) + " is not a query parameter here; "
                                + (names.isEmpty()
                                        ? "with a JSON body, every setting goes in the body"
                                        : "they are " + String.join(", ", names)));
            } else if (value.isEmpty()) {
                violations.add("/" + name, name + " is empty; give it a value, or leave it out");
            } else if (query.values.put(name, value) != null) {
                violations.add(
                        "/" + name,
                        name + " is given twice; give it once"
                                + (name.equals("groupBy") ? ", with commas between the columns" : ""));
            }
        }
        violations.refuseIfAny();
        return query;
    }

    /** Refuses any query, for a request whose settings are all in its body. */
    public static void requireNone(HttpServletRequest request) {
        Query unused = of(request, List.of());
    }

    FileSettings fileSettings(JsonMapper mapper, RequestReader reader) {
        ObjectNode json = mapper.createObjectNode();
        for (RecordComponent setting : FileSettings.class.getRecordComponents()) {
            String value = values.get(setting.getName());
            if (value != null && setting.getType() == Integer.class && value.matches("-?\\d{1,9}")) {
                json.put(setting.getName(), Integer.parseInt(value));
            } else if (value != null) {
                json.put(setting.getName(), canonical(setting.getName(), value));
            }
        }
        return reader.read(mapper.writeValueAsBytes(json), FileSettings.class);
    }

    /** The model of the type that the query names, with its defaults. */
    @Nullable
    public ModelSpec model(JsonMapper mapper, RequestReader reader) {
        String type = values.get(MODEL);
        if (type == null) {
            return null;
        }
        try {
            return reader.read(mapper.writeValueAsBytes(Map.of("type", type)), ModelSpec.class);
        } catch (Refusal refusal) {
            throw refusal.moved("/type", "").moved("", "/" + MODEL).about(MODEL);
        }
    }

    /** Takes a mark for its name, and a pattern such as dd/MM/yyyy for its order. */
    private static String canonical(String name, String value) {
        return switch (name) {
            case "decimal", "delimiter" ->
                Map.of(".", "point", ",", "comma", ";", "semicolon", "|", "pipe")
                        .getOrDefault(value, value);
            case "dateFormat" -> {
                String order =
                        value.toLowerCase(Locale.ROOT).replaceAll("[-/. %]", "").replaceAll("(.)\\1+", "$1");
                yield order.length() == 3 ? order : value;
            }
            default -> value;
        };
    }

    private static String decoded(String text) {
        try {
            return URLDecoder.decode(text, StandardCharsets.UTF_8);
        } catch (IllegalArgumentException malformed) {
            throw Refusal.invalid(
                    "", "the query has a % that is not followed by two hexadecimal digits; write it as %25");
        }
    }
}
