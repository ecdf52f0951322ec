package dev.runoff.web.page;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Download;
import com.microsoft.playwright.Locator;
import dev.runoff.Fixtures;
import java.net.http.HttpRequest;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.DoubleNode;
import tools.jackson.databind.node.ObjectNode;

/** Closes two quarters by clicks. The expected figures come from requests that are written out here. */
class TwoQuartersTest extends InWorkbench {
    private static final String COLUMNS = "basis=incremental&origin=accident_date&valuation=transaction_date"
            + "&value=paid&incurred=incurred&exposure=premium&groupBy=line";

    private static final String PATTERN = """
            'exclude': [{'origin': '2017', 'development': '12'}], 'tail': {'curve': 'exponential'},
            'steps': [{'development': '24', 'lastPeriods': 5}, {'development': '48', 'factor': 1.15}]""";

    private static final String LIABILITY = """
            {'methods': [
               {'name': 'Consensus', 'model': {'type': 'consensus'}},
               {'name': 'Paid', 'model': {'type': 'chain-ladder', PATTERN}},
               {'name': 'Incurred', 'model': {'type': 'chain-ladder', 'layer': 'incurred', 'average': 'simple'}},
               {'name': 'BF', 'model': {'type': 'bornhuetter-ferguson', 'expectedLossRatio': 0.68, 'pattern': {PATTERN}}}],
             'selections': [
               {'weights': {'Paid': 1}},
               {'origins': ['2024'], 'weights': {'Paid': 0.3, 'Incurred': 0.7}},
               {'origins': ['2025'], 'weights': {'BF': 1}}]}""".replace("PATTERN", PATTERN);

    @Test
    void closesTwoQuartersWithTheFiguresOfTheApi() {
        ObjectNode december =
                (ObjectNode) json("{'options': {'discountRates': [0.03]}, 'riskAdjustment': {'level': 0.75}}");
        december.set("segments", imported(DECEMBER));
        startFrom(DECEMBER);
        type("Discount rates, by year", "3%");
        choose("Risk adjustment", "level");
        assertBookShows(december);

        selectInDecember();
        segment(december, "Liability").setAll((ObjectNode) json(LIABILITY));
        segment(december, "Property").set("selections", json("[{'origins': ['2024'], 'ultimate': 1600000}]"));
        assertBookShows(december);

        Download saved = page.waitForDownload(() -> button("Save review").click());
        assertThat(saved.suggestedFilename()).isEqualTo("review-2025-12-31.json");
        byte[] file = bytesOf(saved.path());
        settle();
        page.reload();
        assertBookShows(december);

        button("Clear the draft").click();
        button("Clear").click();
        assertThat(page.locator(".welcome")).isVisible();
        drop(saved.suggestedFilename(), file);
        assertBookShows(december);

        drop(MARCH);
        confirm("Roll forward");
        ObjectNode roll = Fixtures.MAPPER.createObjectNode();
        roll.set("previous", december);
        roll.set("items", imported(MARCH));
        ObjectNode march = (ObjectNode) answer("/v1/roll-forwards", roll);
        assertThat(page.locator(".toolbar h2")).hasText("Review at 31 March 2026");
        assertBookShows(march);

        goTo("Liability", "Paid factors");
        assertThat(page.locator(".step-notes")).containsText("Two late settlements");
        press("Ultimates");
        assertThat(card("Ultimates by method")).containsText("2026 are for its whole period, of which 25% is earned");
        type("Selected ultimate of 2022", "2,050,000");
        segment(march, "Liability").withArray("selections").add(json("{'origins': ['2022'], 'ultimate': 2050000}"));
        assertChangeShows(segment(answer("/v1/reviews", march), "Liability").get("change"));
        goTo("Property", "Ultimates");
        assertThat(field("Note on 2024")).hasValue("One large fire");
        assertBookShows(march);
        JsonNode closed = answer("/v1/reviews", march);
        assertThat(closed.at("/change/total/assumptions").doubleValue()).isNotZero();
        assertChangeShows(closed.get("change"));

        assertThat(answer("/v1/reviews", saveReview()).get("total")).isEqualTo(closed.get("total"));
    }

    private void selectInDecember() {
        goTo("Liability", "Paid factors");
        pick("Exclude 2017 at 12–24");
        pick("Volume, last 5 for 24–36");
        type("Selected factor 48–60", "1.15");
        button("Note on 48–60").click();
        field("Your reason").fill("Two late settlements");
        confirm("Keep the note");
        choose("Kind of tail", "exponential");
        assertThat(card("Tail").locator("canvas")).isVisible();
        press("Select Paid chain ladder");

        press("Incurred factors");
        pick("Simple, all for every step");

        press("Ultimates");
        button("Add a method…").click();
        field("Expected loss ratio").fill("68%");
        confirm("Add the method");
        pick("Bornhuetter-Ferguson for 2025");
        press("Weights");
        type("Weight of Incurred chain ladder for 2024", "70");
        assertThat(card("Ultimates by method")).containsText("170%, not applied");
        type("Weight of Paid chain ladder for 2024", "30%");
        press("Amounts");

        goTo("Property", "Ultimates");
        type("Selected ultimate of 2024", "1,600,000");
        type("Note on 2024", "One large fire");
    }

    private void assertBookShows(JsonNode request) {
        JsonNode review = answer("/v1/reviews", request);
        goTo("Whole book", "Summary");
        Map.of(
                        "Reserve", "/reserve",
                        "IBNR", "/ibnr",
                        "Ultimate", "/ultimate",
                        "Standard error", "/standardError",
                        "Present value", "/discounted")
                .forEach((name, field) -> assertThat(figure(name)).hasText(printed(review.at("/total" + field))));
        double liability = review.at("/total/discounted").doubleValue()
                + review.at("/total/riskAdjustment/amount").doubleValue();
        assertThat(figure("Liability to book")).hasText(printed(DoubleNode.valueOf(liability)));
        assertThat(inList("Whole book")).containsText(printed(review.at("/total/reserve")));
        for (JsonNode segment : review.get("segments")) {
            assertRowShows(
                    card("Reserves by segment"),
                    segment.get("id").asString(),
                    segment.get("total"),
                    List.of(
                            "paid",
                            "caseReserve",
                            "ibnr",
                            "reserve",
                            "standardError",
                            "discounted",
                            "riskAdjustment/allocated",
                            "liability",
                            "ultimate"));
        }
    }

    private void assertChangeShows(JsonNode change) {
        press("Change");
        JsonNode total = change.get("total");
        assertRowShows(
                card("Actual against expected"),
                "Total",
                total,
                List.of("expectedPaid", "actualPaid", "expectedIncurred", "actualIncurred"));
        assertRowShows(
                card("Change in the ultimates"),
                "Total",
                total,
                List.of("previousUltimate", "experience", "assumptions", "newOrigins", "ultimate"));
        assertThat(card("What moved the reserve").locator("[role=img]"))
                .hasAttribute(
                        "aria-label",
                        Pattern.compile("Last reserve %s; Paid −%s; .*Experience \\+?%s; Assumptions \\+?%s; Reserve %s"
                                .formatted(
                                        printed(change.at("/reserve/opening")),
                                        printed(change.at("/reserve/paid")),
                                        printed(total.get("experience")),
                                        printed(total.get("assumptions")),
                                        printed(change.at("/reserve/closing")))));
    }

    private static void assertRowShows(Locator card, String heading, JsonNode figures, List<String> fields) {
        assertThat(card.locator("tr:has(th[scope=row]:has-text('" + heading + "')) td"))
                .containsText(fields.stream()
                        .map(field -> Pattern.compile("^\\+?" + printed(figures.at("/" + field)) + "$"))
                        .toArray(Pattern[]::new));
    }

    /** In the order of their names, as a recipe gives them. */
    private JsonNode imported(Path file) {
        JsonNode items = body(send(request("/v1/imports?" + COLUMNS)
                        .header("Content-Type", "text/csv")
                        .POST(HttpRequest.BodyPublishers.ofByteArray(bytesOf(file)))))
                .get("items");
        return Fixtures.MAPPER.valueToTree(items.valueStream()
                .sorted(Comparator.comparing(item -> item.get("id").asString()))
                .toList());
    }

    private static ObjectNode segment(JsonNode review, String id) {
        return (ObjectNode) review.get("segments")
                .valueStream()
                .filter(segment -> segment.get("id").asString().equals(id))
                .findFirst()
                .orElseThrow();
    }
}
