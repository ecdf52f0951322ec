package dev.runoff.web.page;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Route;
import dev.runoff.Fixtures;
import dev.runoff.forecast.ModelSpec;
import dev.runoff.model.ModelCatalog;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class FormSettingsTest extends InExplorer {

    /** Adds an entry to each list under a form, and gives every control a value. */
    private static final String FILL_EVERYTHING = """
            async form => {
              form.querySelectorAll(".entries > button").forEach((add) => add.click());
                await new Promise((drawn) => setTimeout(drawn, 50));
              for (const control of form.querySelectorAll(".fields :is(input, select, textarea):not(.adder *)")) {
                if (control.type === "checkbox") control.checked = true;
                else if (control.options) control.selectedIndex = control.options.length - 1;
                else control.value = control.type === "date" ? "2024-01-01" : "1";
                control.dispatchEvent(new Event("change", {bubbles: true}));
              }
            }""";

    @Test
    void everySettingOfEveryModelReachesTheRequestWithItsType() {
        explore();
        page.route("**/v1/estimates", Route::abort);
        for (Class<? extends ModelSpec> model : ModelCatalog.MODELS) {
            field("Model").selectOption(ModelSpec.typeOf(model));
            page.locator(".model").evaluate(FILL_EVERYTHING);

            JsonNode sent = requestOnScreen().get("model");
            assertThat(Fixtures.MAPPER.treeToValue(sent, ModelSpec.class)).isInstanceOf(model);
            assertThat(sent.propertyNames())
                    .containsAll(Arrays.stream(model.getRecordComponents())
                            .map(RecordComponent::getName)
                            .filter(name -> !name.equals("exclude"))
                            .toList());
        }
    }

    @Test
    void anAdjustmentIsAddedAndRemoved() {
        explore();
        String before = reserve().innerText();
        page.locator("summary:has-text('Adjustments')").click();
        field("Add an adjustment").selectOption("inflation");
        page.locator(".adder button").click();
        enter(field("Past rates"), "2%");
        enter(field("Future rates"), "8 % 6.5%");

        JsonNode request = requestOnScreen();
        assertThat(request.get("adjustments"))
                .isEqualTo(json("[{'type':'inflation','pastRates':[0.02],'futureRates':[0.08,0.065]}]"));
        assertThat(reserve()).hasText(printed(answer("/v1/estimates", request).at("/total/reserve")));
        assertThat(reserve()).not().hasText(before);

        run(() -> button("Remove").click());
        assertThat(reserve()).hasText(before);
    }

    @Test
    void aChangeOfModelKeepsTheSelections() {
        explore();
        pickSample("chain-ladder-selections");
        String before = reserve().innerText();
        String lastPeriods = field("Last periods").inputValue();

        pickModel("bootstrap");
        assertThat(field("Last periods")).hasValue(lastPeriods);
        assertThat(card("Completed triangle")).containsText("Ultimate");
        pickModel("growth-curve");
        pickModel("chain-ladder");

        assertThat(reserve()).hasText(before);
    }

    @Test
    void aNewModelNeedsNoPageCode() {
        JsonNode api = body(get("/v3/api-docs"));
        api.withObject("/components/schemas/Model/discriminator/mapping").put("novel", "#/components/schemas/Novel");
        api.withObject("/components/schemas").set("Novel", json("""
                {'type': 'object', 'properties': {
                  'isSmooth': {'type': 'boolean'},
                  'knots': {'type': 'array', 'items': {'type': 'array', 'items': {'type': 'number'}}}}}"""));
        page.route("**/v3/api-docs", route -> route.fulfill(new Route.FulfillOptions().setBody(api.toString())));
        explore();
        pickModel("novel");
        run(() -> field("Is smooth").check());
        field("Knots").fill("1 2.5\n3 -");

        String sent = page.waitForRequest(
                        "**/v1/estimates", () -> field("Knots").blur())
                .postData();
        assertThat(sent).contains("\"model\":{\"type\":\"novel\",\"isSmooth\":true,\"knots\":[[1,2.5],[3,null]]}");
    }

    @Test
    void aSlipMarksItsFieldAndLeavesTheFigures() {
        explore();
        String before = reserve().innerText();
        enter(field("Last periods"), "1,5");
        assertThat(errorOf(field("Last periods"))).isVisible();
        assertThat(reserve()).hasText(before);
        assertThat(page.locator("#stale")).isVisible();
        assertThat(button("Download workbook")).isDisabled();

        enter(field("Last periods"), "5");
        assertThat(page.locator("#stale")).isHidden();
        assertThat(page.locator(".placed")).hasCount(0);
    }

    @Test
    void theFiguresOfOneModelNeverStandUnderAnother() {
        explore();
        pickModel("frequency-severity");
        assertThat(page.locator("#problem")).containsText("counts");
        assertThat(reserve()).hasCount(0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"chain-ladder", "cross-classified", "cape-cod"})
    void aClickExcludesACellAndShowsTheChange(String sample) {
        explore();
        pickSample(sample);
        String before = reserve().innerText();
        Locator cell = card("Completed triangle")
                .locator("tbody tr")
                .nth(6)
                .locator("button")
                .nth(1);

        run(cell::click);
        assertThat(cell).hasAttribute("aria-pressed", "true");
        assertThat(reserve()).not().hasText(before);
        assertThat(page.locator(".headline")).containsText("from " + before);
        assertThat(page.locator(".chips button")).hasCount(1);

        run(() -> page.locator(".chips button").click());
        assertThat(reserve()).hasText(before);
    }

    @Test
    void aLinkRatioIsExcludedByKeyboard() {
        explore();
        button("Link ratios").press("Enter");
        for (String key : List.of("Tab", "ArrowDown", "ArrowDown", "ArrowRight")) {
            page.keyboard().press(key);
        }
        run(() -> page.keyboard().press("Enter"));

        assertThat(page.locator(".chips:has(button)")).containsText("2018, age 24");
        assertThat(page.locator("td.excluded button")).hasText("1.284");
        assertThat(page.locator("td.excluded button")).isFocused();
    }

    @Test
    void longWorkShowsProgressAndCanBeCancelled() {
        explore();
        page.route("**/v1/estimates", unanswered -> {});
        field("Average").selectOption("simple");
        assertThat(page.locator("#progress progress")).isVisible();

        page.locator("#cancel").click();
        assertThat(page.locator("#results")).containsText("Cancelled");
        assertThat(page.locator("#progress")).isHidden();
        assertThat(reserve()).hasCount(0);

        page.unrouteAll();
        run(() -> button("Run again").click());
        assertThat(reserve()).isVisible();
    }
}
