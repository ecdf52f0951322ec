package dev.runoff.web.page;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Route;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * Edits, slips, undos, reloads and lost connections in a seeded order, often without waiting for the last. Then every
 * figure and box on screen must be what the service makes of the saved request.
 */
class RandomRunTest extends InWorkbench {
    private static final int ACTIONS = Integer.getInteger("browser.actions", 40);
    private static final List<String> SEGMENTS = List.of("motor", "fire");
    private static final List<String> STEPS = List.of("12–24", "24–36");
    private static final List<String> ORIGINS = List.of("2023", "2024", "2025");

    /** Stands for the text that a box already shows. */
    private static final String SHOWN = "as shown";

    private Random random = new Random(0);
    private boolean isOffline;

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void theScreenEndsEqualToTheSavedRequest(long seed) {
        random = new Random(seed);
        ObjectNode book = (ObjectNode)
                json(SMALL_BOOK.replace("[2000, 3000]", "[2000, 3400]").replace("[200, 300]", "[200, 280]"));
        book.withArray("methods").add(json("{'name': 'Own', 'model': {'type': 'chain-ladder', 'factors': [2, 1.2]}}"));
        startFrom(book);
        page.route("**/v1/**", this::passOrLose);
        page.onDialog(leaving -> leaving.accept());
        for (int action = 0; action < ACTIONS; action++) {
            act();
            if (random.nextBoolean()) {
                settle();
            }
        }
        reconnect();
        assertScreenIsTheSavedRequest(book);
    }

    private void passOrLose(Route route) {
        if (isOffline) {
            route.abort();
        } else {
            route.resume();
        }
    }

    private <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private void act() {
        switch (random.nextInt(12)) {
            case 0, 1, 2 ->
                enter(
                        "Paid factors",
                        "Selected factor " + any(STEPS),
                        any(List.of("1.25", "1.5", "1.8", "", "-1", "1,5", SHOWN)));
            case 3, 4 ->
                enter(
                        "Ultimates",
                        "Selected ultimate of " + any(ORIGINS),
                        any(List.of("3500", "400", "", "much", SHOWN)));
            case 5 -> click("Paid factors", ".link-ratios [title$='2023 at 12–24']");
            case 6 ->
                click(
                        "Ultimates",
                        "[title='" + any(List.of("Paid", "Own")) + " for "
                                + any(List.of("2024", "2025", "every origin")) + "']");
            case 7 -> enter("Booking", "Share ceded", any(List.of("30%", "", "130%")));
            case 8 -> button(any(List.of("Undo", "Undo", "Redo"))).dispatchEvent("click");
            case 9 -> {
                settle();
                isOffline = !isOffline;
            }
            case 10 -> reconnect();
            default -> {
                reconnect();
                page.reload();
                settle();
            }
        }
    }

    /** Undo may have moved the view, and without a connection a view that is not yet known has no controls. */
    private void visit(String step) {
        page.waitForFunction("() => !document.querySelector('#review .desk[aria-busy=true]')");
        inList(any(SEGMENTS)).click();
        button(step).click();
        page.waitForFunction("() => !document.querySelector('#review main [aria-busy=true]')");
    }

    private void enter(String step, String box, String text) {
        visit(step);
        String key = any(List.of("Enter", "Tab"));
        if (field(box).isVisible()) {
            field(box).fill(text.equals(SHOWN) ? field(box).inputValue() : text);
            field(box).press(key);
        }
    }

    private void click(String step, String selector) {
        visit(step);
        if (page.locator(selector).isVisible()) {
            page.locator(selector).dispatchEvent("click");
        }
    }

    private void reconnect() {
        settle();
        isOffline = false;
    }

    private void show(String segment, String step) {
        goTo(segment, step);
        while (button("Try again").count() > 0) {
            button("Try again").first().click();
            settle();
        }
    }

    private void assertScreenIsTheSavedRequest(JsonNode atFirst) {
        if (button("Dismiss").isVisible()) {
            press("Dismiss");
        }
        JsonNode saved = saveReview();
        assertThat(saved).isNotEqualTo(atFirst);
        JsonNode book = answer("/v1/reviews", saved);
        for (int k = 0; k < SEGMENTS.size(); k++) {
            JsonNode segment = saved.at("/segments/" + k);
            JsonNode result = book.at("/segments/" + k);
            show(SEGMENTS.get(k), "Ultimates");
            assertThat(reserve()).hasText(printed(result.at("/total/reserve")));
            for (int i = 0; i < ORIGINS.size(); i++) {
                assertThat(field("Selected ultimate of " + ORIGINS.get(i)))
                        .hasValue(printed(result.at("/origins/" + i + "/ultimate")));
                assertThat(titled("Own for " + ORIGINS.get(i)))
                        .hasAttribute(
                                "aria-pressed",
                                String.valueOf(!result.at("/origins/" + i).has("ultimateSet")
                                        && result.at("/origins/" + i + "/weights/Own")
                                                        .asDouble(0)
                                                > 0));
            }

            show(SEGMENTS.get(k), "Paid factors");
            ObjectNode estimate = ((ObjectNode) json("{}")).set("triangle", segment.get("triangle"));
            JsonNode factors = answer("/v1/estimates", estimate.set("model", result.at("/methods/0/model")))
                    .at("/linkRatios/selected");
            for (int j = 0; j < STEPS.size(); j++) {
                assertThat(field("Selected factor " + STEPS.get(j)))
                        .hasValue(String.format(
                                Locale.ROOT, "%.3f", factors.get(j).doubleValue()));
            }
            assertThat(page.locator(".link-ratios td.excluded"))
                    .hasCount(segment.at("/methods/0/model/exclude").size());

            show(SEGMENTS.get(k), "Booking");
            assertThat(field("Share ceded")).hasValue(segment.has("ceded") ? "30%" : "");
        }
        show("Whole book", "Summary");
        assertThat(reserve()).hasText(printed(book.at("/total/reserve")));
        assertThat(inList("Whole book")).containsText(printed(book.at("/total/reserve")));
    }
}
