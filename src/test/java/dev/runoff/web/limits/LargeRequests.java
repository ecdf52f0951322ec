package dev.runoff.web.limits;

import dev.runoff.Synthetic.CellValue;
import dev.runoff.model.ModelCatalog;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Requests for every route, on monthly triangles of any number of periods. The JSON has single quotes. */
final class LargeRequests {
    private static final String OPTIONS = "'options':{'detail':'full','discountRates':[0.03]}";

    private final Map<String, String> triangles = new HashMap<>();

    /** Each model of the catalog, and credibility with the priors that give it its longest answer. */
    static Map<String, IntFunction<String>> models() {
        Map<String, IntFunction<String>> models = new LinkedHashMap<>();
        for (String type : ModelCatalog.types()) {
            // The bootstrap takes a ratio only with another method than its default.
            boolean needsRatio = !type.equals("bootstrap")
                    && Arrays.stream(ModelCatalog.find(type).orElseThrow().getRecordComponents())
                            .anyMatch(field -> field.getName().equals("expectedLossRatio"));
            models.put(type, periods -> "{'type':'" + type + "'" + (needsRatio ? ",'expectedLossRatio':0.7}" : "}"));
        }
        models.put(
                "credibility with priors",
                periods -> "{'type':'credibility','priorMean':%s,'priorMeanSd':%s,'priorSd':%s}"
                        .formatted(
                                Collections.nCopies(periods, 0.01),
                                Collections.nCopies(periods, 0.002),
                                Collections.nCopies(periods, 0.002)));
        return models;
    }

    /** The body for a route that takes a model. */
    String withModel(String route, String model, int periods) {
        String triangle = "'triangle':" + triangle(periods, model.contains("severity") || model.contains("claim"));
        String item = "[{'id':'a'," + triangle + "}]";
        return switch (route) {
            case "/v1/estimates" -> "{" + triangle + ",'model':" + model + "," + OPTIONS + "}";
            case "/v1/comparisons" -> "{" + triangle + ",'models':[" + model + "]," + OPTIONS + "}";
            case "/v1/batches" -> "{'items':" + item + ",'model':" + model + "," + OPTIONS + "}";
            case "/v1/backtests" -> "{'items':" + item + ",'models':[" + model + "],'holdOut':2}";
            case "/v1/reviews" ->
                "{'segments':" + item + ",'methods':[{'name':'m','model':" + model
                        + "}],'risk':{'type':'incremental-additive'}," + OPTIONS + "}";
            case "/v1/portfolios" ->
                "{'lines':[{'name':'a'," + triangle + ",'model':" + model + "},{'name':'b'," + triangle + ",'model':"
                        + model + "}],'correlation':[[1,0.3],[0.3,1]]," + OPTIONS + "}";
            default -> throw new IllegalArgumentException(route);
        };
    }

    /** A review with the default methods. */
    String review(int segments, int periods) {
        return IntStream.range(0, segments)
                .mapToObj(k -> "{'id':'s" + k + "','triangle':" + triangle(periods, false) + "}")
                .collect(Collectors.joining(",", "{'segments':[", "]," + OPTIONS + "}"));
    }

    /** The other routes that take JSON. */
    Map<String, IntFunction<String>> withoutModel() {
        return Map.of(
                "/v1/power-sweeps",
                        periods -> "{'triangle':" + triangle(periods, false) + ",'from':1,'to':2,'steps':2}",
                "/v1/aggregations",
                        periods -> "{'triangle':" + triangle(periods, true) + ",'months':3,'preserve':'calendar'}",
                "/v1/granularity-checks", periods -> "{'triangle':" + triangle(periods, false) + ",'months':3}",
                "/v1/adjustments",
                        periods -> "{'triangle':" + triangle(periods, true)
                                + ",'adjustments':[{'type':'inflation','pastRates':[0.02]}]}",
                "/v1/roll-forwards",
                        periods -> "{'previous':{'segments':[{'id':'a','triangle':" + triangle(periods, false)
                                + "}]},'items':[{'id':'a','triangle':"
                                + triangle(periods, false).replace("2025-12-31", "2026-01-31") + "}]}",
                "/v1/reports", periods -> review(1, periods),
                "/v1/exhibits", periods -> "{'triangle':" + triangle(periods, true) + "}",
                "/v1/joint-estimates",
                        periods -> "{'lines':[{'id':'a','triangle':" + triangle(periods, false)
                                + "},{'id':'b','triangle':{'basis':'incremental','originMonths':1,'valuation':'2025-12-31','values':"
                                + grid(periods, (origin, age) -> paid(periods, origin + 7, age))
                                + "}}],'separateLast':3}",
                "/v1/tariffs",
                        periods -> IntStream.range(0, periods * periods / 4)
                                .mapToObj(k -> "{'levels':{'a':'%d','b':'%d'},'exposure':9,'amount':%d}"
                                        .formatted(k % (periods / 2), k / (periods / 2), 50 + k % 7))
                                .collect(Collectors.joining(",", "{'model':{'criterion':'poisson'},'cells':[", "]}")));
    }

    /** A grid of paid amounts as CSV. */
    static String file(int periods) {
        return IntStream.rangeClosed(1, periods)
                        .mapToObj(age -> "," + age)
                        .collect(Collectors.joining("", "origin", "\n"))
                + IntStream.range(0, periods)
                        .mapToObj(origin ->
                                (1401 + origin) + "," + row(periods, origin, (i, j) -> paid(periods, i, j)) + "\n")
                        .collect(Collectors.joining());
    }

    private String triangle(int periods, boolean withCounts) {
        return triangles.computeIfAbsent(periods + " " + withCounts, key -> {
            CellValue claims = (origin, age) -> 3 + paid(periods, origin + 1, age) / 100;
            return "{'basis':'incremental','originMonths':1,'valuation':'2025-12-31','exposure':"
                    + Collections.nCopies(periods, 400 * periods)
                    + ",'values':" + grid(periods, (origin, age) -> paid(periods, origin, age))
                    + ",'incurred':"
                    + grid(
                            periods,
                            (origin, age) ->
                                    paid(periods, origin + 3, age) / 2 + (age == 0 ? 170 * periods + 9 * origin : 0))
                    + (withCounts
                            ? ",'counts':" + grid(periods, claims) + ",'closedCounts':" + grid(periods, claims)
                                    + ",'reportedCounts':"
                                    + grid(periods, (origin, age) -> claims.at(origin, age) + (age == 0 ? 50 : 0))
                            : "")
                    + "}";
        });
    }

    private static double paid(int periods, int origin, int age) {
        return 900
                * Math.exp(-3.0 * age / periods)
                * (1 + 0.3 * Math.sin(12.9 * origin * origin + 78.2 * age * (origin + 1)));
    }

    private static String grid(int periods, CellValue cell) {
        return IntStream.range(0, periods)
                .mapToObj(origin -> "[" + row(periods, origin, cell) + "]")
                .collect(Collectors.joining(",", "[", "]"));
    }

    private static String row(int periods, int origin, CellValue cell) {
        return IntStream.range(0, periods - origin)
                .mapToObj(age -> Long.toString(Math.round(cell.at(origin, age))))
                .collect(Collectors.joining(","));
    }
}
