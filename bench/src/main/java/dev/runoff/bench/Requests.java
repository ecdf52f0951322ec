package dev.runoff.bench;

import dev.runoff.numeric.Vectors;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import tools.jackson.databind.json.JsonMapper;

/** The bodies that the benchmarks send. */
final class Requests {
    /** Each model type with its defaults, and the variants that take another path through the code. */
    static final List<String> MODELS = List.of(
            "chain-ladder",
            "bornhuetter-ferguson",
            "cape-cod",
            "cross-classified",
            "cross-classified:gamma",
            "cross-classified:row-column-diagonal",
            "frequency-severity",
            "growth-curve",
            "credibility",
            "credibility:log-factors",
            "paid-incurred",
            "bootstrap",
            "changing-settlement",
            "chain-ladder:incurred",
            "consensus",
            "expected-loss",
            "incremental-additive",
            "munich",
            "case-outstanding",
            "per-claim-closed",
            "cross-classified:random-calendar",
            "trend-family");

    static final Map<String, Object> FULL = Map.of();
    static final Map<String, Object> SUMMARY = Map.of("detail", "summary");
    static final Map<String, Object> TOTALS = Map.of("detail", "totals");
    static final Map<String, Object> DISCOUNTED = Map.of("detail", "summary", "discountRates", List.of(0.03));

    private Requests() {}

    static SimulatedBook book(int periods) {
        return SimulatedBook.of(periods, 1);
    }

    static byte[] estimate(String model, int periods, Map<String, Object> options) {
        SimulatedBook book = book(periods);
        Map<String, Object> triangle = new HashMap<>(book.triangle());
        triangle.putAll(
                switch (model) {
                    case "consensus" ->
                        Map.of("exposure", book.premiums(), "incurred", SimulatedBook.whole(book.incurred()));
                    case "per-claim-closed" ->
                        Map.of(
                                "reportedCounts",
                                SimulatedBook.whole(book.reported()),
                                "closedCounts",
                                SimulatedBook.whole(book.counts()));
                    case "bornhuetter-ferguson",
                            "cape-cod",
                            "changing-settlement",
                            "expected-loss",
                            "incremental-additive" -> Map.of("exposure", book.premiums());
                    case "frequency-severity" -> Map.of("counts", SimulatedBook.whole(book.counts()));
                    case "paid-incurred", "chain-ladder:incurred", "munich", "case-outstanding" ->
                        Map.of("incurred", SimulatedBook.whole(book.incurred()));
                    default -> Map.<String, Object>of();
                });
        return json(Map.of("triangle", triangle, "model", model(model, periods), "options", options));
    }

    static byte[] mackBatch(List<double[][]> triangles, Map<String, Object> options) {
        List<?> items = IntStream.range(0, triangles.size())
                .mapToObj(k -> Map.of(
                        "id",
                        k,
                        "triangle",
                        Map.of("basis", "cumulative", "values", SimulatedBook.whole(triangles.get(k)))))
                .toList();
        return json(Map.of("items", items, "model", Map.of("type", "chain-ladder"), "options", options));
    }

    static byte[] portfolio(int lines, int periods) {
        return json(Map.of(
                "lines",
                IntStream.range(0, lines)
                        .mapToObj(k -> Map.of(
                                "name", k,
                                "triangle", SimulatedBook.of(periods, k).triangle(),
                                "model", model("cross-classified", periods)))
                        .toList()));
    }

    static byte[] joint(List<SimulatedBook> books) {
        return json(Map.of(
                "lines",
                IntStream.range(0, books.size())
                        .mapToObj(k -> Map.of("id", k, "triangle", books.get(k).triangle()))
                        .toList(),
                "separateLast",
                3));
    }

    private static Map<String, Object> model(String name, int periods) {
        double[] means = SimulatedBook.means(periods);
        return switch (name) {
            case "chain-ladder:incurred" -> Map.of("type", "chain-ladder", "layer", "incurred");
            case "cross-classified:random-calendar" ->
                Map.of("type", "cross-classified", "randomCalendar", "independent");
            case "bornhuetter-ferguson", "expected-loss" -> Map.of("type", name, "expectedLossRatio", 0.7);
            case "trend-family:given-breaks" ->
                Map.of(
                        "type",
                        "trend-family",
                        "originBreaks",
                        List.of("5"),
                        "developmentBreaks",
                        List.of("2", "4"),
                        "calendarBreaks",
                        List.of(5));
            case "cross-classified:gamma" -> Map.of("type", "cross-classified", "criterion", "gamma");
            case "cross-classified:row-column-diagonal" ->
                Map.of("type", "cross-classified", "effects", "row-column-diagonal");
            case "credibility" -> credibility("increments", means);
            case "credibility:log-factors" ->
                credibility("log-factors", Vectors.of(periods - 1, age -> means[age + 1] / means[0] / (age + 1)));
            default -> Map.of("type", name);
        };
    }

    private static Map<String, Object> credibility(String observation, double[] means) {
        return Map.of(
                "type",
                "credibility",
                "observation",
                observation,
                "priorMean",
                means,
                "priorMeanSd",
                Vectors.scaled(means, 0.3),
                "priorSd",
                Vectors.scaled(means, 0.2));
    }

    private static byte[] json(Object value) {
        return JsonMapper.shared().writeValueAsBytes(value);
    }
}
