package dev.runoff.web.page;

import static org.assertj.core.api.Assertions.assertThat;

import dev.runoff.Fixtures;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.node.ObjectNode;

/**
 * Prints the median time from Enter to the painted figure, on 50 segments of 40 quarters with six weighted methods and
 * a previous review. Its name keeps it out of the tests: {@code ./mvnw test -Pbrowser -Dtest=EditBenchmark}.
 */
class EditBenchmark extends InWorkbench {
    private static final int QUARTERS = 40;
    private static final int WARM_UP = 15;
    private static final int EDITS = 25;

    private static final String SETTINGS = """
            {'methods': [
                {'name': 'Consensus', 'model': {'type': 'consensus'}},
                {'name': 'Paid', 'model': {'type': 'chain-ladder', 'tail': {'curve': 'exponential'}}},
                {'name': 'Incurred', 'model': {'type': 'chain-ladder', 'layer': 'incurred'}},
                {'name': 'Paid BF', 'model': {'type': 'bornhuetter-ferguson', 'expectedLossRatio': 0.7}},
                {'name': 'Incurred BF', 'model': {'type': 'bornhuetter-ferguson', 'layer': 'incurred', 'expectedLossRatio': 0.7}},
                {'name': 'Cape Cod', 'model': {'type': 'cape-cod'}}],
             'selections': [
                {'weights': {'Consensus': 0.4, 'Paid': 0.3, 'Incurred': 0.3}},
                {'latest': 4, 'weights': {'Paid BF': 0.25, 'Incurred BF': 0.5, 'Cape Cod': 0.25}}],
             'riskAdjustment': {'level': 0.75}, 'options': {'discountRates': [0.03]}}""";

    private static final String TIME_ONE_EDIT = """
            (box, text) => new Promise((done) => {
                box.focus();
                box.value = text;
                box.dispatchEvent(new Event("input"));
                setTimeout(() => {
                    const start = performance.now();
                    const watcher = new MutationObserver(() => {
                        watcher.disconnect();
                        requestAnimationFrame(() => setTimeout(() => done(performance.now() - start)));
                    });
                    watcher.observe(document.querySelector("#review .figure"), {characterData: true, childList: true, subtree: true});
                    box.dispatchEvent(new KeyboardEvent("keydown", {key: "Enter", bubbles: true}));
                }, 100);
            })""";

    @Test
    void printsTheTimeOfAnEdit() {
        startFrom(review(QUARTERS).set("previous", review(QUARTERS - 1)));
        goTo("segment 17", "Paid factors");
        print("a factor", "Selected factor 5–6", k -> String.valueOf(1.1 + k / 100.0));
        press("Ultimates");
        print("an ultimate", "Selected ultimate of 30", k -> String.valueOf(900_000 + 1000 * k));
    }

    private void print(String subject, String box, IntFunction<String> text) {
        List<Double> millis = IntStream.range(0, WARM_UP + EDITS)
                .mapToObj(k -> {
                    settle();
                    return ((Number) field(box).evaluate(TIME_ONE_EDIT, text.apply(k))).doubleValue();
                })
                .toList();
        assertThat(page.locator(".slips").innerText()).isEmpty();
        double median = millis.stream().skip(WARM_UP).sorted().toList().get(EDITS / 2);
        System.out.printf("| An edit of %s, on 50 segments | %.0f ms |%n", subject, median);
    }

    private static ObjectNode review(int quarters) {
        var segments = IntStream.range(0, 50)
                .mapToObj(k -> Map.of(
                        "id",
                        "segment " + k,
                        "triangle",
                        Map.of(
                                "basis", "incremental",
                                "originMonths", 3,
                                "valuation",
                                        YearMonth.of(2015, 12)
                                                .plusMonths(3L * quarters)
                                                .atEndOfMonth()
                                                .toString(),
                                "exposure",
                                        IntStream.range(0, quarters)
                                                .map(origin -> 1_000_000)
                                                .toArray(),
                                "values", amounts(k, quarters, 0.85),
                                "incurred", amounts(k, quarters, 0.7))))
                .toList();
        return ((ObjectNode) json(SETTINGS)).set("segments", Fixtures.MAPPER.valueToTree(segments));
    }

    /** Increments that decay to a loss ratio of 70%. A later valuation repeats the cells of an earlier one. */
    private static List<long[]> amounts(int segment, int quarters, double decay) {
        return IntStream.range(0, quarters)
                .mapToObj(origin -> {
                    Random noise = new Random(1000L * segment + origin);
                    return IntStream.range(0, quarters - origin)
                            .mapToLong(age -> Math.round(
                                    700_000 * (1 - decay) * Math.pow(decay, age) * (0.8 + 0.4 * noise.nextDouble())))
                            .toArray();
                })
                .toList();
    }
}
