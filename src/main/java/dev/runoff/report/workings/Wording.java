package dev.runoff.report.workings;

import static java.util.Objects.requireNonNullElse;

import dev.runoff.forecast.ModelSpec;
import dev.runoff.model.chainladder.ChainLadder;
import dev.runoff.model.chainladder.StepSelection;
import dev.runoff.problem.Words;
import dev.runoff.report.layout.Formula;
import dev.runoff.triangle.Triangle;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Puts settings into a reviewer's words. */
public final class Wording {
    private static final Set<String> SAID_ELSEWHERE = Set.of("type", "layer", "pattern");

    private Wording() {}

    /** The end of a title that gives the valuation date, if there is one. */
    public static String asAt(@Nullable LocalDate valuation) {
        return valuation == null ? "" : " as at " + valuation;
    }

    /** The end of a title that says what the amounts are in, if that is known. */
    public static String money(@Nullable String currency, @Nullable Double unit) {
        String scale = unit == null || unit == 1 ? "" : "units of " + Words.number(unit);
        String money = (scale + " " + requireNonNullElse(currency, "")).strip();
        return money.isEmpty() ? "" : ", in " + money;
    }

    /** A model's type with its settings, whichever model it is. */
    public static String model(ModelSpec model, JsonMapper mapper) {
        String settings = model instanceof ChainLadder ? "" : settings(mapper.valueToTree(model));
        return model.type() + (settings.isEmpty() ? "" : " (" + settings + ")");
    }

    static String method(NamedMethod method, JsonMapper mapper) {
        StringBuilder text = new StringBuilder("Model: " + model(method.model(), mapper));
        text.append(method.isOnIncurred() ? ", on incurred." : ".");
        if (method.adjustments() != null) {
            method.adjustments().forEach(adjustment -> {
                JsonNode json = mapper.valueToTree(adjustment);
                text.append(" Adjusted for " + json.path("type").asString() + " (" + settings(json) + ").");
            });
        }
        return text + (method.note() == null ? "" : " " + method.note());
    }

    static String mesh(Triangle triangle) {
        return "Origin periods of " + triangle.extent().originMonths() + " months. The first column is at "
                + triangle.ageMonths(0) + " months, and the columns are " + triangle.developmentMonths()
                + " months apart.";
    }

    static String selections(ChainLadder pattern) {
        List<String> parts = rule(pattern.lastPeriods(), pattern.dropHigh(), pattern.dropLow());
        parts.add(0, pattern.average().label() + " average");
        parts.addAll(thresholds(pattern.dropAbove(), pattern.dropBelow()));
        if (pattern.benchmark() != null) {
            parts.add("blended with a benchmark into fixed selections");
        }
        if (pattern.excludeDiagonals() != null && !pattern.excludeDiagonals().isEmpty()) {
            parts.add("without diagonals "
                    + Words.list(pattern.excludeDiagonals().stream()
                            .map(String::valueOf)
                            .toList()));
        }
        return "In use: " + String.join(", ", parts) + ". Ratios that are left out are struck through."
                + (pattern.tail() == null || pattern.tail().curve() == null
                        ? ""
                        : " The tail comes from a fitted curve ("
                                + pattern.tail().curve().label() + "), and is not fitted again when a factor changes.");
    }

    static String selection(StepSelection step) {
        List<String> parts = rule(step.lastPeriods(), step.dropHigh(), step.dropLow());
        parts.addAll(thresholds(step.dropAbove(), step.dropBelow()));
        if (step.average() != null) {
            parts.add(0, step.average().label() + " average");
        }
        if (step.factor() != null) {
            parts.add("factor set to " + Formula.digits(step.factor()));
        }
        return "From age " + step.development() + ": " + String.join(", ", parts) + (parts.isEmpty() ? "" : ". ")
                + (step.note() == null ? "" : step.note());
    }

    private static List<String> thresholds(@Nullable Double above, @Nullable Double below) {
        return Stream.concat(
                        Stream.ofNullable(above).map(limit -> "without those above " + Formula.digits(limit)),
                        Stream.ofNullable(below).map(limit -> "without those below " + Formula.digits(limit)))
                .toList();
    }

    private static List<String> rule(
            @Nullable Integer lastPeriods, @Nullable Integer dropHigh, @Nullable Integer dropLow) {
        List<String> parts = new ArrayList<>();
        if (lastPeriods != null) {
            parts.add("the last " + lastPeriods);
        }
        if (dropHigh != null && dropHigh > 0) {
            parts.add("without the highest " + dropHigh);
        }
        if (dropLow != null && dropLow > 0) {
            parts.add("without the lowest " + dropLow);
        }
        return parts;
    }

    private static String settings(JsonNode json) {
        return SettingWords.of(json, SAID_ELSEWHERE);
    }
}
