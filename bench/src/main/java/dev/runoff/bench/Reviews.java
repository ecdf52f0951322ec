package dev.runoff.bench;

import java.io.IOException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** The time of a whole quarter-end over HTTP: 40 quarters, six methods that all have weight, and a previous review. */
final class Reviews {
    private static final int QUARTERS = 40;
    private static final YearMonth FIRST_QUARTER_END = YearMonth.of(2016, 3);
    private static final double WARM_UP_SECONDS = 15;

    private Reviews() {}

    static void print() throws IOException, InterruptedException {
        Markdown.header("Review of 40×40 segments, six methods and a previous review", "Time");
        try (Server server = Server.runoff("256m")) {
            for (int segments : List.of(50, 1)) {
                double seconds = server.seconds("/v1/reviews", request(segments), WARM_UP_SECONDS);
                Markdown.row(List.of(segments + (segments == 1 ? " segment" : " segments"), Markdown.time(seconds)));
            }
            Markdown.row(List.of(
                    "50 segments with reinsurance, expenses, 12 groups and five scenarios",
                    Markdown.time(server.seconds("/v1/reviews", booked(50), WARM_UP_SECONDS))));
            Markdown.row(List.of(
                    "The report of that review, with new discount rates",
                    Markdown.time(server.seconds("/v1/reports", atNewRates(booked(50)), WARM_UP_SECONDS))));
        }
    }

    /** The expected loss ratio has changed since the previous review, so those settings are fitted again. */
    static byte[] request(int segments) {
        Map<String, Object> review = review(segments, QUARTERS, 0.7);
        review.put("previous", review(segments, QUARTERS - 1, 0.68));
        return JsonMapper.shared().writeValueAsBytes(review);
    }

    /** Every segment cedes: one in five with a triangle of its own, and the others by a share. */
    static byte[] booked(int segments) {
        ObjectNode review = (ObjectNode) JsonMapper.shared().readTree(request(segments));
        for (JsonNode valuation : List.of(review, review.get("previous"))) {
            ((ObjectNode) valuation).putObject("expenses").put("rate", 0.05);
            for (int k = 0; k < segments; k++) {
                ObjectNode segment = (ObjectNode) valuation.get("segments").get(k);
                segment.putObject("tags").put("Line", "line " + k % 10).put("Entity", "entity " + k % 2);
                ObjectNode ceded = segment.putObject("ceded").put("share", 0.25).put("defaultRate", 0.01);
                if (k % 5 == 0) {
                    ceded.set("triangle", quarterOf(segment.get("triangle")));
                }
            }
        }
        review.putPOJO(
                "scenarios",
                List.of(
                        Map.of("name", "Inflation", "inflation", 0.02),
                        Map.of("name", "Rates up", "discount", 0.01),
                        Map.of("name", "Rates down", "discount", -0.01),
                        Map.of("name", "Ultimates", "ultimate", 0.01),
                        Map.of("name", "Young quarters", "lossRatio", 0.05, "latest", 8)));
        return JsonMapper.shared().writeValueAsBytes(review);
    }

    /** The rates change every quarter, and a report does the review again to show their effect. */
    private static byte[] atNewRates(byte[] request) {
        ObjectNode review = (ObjectNode) JsonMapper.shared().readTree(request);
        review.putObject("options").putArray("discountRates").add(0.025);
        return JsonMapper.shared().writeValueAsBytes(review);
    }

    private static JsonNode quarterOf(JsonNode triangle) {
        JsonNode part = triangle.deepCopy();
        for (String layer : List.of("values", "incurred")) {
            part.get(layer)
                    .forEach(row -> IntStream.range(0, row.size())
                            .forEach(age ->
                                    ((ArrayNode) row).set(age, row.get(age).asLong() / 4)));
        }
        return part;
    }

    private static Map<String, Object> review(int segments, int quarters, double lossRatio) {
        Map<String, Object> review = new HashMap<>();
        review.put(
                "methods",
                List.of(
                        method("Consensus", Map.of("type", "consensus")),
                        method("Paid", Map.of("type", "chain-ladder", "tail", Map.of("curve", "exponential"))),
                        method("Incurred", Map.of("type", "chain-ladder", "layer", "incurred")),
                        method("Paid BF", Map.of("type", "bornhuetter-ferguson", "expectedLossRatio", lossRatio)),
                        method(
                                "Incurred BF",
                                Map.of(
                                        "type",
                                        "bornhuetter-ferguson",
                                        "layer",
                                        "incurred",
                                        "expectedLossRatio",
                                        lossRatio)),
                        method("Cape Cod", Map.of("type", "cape-cod"))));
        List<?> selections = List.of(
                Map.of("weights", Map.of("Consensus", 0.4, "Paid", 0.3, "Incurred", 0.3)),
                Map.of(
                        "origins",
                        IntStream.range(quarters - 4, quarters)
                                .mapToObj(Reviews::label)
                                .toList(),
                        "weights",
                        Map.of("Paid BF", 0.25, "Incurred BF", 0.5, "Cape Cod", 0.25)));
        review.put(
                "segments",
                IntStream.range(0, segments)
                        .mapToObj(k -> Map.of(
                                "id",
                                "segment " + k,
                                "triangle",
                                triangle(SimulatedBook.of(QUARTERS, k), quarters),
                                "selections",
                                selections))
                        .toList());
        review.put("correlation", 0.2);
        review.put("riskAdjustment", Map.of("level", 0.75));
        review.put("options", Map.of("discountRates", List.of(0.03)));
        return review;
    }

    private static Map<String, Object> method(String name, Map<String, Object> model) {
        return Map.of("name", name, "model", model);
    }

    /** The book as it stood after so many quarters. */
    private static Map<String, Object> triangle(SimulatedBook book, int quarters) {
        LocalDate valuation = FIRST_QUARTER_END.plusMonths(3L * (quarters - 1)).atEndOfMonth();
        return Map.of(
                "basis", "cumulative",
                "originMonths", 3,
                "valuation", valuation.toString(),
                "origins", IntStream.range(0, quarters).mapToObj(Reviews::label).toList(),
                "exposure", Arrays.copyOf(book.premiums(), quarters),
                "values", cut(book.paid(), quarters),
                "incurred", cut(book.incurred(), quarters));
    }

    private static long[][] cut(double[][] amounts, int quarters) {
        return SimulatedBook.whole(IntStream.range(0, quarters)
                .mapToObj(origin -> Arrays.copyOf(amounts[origin], quarters - origin))
                .toArray(double[][]::new));
    }

    private static String label(int origin) {
        return (FIRST_QUARTER_END.getYear() + origin / 4) + "Q" + (origin % 4 + 1);
    }
}
