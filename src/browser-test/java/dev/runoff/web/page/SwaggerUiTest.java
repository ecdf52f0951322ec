package dev.runoff.web.page;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import org.junit.jupiter.api.Test;

class SwaggerUiTest extends InChromium {

    @Test
    void tryItOutGivesAnEstimate() {
        open();
        page.locator("a:text-is('API')").click();
        Locator operation = page.locator("#operations-Estimates-estimate");
        operation.locator(".opblock-summary-control").click();
        button("Try it out").click();
        button("Execute").click();

        Locator answer = operation.locator(".live-responses-table tbody");
        assertThat(answer.locator(".response-col_status")).hasText("200");
        assertThat(answer).containsText("\"reserve\"");
    }
}
