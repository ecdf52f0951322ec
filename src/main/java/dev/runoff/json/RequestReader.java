package dev.runoff.json;

import static java.util.Objects.requireNonNullElse;

import dev.runoff.problem.ProblemCode;
import dev.runoff.problem.Refusal;
import dev.runoff.work.Limits;
import java.util.function.Supplier;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.databind.json.JsonMapper;

/** Turns JSON into a validated request record, or into a refusal that lists every fault. */
public final class RequestReader {
    /** Far above any label, so that a label which is merely too long is refused with its exact length. */
    private static final int LONGEST_TEXT = 1 << 16;

    private final JsonMapper mapper;
    private final RangeCheck ranges = new RangeCheck();

    private final Gate gate;

    /** Decides whether there is the time and the memory to parse a text, and has it parsed when there is. */
    public interface Gate {
        <T> T pass(byte[] json, Supplier<T> parsing);
    }

    public RequestReader(JsonMapper mapper) {
        this(mapper, new Gate() {
            @Override
            public <T> T pass(byte[] json, Supplier<T> parsing) {
                return parsing.get();
            }
        });
    }

    public RequestReader(JsonMapper mapper, Gate gate) {
        this.mapper = mapper;
        this.gate = gate;
    }

    /** What the parser itself must refuse, before it spends time or memory on it. */
    public static StreamReadConstraints constraints(Limits limits) {
        // A name is measured in bytes, of which a character has up to four.
        int longestName = 4 * limits.labelLength();
        return StreamReadConstraints.builder()
                .maxNestingDepth(limits.nesting())
                .maxNumberLength(limits.numberLength())
                .maxNameLength(longestName)
                .maxStringLength(Math.max(LONGEST_TEXT, longestName))
                .build();
    }

    /** Takes up to the memory that {@link Footprint} gives for the same bytes. */
    public <T> T read(byte[] json, Class<T> type) {
        return gate.pass(json, () -> parse(json, type));
    }

    private <T> T parse(byte[] json, Class<T> type) {
        T request;
        try {
            request = mapper.readValue(json, type);
        } catch (JacksonException failure) {
            throw explain(json, type, failure);
        }
        if (request == null) {
            throw Refusal.invalid("", "the body is null; give a JSON object");
        }
        return validated(request);
    }

    /** Checks the ranges that the record's annotations state. */
    public <T> T validated(T request) {
        ranges.refuseFaults(request);
        return request;
    }

    private Refusal explain(byte[] json, Class<?> type, JacksonException failure) {
        try (JsonParser parser = mapper.createParser(json)) {
            try {
                ShapeCheck.refuseFaults(requireNonNullElse(mapper.readTree(parser), mapper.missingNode()), type);
            } catch (StreamConstraintsException overLimit) {
                return Refusal.of(
                        ProblemCode.TOO_LARGE,
                        parser.streamReadContext().pathAsPointer().toString(),
                        describe(overLimit, parser.streamReadConstraints()));
            }
        } catch (JacksonException malformed) {
            return malformed(malformed);
        }
        return malformed(failure);
    }

    /** Jackson tells its limits apart only in the words of the message. */
    private static String describe(StreamConstraintsException overLimit, StreamReadConstraints limits) {
        String message = overLimit.getOriginalMessage();
        if (message.contains("getMaxNestingDepth")) {
            return "the JSON is nested more than " + limits.getMaxNestingDepth()
                    + " levels deep, which is the limit (runoff.limits.nesting)";
        }
        if (message.contains("getMaxNumberLength")) {
            return "a number has more than " + limits.getMaxNumberLength()
                    + " digits, which is the limit (runoff.limits.number-length); 17 digits keep all its precision";
        }
        if (message.contains("getMaxNameLength") || message.contains("getMaxStringLength")) {
            return "a name or text has more than " + limits.getMaxNameLength() / 4
                    + " characters, which is the limit (runoff.limits.label-length)";
        }
        return "the JSON has too many different field names; send only the fields that the request has";
    }

    private static Refusal malformed(JacksonException failure) {
        TokenStreamLocation place = failure.getLocation();
        String where = place == null ? "" : " at line " + place.getLineNr() + ", column " + place.getColumnNr();
        String pointer = failure.processor() instanceof JsonParser parser
                ? parser.streamReadContext().pathAsPointer().toString()
                : "";
        // Jackson goes on to name its own classes and switches, which mean nothing to a caller.
        String reason = failure.getOriginalMessage()
                .split(
                        "(?<!')`|: enable | \\(start marker| \\(for \\w+ starting|"
                                + " \\(bound as| found after| \\(not recognized",
                        2)[0];
        return Refusal.invalid(pointer, "the body is not valid JSON" + where + ": " + reason.strip());
    }
}
