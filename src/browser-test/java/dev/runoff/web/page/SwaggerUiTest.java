package dev.runoff.web.page;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SwaggerUiTest extends InChromium {

    @Test
    void theCsvExampleAndAnUploadImport() {
        Locator operation = openOperation("importFile");

        operation.getByLabel("Request content type").selectOption("text/csv");
        button("Try it out").click();

        Locator answer = operation.locator(".live-responses-table tbody");
        button("Execute").click();
        assertThat(answer).containsText("\"2022\"");

        operation.getByLabel("Request content type").selectOption("multipart/form-data");
        operation.locator("input[type=file]").setInputFiles(Path.of("examples", "grid.csv"));
        operation.locator("tr[data-param-name=basis] select").selectOption("cumulative");
        button("Execute").click();
        assertThat(answer).containsText("\"2016\"");
    }

    @ParameterizedTest
    @CsvSource({"batch, application/x-ndjson", "estimate, text/csv"})
    void anExampleInTextRunsAsItStands(String id, String type) {
        Locator operation = openOperation(id);
        button("Try it out").click();
        operation.getByLabel("Request content type").selectOption(type);
        button("Execute").click();
        assertThat(operation.locator(".live-responses-table tbody")).containsText("\"reserve\"");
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
        Locator operation = page.locator("[id^=operations-][id$=-" + id + "]");
        operation.locator(".opblock-summary-control").click();
        return operation;
    }
}
