package dev.runoff.web.page;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import dev.runoff.Fixtures;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** From gross reserves to the net liability. The expected figures come from requests that the page had no part in. */
class BookedFigureTest extends InWorkbench {
    private static final Path NET_LIABILITY = Path.of("examples", "net-liability.json");

    private static ObjectNode example() {
        return (ObjectNode) Fixtures.MAPPER.readTree(bytesOf(NET_LIABILITY));
    }

    private static Locator row(Locator card, String heading) {
        return card.locator("tr:has(th[scope=row]:has-text('" + heading + "'))");
    }

    @Test
    void aReviewWithEveryPartIsShownOnEachSideAndSavedWhole() {
        ObjectNode request = example();
        JsonNode book = answer("/v1/reviews", request);
        startFrom(request);
        for (String side : List.of("Ceded", "Net", "Gross")) {
            press(side);
            String at = side.equals("Gross") ? "" : "/" + side.toLowerCase(Locale.ROOT);
            assertThat(figure("Liability to book")).hasText(printed(book.at(at + "/total/liability")));
            assertThat(row(card("Reserves by segment"), "December storm"))
                    .containsText(printed(book.at("/segments/2" + at + "/total/liability")));
            assertThat(row(card("Reserves by Class"), book.at("/groups/0/value").asString()))
                    .containsText(printed(book.at("/groups/0" + at + "/total/reserve")));
        }
        for (String segment : List.of("Whole book", "Motor", "Liability", "December storm")) {
            inList(segment).first().click();
            assertThat(page.locator("#review .title h2")).containsText(segment);
            for (String step : page.locator("#review .tabs button").allInnerTexts()) {
                press(step);
                assertThat(page.locator("#review").innerText())
                        .as("%s, %s", segment, step)
                        .doesNotContain("NaN", "undefined", "[object");
                assertThat(page.locator("#review .refused")).hasCount(0);
            }
        }
        assertThat(saveReview()).isEqualTo(request);
    }

    @Test
    void editsKeepTheSharedPatternAndTheChoiceForTheNewestOrigins() {
        ObjectNode request = example();
        startFrom(request);
        goTo("Liability", "Incurred factors");
        assertThat(field("Selected tail factor")).hasValue("1.040");
        type("Selected tail factor", "1.1");
        press("Ultimates");
        pick("BF for 2021");
        press("Weights");
        type("Newest origins with their own row", "2");

        JsonNode saved = saveReview().at("/segments/1");
        assertThat(saved.get("patterns")).isEqualTo(json("{'incurred': {'tail': {'factor': 1.1}}}"));
        assertThat(saved.get("methods")).isEqualTo(request.at("/segments/1/methods"));
        assertThat(saved.get("selections")).isEqualTo(json("""
                [{'weights': {'Incurred': 1}},
                 {'latest': 2, 'weights': {'BF': 1}, 'note': 'Too young for the chain ladder'},
                 {'origins': ['2021'], 'weights': {'BF': 1}}]"""));
    }

    @Test
    void aSegmentWhoseFactorsArePooledIsNeverFittedAlone() {
        startFrom(json(SMALL_BOOK
                .replace("[200, 300]", "[200, 500]")
                .replace("'triangle'", "'tags': {'Book': 'All'}, 'triangle'")
                .replace("'chain-ladder'", "'chain-ladder', 'benchmark': {'tag': 'Book'}")));
        goTo("motor", "Ultimates");
        type("Selected ultimate of 2024", "600");
        assertThat(reserve())
                .hasText(printed(answer("/v1/reviews", saveReview()).at("/segments/0/total/reserve")));
    }

    @Test
    void reinsuranceExpensesGroupsAStatedReserveAndAScenarioAreEntered() {
        startFrom(json(SMALL_BOOK));
        assertThat(button("Net")).hasCount(0);
        press("Booking");
        type("Claims handling expenses", "4%");
        press("Add a scenario");
        type("Inflation of scenario 1", "");
        type("Ultimates of scenario 1", "10%");
        button("Add a stated reserve…").click();
        field("Name").fill("Storm");
        field("Reserve").fill("500");
        confirm("Add the reserve");
        type("Case reserves", "200");
        goTo("fire", "Booking");
        type("Share ceded", "40%");
        type("Tags", "Entity: North");

        goTo("Whole book", "Summary");
        press("Net");
        assertThat(reserve()).hasText("1,165");
        // The expenses are 4% of 1,045 + 300 + 200 / 2.
        assertThat(figure("Liability to book")).hasText("1,223");
        assertThat(row(card("Reserves by Entity"), "North")).containsText("570");
        press("Booking");
        JsonNode scenario = answer("/v1/reviews", saveReview()).at("/scenarios/0");
        assertThat(card("Scenarios").locator("td.main").first()).hasText(printed(scenario.at("/net/total/reserve")));
    }

    @Test
    void aSignOffFreezesTheFiguresAndTheNextQuarterOpensWithThem() {
        startFrom(DECEMBER);
        type("Discount rates, by year", "3%");
        goTo("Motor", "Booking");
        type("Share ceded", "25%");
        goTo("Whole book", "Booking");
        type("Title of the report", "Year-end <2025>");
        button("Sign off…").click();
        field("Your name").fill("The actuary");
        confirm("Sign off");
        JsonNode december = answer("/v1/reviews", saveReview());
        var report = page.waitForDownload(() -> button("Download report").click());
        assertThat(new String(bytesOf(report.path()), StandardCharsets.UTF_8))
                .contains("Year-end &lt;2025", "The actuary");

        goTo("Motor", "Paid factors");
        type("Selected factor 12–24", "2.5");
        assertThat(errorOf(field("Selected factor 12–24"))).containsText("signed off");

        drop(MARCH);
        confirm("Roll forward");
        goTo("Whole book", "Change");
        press("Net");
        JsonNode movement = answer("/v1/reviews", saveReview()).at("/net/change/movement/total");
        Locator lines = card("Movement of the liability");
        assertThat(row(lines, "Opening").locator(".main")).hasText(printed(december.at("/net/total/liability")));
        assertThat(row(lines, "Paid").locator(".main")).hasText("−" + printed(movement.get("paid")));
        assertThat(row(lines, "Closing").locator(".main")).hasText(printed(movement.get("closing")));

        goTo("Motor", "Data");
        String byTheCalendar = reserve().innerText();
        type("Earned share of 2026", "35%");
        assertThat(reserve()).not().hasText(byTheCalendar);
        assertThat(reserve())
                .hasText(printed(answer("/v1/reviews", saveReview()).at("/segments/1/total/reserve")));

        press("Undo");
        press("Undo");
        goTo("Whole book", "Booking");
        press("Reopen");
        assertThat(saveReview().findValues("history")).isEmpty();
    }

    @Test
    void exhibitsAndTheLastReviewsFactorsStandBeforeTheSelection() {
        ObjectNode request = example();
        ObjectNode previous = (ObjectNode) json(SMALL_BOOK
                .replace(", '2025'", "")
                .replace(", [100]]", "]")
                .replace(", [1000]]", "]")
                .replace(", 165], [200, 300]", "], [200]")
                .replace(", 1650], [2000, 3000]", "], [2000]")
                .replace(", '36'", ""));
        previous.withObject("/methods/0/model").set("factors", json("[1.45]"));
        startFrom(((ObjectNode) json(SMALL_BOOK)).set("previous", previous));
        goTo("fire", "Paid factors");
        assertThat(button("Exhibits")).hasCount(0);
        assertThat(page.locator(".last-review td")).hasText(new String[] {"1.450", "", "1.000"});

        drop(NET_LIABILITY);
        assertThat(inList("December storm")).isVisible();
        goTo("Motor", "Exhibits");
        JsonNode triangle = request.at("/segments/0/triangle");
        double share = triangle.at("/values/0/0").doubleValue()
                / triangle.at("/incurred/0/0").doubleValue();
        assertThat(card("Paid over incurred").locator("canvas")).isVisible();
        card("Paid over incurred").getByText("Figures").click();
        assertThat(card("Paid over incurred").locator("td").first())
                .hasText(String.format(Locale.ROOT, "%.1f%%", 100 * share));
    }
}
