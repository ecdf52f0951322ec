package dev.runoff.web.page;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.assertions.LocatorAssertions;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What the user must read is in view, whole, and in the page's own words. */
class ReadabilityTest extends InWorkbench {

    private static void assertWhollyInView(Locator part) {
        assertThat(part).isInViewport(new LocatorAssertions.IsInViewportOptions().setRatio(0.99));
    }

    @Test
    void theReserveAndTheNoteFitALaptop() {
        page.setViewportSize(1280, 800);
        startFrom(DECEMBER);
        drop(MARCH);
        confirm("Roll forward");
        goTo("Liability", "Ultimates");
        assertWhollyInView(page.locator(".ultimates td.main").first());
        assertWhollyInView(field("Note on 2017"));
        assertThat(page.locator(".scroller:has(.ultimates)").evaluate("box => box.scrollWidth - box.clientWidth"))
                .isEqualTo(0);
    }

    @Test
    void longNamesAreShownWholeAndDialogsFitAPhone() {
        String stem = "Commercial motor third party liability, northern region, ";
        startFrom(json(
                SMALL_BOOK.replace("'motor'", "'" + stem + "large'").replace("'fire'", "'" + stem + "attritional'")));
        assertThat(page.locator(".segments .name, .worded tbody th")
                        .evaluateAll("names => names.filter((name) => name.scrollWidth > name.clientWidth + 1).length"))
                .isEqualTo(0);

        page.setViewportSize(390, 800);
        goTo(stem + "large", "Ultimates");
        for (String opener : List.of("Add a method…", "Roll forward…", "Clear the draft")) {
            button(opener).click();
            assertThat(dialog().evaluate("dialog => dialog.scrollWidth - dialog.clientWidth"))
                    .as(opener)
                    .isEqualTo(0);
            dialog().locator("footer button").all().forEach(ReadabilityTest::assertWhollyInView);
            page.keyboard().press("Escape");
        }
        assertThat(page.evaluate("document.documentElement.scrollWidth")).isEqualTo(390);
    }

    @Test
    void aMessageHasNoJsonOfItsOwnButKeepsTheUsersLabel() {
        open();
        assertThat(
                        page.evaluate(
                                "async message => (await import('./page/words.js')).inTradeWords(message)",
                                "the layer of \"null /a/1\" overlaps that of /treaties/0; make yearlyShares null, or give weights, such as {\"Paid\": 1}"))
                .isEqualTo(
                        "The layer of \"null /a/1\" overlaps that of treaty 1; make “Shares paid, by year” blank, or give weights");
    }
}
