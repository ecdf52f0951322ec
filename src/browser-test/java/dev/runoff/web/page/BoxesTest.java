package dev.runoff.web.page;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.options.KeyboardModifier;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.node.ObjectNode;

/** A box shows what the request holds, or else is marked. */
class BoxesTest extends InWorkbench {
    private static final String FIRST_STEP = "Selected factor 12–24";

    /** Its link ratios are 1.5 and 2, and then 1.1. */
    private static ObjectNode unevenBook() {
        ObjectNode book = (ObjectNode) json(SMALL_BOOK.replace("[2000, 3000]", "[1000, 2000]"));
        book.withArray("methods").add(json("{'name': 'Own', 'model': {'type': 'chain-ladder', 'factors': [3, 1]}}"));
        return book;
    }

    @Test
    void typingWhatABoxAlreadyShowsFixesThatFigure() {
        startFrom(unevenBook());
        goTo("fire", "Paid factors");
        type(FIRST_STEP, "1.750");
        pick("Exclude 2023 at 12–24");
        assertThat(field(FIRST_STEP)).hasValue("1.750");
        assertThat(reserve()).hasText("1,125");

        press("Ultimates");
        type("Selected ultimate of 2025", "1,925");
        pick("Own for every origin");
        assertThat(field("Selected ultimate of 2025")).hasValue("1,925");
        assertThat(reserve()).hasText("925");
    }

    @Test
    void anEntryThatALostConnectionStoppedIsSentAgainByEnter() {
        startFrom(json(SMALL_BOOK));
        goTo("fire", "Paid factors");
        page.route("**/v1/**", Route::abort);
        type(FIRST_STEP, "2");
        assertThat(errorOf(field(FIRST_STEP))).containsText("could not be reached");

        page.unrouteAll();
        field(FIRST_STEP).press("Enter");
        assertThat(reserve()).hasText("1,500");
        assertThat(page.locator(".slips")).isEmpty();
    }

    @Test
    void aRefusedEntryStaysWithItsSegment() {
        startFrom(json(SMALL_BOOK));
        goTo("fire", "Paid factors");
        List<Route> held = new ArrayList<>();
        page.route("**/v1/reviews", held::add);
        field(FIRST_STEP).fill("-2");
        inList("motor").click();
        page.waitForCondition(() -> !held.isEmpty());
        held.get(0).resume();

        assertThat(page.locator(".slips")).containsText("fire, Paid factors: " + FIRST_STEP);
        assertThat(field(FIRST_STEP)).hasValue("1.500");
        goTo("fire", "Paid factors");
        assertThat(field(FIRST_STEP)).hasValue("-2");
        assertThat(errorOf(field(FIRST_STEP))).isVisible();
    }

    @Test
    void aRefusedEntryOutlastsAnUndoAndAHangingServiceDoesNotStopSaving() {
        startFrom(json(SMALL_BOOK));
        goTo("fire", "Paid factors");
        type("Selected factor 24–36", "1.2");
        type(FIRST_STEP, "1,5");
        press("Undo");
        assertThat(field(FIRST_STEP)).hasValue("1,5");

        page.route("**/v1/reviews", unanswered -> {});
        field(FIRST_STEP).fill("2");
        assertThat(saveReview()).isEqualTo(json(SMALL_BOOK));
        assertThat(page.locator("#notice")).containsText("without your last edit");
    }

    @Test
    void aShiftClickOnAHeadingDoesOneThingToEveryOrigin() {
        startFrom(unevenBook());
        goTo("fire", "Ultimates");
        var withShift = new Locator.ClickOptions().setModifiers(List.of(KeyboardModifier.SHIFT));
        titled("Own for 2025").click(withShift);
        titled("Own for every origin").click(withShift);
        assertThat(page.locator(".ultimates td.chosen")).hasCount(6);

        titled("Own for every origin").click(withShift);
        assertThat(page.locator(".ultimates td.chosen")).hasCount(3);
        assertThat(titled("Paid for 2025")).hasAttribute("aria-pressed", "true");
    }

    @Test
    void weightsArePercentagesAndADoubtfulRateIsQueried() {
        startFrom(unevenBook());
        String rates = "Discount rates, by year";
        type(rates, "0.5");
        assertThat(errorOf(field(rates))).containsText("could mean 0.5% or 50%.");
        type(rates, "1.1");
        assertThat(errorOf(field(rates))).containsText("could mean 1.1% or 110%.");
        press("Dismiss");

        goTo("fire", "Ultimates");
        press("Weights");
        type("Weight of Paid for 2025", "99");
        type("Weight of Own for 2025", "1");
        assertThat(saveReview().at("/segments/1/selections/1/weights")).isEqualTo(json("{'Paid': 0.99, 'Own': 0.01}"));
    }
}
