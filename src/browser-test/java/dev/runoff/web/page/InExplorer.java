package dev.runoff.web.page;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import dev.runoff.Fixtures;
import tools.jackson.databind.JsonNode;

/** A test of the views that explore one model or run one analysis. */
abstract class InExplorer extends InChromium {

    void explore() {
        page.navigate(address() + "/#explore");
        assertThat(reserve()).isVisible();
    }

    /** Does something that asks for figures, and waits until the answer is drawn. */
    void run(Runnable action) {
        page.waitForResponse(
                response -> response.request().method().equals("POST")
                        && !response.url().matches(".*/v1/(imports|previews).*"),
                action);
        assertThat(page.locator("#results")).hasAttribute("aria-busy", "false");
    }

    void pickSample(String name) {
        run(() -> page.locator("#sample").selectOption(name));
    }

    void pickModel(String type) {
        run(() -> field("Model").selectOption(type));
    }

    void enter(Locator box, String text) {
        box.fill(text);
        run(() -> box.press("Tab"));
    }

    void readAs(String basis) {
        pickInImporter("Amounts are", basis);
        run(() -> dialog().locator(".primary").click());
        assertThat(dialog()).hasCount(0);
    }

    Locator link(String name) {
        return page.getByRole(
                AriaRole.LINK, new Page.GetByRoleOptions().setName(name).setExact(true));
    }

    /** The request that the form describes, as its curl command has it. */
    JsonNode requestOnScreen() {
        page.evaluate("navigator.clipboard.writeText('')");
        button("Copy as curl").click();
        page.waitForCondition(() -> !clipboard().isEmpty());
        return Fixtures.MAPPER.readTree(clipboard()
                .lines()
                .filter(line -> line.startsWith("{"))
                .findFirst()
                .orElseThrow());
    }

    private String clipboard() {
        return (String) page.evaluate("navigator.clipboard.readText()");
    }
}
