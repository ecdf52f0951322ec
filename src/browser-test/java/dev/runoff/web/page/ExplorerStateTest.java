package dev.runoff.web.page;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import dev.runoff.Fixtures;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The explorer loses no setting, and says so when a view does not use one. */
class ExplorerStateTest extends InExplorer {

    @BeforeEach
    void openPage() {
        explore();
    }

    private void analyse(String analysis) {
        page.getByText("More analyses").click();
        run(() -> link(analysis).click());
    }

    private void backToTheModel() {
        run(() -> link("Explore a model").click());
    }

    @Test
    void compareAppliesTheAdjustmentsAndTheOtherViewsSayThatTheyDoNot() {
        paste("line,year,age,paid\na,2023,1,100\na,2023,2,150\na,2024,1,200\nb,2023,1,10\nb,2023,2,16\nb,2024,1,20\n");
        readAs("cumulative");
        page.locator("summary:has-text('Adjustments')").click();
        field("Add an adjustment").selectOption("inflation");
        run(() -> page.locator(".adder button").click());
        enter(field("Past rates"), "0");
        enter(field("Future rates"), "21%");
        assertThat(reserve()).not().hasText("100.0");
        String adjusted = reserve().innerText();

        run(() -> link("Compare").click());
        assertThat(card("Models side by side").locator("td.main")).hasText(adjusted);
        analyse("Portfolio");
        assertThat(card("Cautions").first()).containsText("lack the adjustments of \"a\"");
    }

    @Test
    void settingsOutlastAnotherViewAnotherSourceAndAReloadUntilTheyAreUndone() {
        String before = reserve().innerText();
        enter(field("Last periods"), "2");
        String after = reserve().innerText();

        analyse("Back-test");
        backToTheModel();
        assertThat(reserve()).hasText(after);
        pickSample("cape-cod");
        pickSample("chain-ladder");
        assertThat(reserve()).hasText(after);

        page.reload();
        assertThat(reserve()).hasText(after);
        run(() -> button("Undo").click());
        assertThat(reserve()).hasText(before);
        assertThat(field("Last periods")).isEmpty();
        run(() -> page.keyboard().press("Control+Shift+z"));
        assertThat(reserve()).hasText(after);
        run(() -> button("Reset the sample").click());
        assertThat(reserve()).hasText(before);
    }

    @Test
    void openingAModelFromCompareKeepsTheOneThatWasOpenUnderItsOwnName() {
        button("Add to the comparison").click();
        enter(field("Last periods"), "2");
        run(() -> link("Compare").click());
        run(() -> button("1. Chain ladder").click());
        assertThat(field("Last periods")).isEmpty();

        run(() -> link("Compare").click());
        assertThat(card("Reserves by origin").locator("thead th"))
                .hasText(new String[] {"Origin", "1. Chain ladder", "2. Chain ladder, last periods 2"});
    }

    @Test
    void theReviewsSegmentsFollowTheReviewAndKeepTheirSettings() {
        link("Review").click();
        drop("first.json", Fixtures.json(InWorkbench.SMALL_BOOK));
        assertThat(reserve()).hasText("1,045");
        backToTheModel();
        pickSample("(review)");
        enter(modelFactors(), "2 -");
        assertThat(reserve()).hasText("150.0");

        link("Review").click();
        drop("second.json", Fixtures.json(InWorkbench.SMALL_BOOK.replace("[100]]", "[200]]")));
        assertThat(reserve()).hasText("1,110");
        backToTheModel();
        assertThat(reserve()).hasText("270.0");
    }

    @Test
    void granularityHasNothingToCheckInAYearlyTriangle() {
        paste("Year\t12\t24\t36\n2023\t100\t150\t165\n2024\t200\t300\t\n2025\t100\t\t\n");
        readAs("cumulative");
        analyse("Granularity");
        assertThat(card("Nothing to check")).containsText("already 12 months long");
        assertThat(card("Conclusion")).hasCount(0);
    }

    @Test
    void likelihoodsStandSideBySideOnlyIfTheyAreOfTheSameCells() {
        pickSample("calendar-effects");
        button("Add to the comparison").click();
        run(() -> link("Compare").click());
        assertThat(card("Models side by side")).containsText("Log-likelihood");

        backToTheModel();
        run(() -> card("Completed triangle")
                .locator("tbody tr")
                .nth(6)
                .locator("button")
                .nth(1)
                .click());
        button("Add to the comparison").click();
        run(() -> link("Compare").click());
        assertThat(card("Models side by side").locator("td.main")).hasCount(2);
        assertThat(card("Models side by side")).not().containsText(Pattern.compile("likelihood"));
    }
}
