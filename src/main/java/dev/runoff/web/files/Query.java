package dev.runoff.web.files;

import static java.util.Objects.requireNonNullElse;

import dev.runoff.forecast.ModelSpec;
import dev.runoff.json.RequestReader;
import dev.runoff.model.ModelCatalog;
import dev.runoff.problem.Refusal;
import dev.runoff.problem.Violations;
import dev.runoff.problem.Words;
import dev.runoff.table.layout.FileSettings;
import dev.runoff.triangle.Basis;
import jakarta.servlet.http.HttpServletRequest;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/**
 * The query of a request. The servlet's own parameters are not used, because asking for them consumes a form's body.
 */
public final class Query {
    public static final String MODEL = "model";
    /** What asOf becomes when it is a number. */
    private static final String AS_OF_PERIOD = "asOfPeriod";

    static final List<String> FILE_SETTINGS = Arrays.stream(FileSettings.class.getRecordComponents())
            .map(RecordComponent::getName)
            .filter(name -> !name.equals(Query.AS_OF_PERIOD))
            .toList();

    /** The settings of any model that one word or number can give, with their types. */
    static final Map<String, Class<?>> MODEL_SETTINGS = ModelCatalog.MODELS.stream()
            .flatMap(model -> Arrays.stream(model.getRecordComponents()))
            .filter(setting -> isSingleValue(setting.getType()) && !FILE_SETTINGS.contains(setting.getName()))
            .collect(Collectors.toMap(
                    RecordComponent::getName, RecordComponent::getType, (first, other) -> first, TreeMap::new));

    static final List<String> ESTIMATE_SETTINGS = Stream.of(List.of(MODEL), FILE_SETTINGS, MODEL_SETTINGS.keySet())
            .flatMap(Collection::stream)
            .toList();

    private static final Pattern NUMBER =
            Pattern.compile("-?(\\d{1,30}(\\.\\d{0,30})?|\\.\\d{1,30})([eE][-+]?\\d{1,3})?");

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
            } else if (value != null && setting.getName().equals("asOf") && value.matches("\\d{1,3}")) {
                json.put(AS_OF_PERIOD, Integer.parseInt(value));
            } else if (value != null) {
                json.put(setting.getName(), canonical(setting.getName(), value));
            }
        }
        return reader.read(mapper.writeValueAsBytes(json), FileSettings.class);
    }

    /** The settings of a preview, once they have been checked as those of an import. */
    Map<String, String> previewSettings(JsonMapper mapper, RequestReader reader) {
        Map<String, String> given = new LinkedHashMap<>();
        values.forEach((name, value) -> given.put(name, canonical(name, value)));
        values.put("basis", Basis.CUMULATIVE.label());
        FileSettings unused = fileSettings(mapper, reader);
        return given;
    }

    /** The model of the type that the query names, with the settings that it gives and the defaults of the rest. */
    @Nullable
    public ModelSpec model(JsonMapper mapper, RequestReader reader) {
        String type = values.get(MODEL);
        if (type == null) {
            return null;
        }
        ObjectNode json = mapper.createObjectNode().put("type", type);
        values.forEach((name, value) -> {
            if (!MODEL_SETTINGS.containsKey(name)) {
                return;
            }
            if (NUMBER.matcher(value).matches()) {
                json.put(name, new BigDecimal(value));
            } else if (value.equals("true") || value.equals("false")) {
                json.put(name, Boolean.parseBoolean(value));
            } else {
                json.put(name, value);
            }
        });
        try {
            return reader.read(mapper.writeValueAsBytes(json), ModelSpec.class);
        } catch (Refusal refusal) {
            throw refusal.moved("/type", "").moved("", "/" + MODEL).about(MODEL);
        }
    }

    private static boolean isSingleValue(Class<?> type) {
        return type.isEnum() || type.isPrimitive() || type == Boolean.class || Number.class.isAssignableFrom(type);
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
