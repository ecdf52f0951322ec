package dev.runoff.analysis.batch;

import dev.runoff.json.Encodings;
import dev.runoff.work.Limits;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;

/**
 * The JSON of a batch, cut apart so that each item can be read, and can fail, by itself.
 *
 * @param envelope the request with its items left out
 */
public record BatchText(byte[] envelope, List<byte[]> items) {
    /** It only finds where values end, so it passes what the strict reader will hold against a single item. */
    private static final JsonFactory LENIENT = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNumberLength(Integer.MAX_VALUE)
                    .build())
            .build();

    /** Cuts the text. What is not JSON with an array of items is all envelope, and the strict reader explains it. */
    public static BatchText of(byte[] text, Limits limits) {
        byte[] json = Encodings.utf8(text);
        try (JsonParser parser = parser(json)) {
            return seek(parser, "items") && parser.isExpectedStartArrayToken()
                    ? cut(json, parser, limits)
                    : new BatchText(json, List.of());
        } catch (JacksonException malformed) {
            return new BatchText(json, List.of());
        }
    }

    /**
     * The same cut, by counting brackets, which is several times as fast as parsing. It does not notice malformed JSON,
     * so if anything then fails to be read, {@link #of} has to say whether the fault is the whole text's.
     */
    public static BatchText unchecked(byte[] text, Limits limits) {
        byte[] json = Encodings.utf8(text);
        int opening;
        try (JsonParser parser = parser(json)) {
            opening = seek(parser, "items") && parser.isExpectedStartArrayToken() ? start(parser) : -1;
        } catch (JacksonException malformed) {
            opening = -1;
        }
        List<byte[]> items = new ArrayList<>();
        for (int at = opening; at >= 0 && items.size() < limits.items(); ) {
            int from = afterSpace(json, at + 1);
            int to = from < json.length && json[from] == '{' ? endOfObject(json, from) : json.length;
            at = afterSpace(json, to);
            if (at == json.length || (json[at] != ',' && json[at] != ']')) {
                break;
            }
            items.add(Arrays.copyOfRange(json, from, to));
            if (json[at] == ']') {
                return new BatchText(without(json, opening, at), items);
            }
        }
        return of(json, limits);
    }

    private static int afterSpace(byte[] json, int from) {
        int at = from;
        while (at < json.length && (json[at] == ' ' || json[at] == '\n' || json[at] == '\r' || json[at] == '\t')) {
            at++;
        }
        return at;
    }

    private static int endOfObject(byte[] json, int opening) {
        int depth = 0;
        for (int at = opening; at < json.length; at++) {
            if (json[at] == '"') {
                for (at++; at < json.length && json[at] != '"'; ) {
                    at += json[at] == '\\' ? 2 : 1;
                }
            } else if (json[at] == '{') {
                depth++;
            } else if (json[at] == '}' && --depth == 0) {
                return at + 1;
            }
        }
        return json.length;
    }

    /** The id of an item that cannot be read as a whole, if the text has one before it breaks off. */
    static @Nullable String idOf(byte[] item) {
        try (JsonParser parser = parser(item)) {
            return seek(parser, "id")
                            && (parser.hasToken(JsonToken.VALUE_STRING)
                                    || parser.currentToken().isNumeric())
                    ? parser.getString()
                    : null;
        } catch (JacksonException malformed) {
            return null;
        }
    }

    /** The envelope that a line stands for if it has a model, options or adjustments, and neither an id nor a triangle. */
    public static byte @Nullable [] envelopeOf(byte[] line) {
        if (Stream.of("model", "options", "adjustments").noneMatch(field -> has(line, field))
                || has(line, "id")
                || has(line, "triangle")) {
            return null;
        }
        return new String(line, StandardCharsets.UTF_8)
                .replaceFirst("\\{", "{\"items\":[],")
                .getBytes(StandardCharsets.UTF_8);
    }

    private static boolean has(byte[] json, String field) {
        try (JsonParser parser = parser(json)) {
            return seek(parser, field);
        } catch (JacksonException malformed) {
            return false;
        }
    }

    private static BatchText cut(byte[] json, JsonParser parser, Limits limits) {
        int opening = start(parser);
        List<byte[]> items = new ArrayList<>();
        long count = 0;
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            int from = start(parser);
            parser.skipChildren().finishToken();
            if (++count <= limits.items()) {
                items.add(Arrays.copyOfRange(
                        json, from, (int) parser.currentLocation().getByteOffset()));
            }
        }
        Limits.require(count, limits.items(), "/items", "items (NDJSON takes any number)", "items");
        int closing = start(parser);
        // Whatever follows the items is checked now, while a fault's line and column are still the caller's.
        while (parser.nextToken() != null) {
            parser.skipChildren();
        }
        return new BatchText(without(json, opening, closing), items);
    }

    /** The text without what lies between two brackets. */
    private static byte[] without(byte[] json, int opening, int closing) {
        byte[] envelope = Arrays.copyOf(json, opening + 1 + json.length - closing);
        System.arraycopy(json, closing, envelope, opening + 1, json.length - closing);
        return envelope;
    }

    /** Moves to the value of a field of the outermost object. */
    private static boolean seek(JsonParser parser, String field) {
        if (parser.nextToken() != JsonToken.START_OBJECT) {
            return false;
        }
        for (String name = parser.nextName(); name != null; name = parser.nextName()) {
            parser.nextToken();
            if (name.equals(field)) {
                return true;
            }
            parser.skipChildren();
        }
        return false;
    }

    private static int start(JsonParser parser) {
        return (int) parser.currentTokenLocation().getByteOffset();
    }

    private static JsonParser parser(byte[] json) {
        return LENIENT.createParser(ObjectReadContext.empty(), json);
    }
}
