package dev.runoff.report.workings;

import dev.runoff.problem.Words;
import dev.runoff.report.layout.Unit;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;

/** Puts settings, and the differences between two sets of them, into words. It reads their JSON, so it knows every model's. */
public final class SettingWords {
    private static final int LONGEST_LIST = 12;
    private static final MathContext SHOWN = new MathContext(6);
    /** The fields that tell which entry of one list an entry of another stands for. */
    private static final List<String> KEYS = List.of("type", "development", "date");

    private static final Pattern SHARES =
            Pattern.compile(".*(ratio|rate|share|trend|inflation|level|capital|change)s?");

    private SettingWords() {}

    /** Every setting with its value, but those that are named. */
    public static String of(JsonNode settings, Set<String> leftOut) {
        return settings.propertyStream()
                .filter(field -> !leftOut.contains(field.getKey()))
                .map(field -> spaced(field.getKey()) + " " + value(spaced(field.getKey()), field.getValue(), leftOut))
                .collect(Collectors.joining(", "));
    }

    /** One phrase for each setting that differs, such as "tail factor from 1.04 to 1.06". Notes are no settings. */
    public static List<String> between(String name, JsonNode before, JsonNode after) {
        if (before.equals(after) || (isAbsent(before) && isAbsent(after))) {
            return List.of();
        }
        if ((before.isObject() || isAbsent(before)) && (after.isObject() || isAbsent(after))) {
            return betweenObjects(name, before, after);
        }
        if (before.path(0).isObject() || after.path(0).isObject()) {
            return betweenLists(name, before, after);
        }
        if (before.isArray() && after.isArray() && before.size() == after.size() && before.size() > 3) {
            List<String> entries = IntStream.range(0, before.size())
                    .filter(k -> !before.get(k).equals(after.get(k)))
                    .mapToObj(k -> (before.get(k).isArray()
                            ? "row " + (k + 1)
                            : "entry " + (k + 1) + " " + fromTo(name, before.get(k), after.get(k))))
                    .toList();
            return List.of(name + ": " + Words.list(entries));
        }
        return List.of(name + " " + fromTo(name, before, after));
    }

    private static List<String> betweenObjects(String name, JsonNode before, JsonNode after) {
        if (before.has("type") && after.has("type") && !before.get("type").equals(after.get("type"))) {
            return List.of(join(name, "changed from " + whole(before) + " to " + whole(after)));
        }
        return Stream.concat(before.propertyNames().stream(), after.propertyNames().stream())
                .distinct()
                .filter(field -> !field.equals("note"))
                .flatMap(field -> between(join(name, spaced(field)), before.path(field), after.path(field)).stream())
                .toList();
    }

    private static List<String> betweenLists(String name, JsonNode before, JsonNode after) {
        Map<JsonNode, JsonNode> left = keyed(before);
        List<String> phrases = new ArrayList<>();
        List<String> added = new ArrayList<>();
        keyed(after).forEach((key, entry) -> {
            JsonNode earlier = left.remove(key);
            if (earlier == null) {
                added.add(whole(entry));
            } else {
                phrases.addAll(between(name + " (" + key.path(0).asString("") + ")", earlier, entry));
            }
        });
        if (!added.isEmpty()) {
            phrases.add(name + ": added " + Words.list(added));
        }
        if (!left.isEmpty()) {
            phrases.add(name + ": removed "
                    + Words.list(left.values().stream().map(SettingWords::whole).toList()));
        }
        boolean isReordered =
                before.path(0).has("type") && !before.findValues("type").equals(after.findValues("type"));
        return phrases.isEmpty() && isReordered ? List.of(name + " in another order") : phrases;
    }

    /** The entries by their origin and their first key. One that has neither is its own key. */
    private static Map<JsonNode, JsonNode> keyed(JsonNode list) {
        Map<JsonNode, JsonNode> entries = new LinkedHashMap<>();
        list.forEach(entry -> {
            ArrayNode key = JsonNodeFactory.instance.arrayNode();
            key.add(KEYS.stream().filter(entry::has).map(entry::get).findFirst().orElse(entry));
            key.add(entry.path("origin").asString(""));
            while (entries.containsKey(key)) {
                key.add(entries.size());
            }
            entries.put(key, entry);
        });
        return entries;
    }

    private static String fromTo(String name, JsonNode before, JsonNode after) {
        Set<String> none = Set.of();
        if (isAbsent(before) || isAbsent(after)) {
            return isAbsent(before)
                    ? "set to " + value(name, after, none)
                    : "no longer set (was " + value(name, before, none) + ")";
        }
        return "from " + value(name, before, none) + " to " + value(name, after, none);
    }

    /** A model, an adjustment or the like: its type, if it has one, and its settings. */
    public static String whole(JsonNode entry) {
        String settings = of(entry, Set.of("type", "note"));
        return join(entry.path("type").asString(""), settings.isEmpty() ? "" : "(" + settings + ")");
    }

    private static String value(String name, JsonNode json, Set<String> leftOut) {
        if (json.isObject()) {
            return "(" + of(json, leftOut) + ")";
        }
        if (json.isArray()) {
            return json.size() > LONGEST_LIST || json.path(0).isArray()
                    ? "the " + json.size() + (json.path(0).isArray() ? " rows" : " values") + " in the request"
                    : json.valueStream()
                            .map(entry -> value(name, entry, leftOut))
                            .collect(Collectors.joining(" / "));
        }
        if (json.isBoolean()) {
            return json.asBoolean() ? "yes" : "no";
        }
        if (!json.isFloatingPointNumber()) {
            return json.asString("none");
        }
        BigDecimal rounded =
                BigDecimal.valueOf(json.doubleValue()).round(json.doubleValue() < 1e5 ? SHOWN : MathContext.DECIMAL64);
        return SHARES.matcher(name).matches() && Unit.ofLossRatio(json.doubleValue()) == Unit.PERCENT
                ? Unit.percent(rounded.doubleValue())
                : rounded.stripTrailingZeros().toPlainString();
    }

    private static boolean isAbsent(JsonNode json) {
        return json.isMissingNode() || json.isNull();
    }

    private static String spaced(String field) {
        return field.replaceAll("([A-Z])", " $1").toLowerCase(Locale.ROOT).strip();
    }

    private static String join(String first, String second) {
        return (first + " " + second).strip();
    }
}
