package dev.runoff.web.page;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class SwaggerUiTest extends InChromium {

    @Test
    void theCsvExampleAndAnUploadImport() {
        Locator operation = openOperation("importFile");

        operation.getByLabel("Request content type").selectOption("text/csv");
        button("Try it out").click();
        operation.locator("tr[data-param-name=basis] select").selectOption("cumulative");
        Locator answer = operation.locator(".live-responses-table tbody");
        button("Execute").click();
        assertThat(answer).containsText("\"2022\"");

        operation.getByLabel("Request content type").selectOption("multipart/form-data");
        operation.locator("input[type=file]").setInputFiles(Path.of("examples", "grid.csv"));
        button("Execute").click();
        assertThat(answer).containsText("\"2016\"");
    }

    @Test
    void tryItOutGivesAnEstimate() {
        Locator operation = openOperation("estimate");
        button("Try it out").click();
        button("Execute").click();

        Locator answer = operation.locator(".live-responses-table tbody");
        assertThat(answer.locator(".response-col_status")).hasText("200");
        assertThat(answer).containsText("\"reserve\"");
    }

    private Locator openOperation(String id) {
        page.navigate(address() + "/swagger-ui.html");
        Locator operation = page.locator("#operations-Estimates-" + id);
        operation.locator(".opblock-summary-control").click();
        return operation;
    }
}
