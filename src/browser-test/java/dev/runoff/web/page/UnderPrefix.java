package dev.runoff.web.page;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import org.junit.jupiter.api.Test;

/** The page below the root of its host. {@link InChromium} fails the test if any request leaves the prefix. */
abstract class UnderPrefix extends InWorkbench {
    static final String PREFIX = "/reserving/runoff";

    @Test
    void aQuarterIsClosedAndAModelExplored() {
        open();
        button("Try the example").click();
        confirm("Start the review");
        goTo("Motor", "Paid factors");
        type("Selected factor 12–24", "2.5");
        assertThat(card("Tail").locator("canvas")).isVisible();

        page.reload();
        assertThat(field("Selected factor 12–24")).hasValue("2.500");
        button("Roll forward…").click();
        button("Use the example’s next quarter").click();
        confirm("Roll forward");
        assertThat(figure("Prior-origin change")).isVisible();

        page.getByText("Explore a model").click();
        assertThat(card("Completed triangle")).isVisible();
    }
}
