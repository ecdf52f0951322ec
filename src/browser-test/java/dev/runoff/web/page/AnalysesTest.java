package dev.runoff.web.page;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** The views under the menu, each against the API's answer to its sample. */
class AnalysesTest extends InExplorer {

    @BeforeEach
    void openPage() {
        explore();
    }

    private void choose(String analysis) {
        page.getByText("More analyses").press("Enter");
        run(() -> link(analysis).press("Enter"));
    }

    private JsonNode answerTo(String sample, String route) {
        return answer(route, body(get("/v1/samples/" + sample)));
    }

    @Test
    void aBacktestShowsItsScoresAndItsPlot() {
        choose("Back-test");
        JsonNode first = answerTo("backtest", "/v1/backtests").at("/models/0");
        assertThat(card("Scores").locator("tbody tr").first())
                .containsText(String.format(Locale.ROOT, "%.3f", first.get("ks").doubleValue()));
        assertThat(card("1. Chain ladder")).containsText(printed(first.at("/results/0/forecast")));
        assertThat(card("PP plot").locator("canvas")).isVisible();
        assertThat(page.getByText("More analyses")).isFocused();
    }

    @Test
    void aPortfolioTakesACorrelation() {
        choose("Portfolio");
        JsonNode portfolio = answerTo("portfolio", "/v1/portfolios");
        assertThat(card("Lines").locator("tfoot")).containsText(printed(portfolio.at("/total/standardError")));

        enter(field("Correlation"), "1 0\n0 1");
        assertThat(card("Lines").locator("tfoot")).containsText(printed(portfolio.at("/diversification/independent")));
    }

    @Test
    void aGranularityCheckShowsBothMeshes() {
        choose("Granularity");
        JsonNode check = answerTo("granularity-check", "/v1/granularity-checks");
        assertThat(card("Reserves over the same cells").locator("tbody tr"))
                .containsText(new String[] {printed(check.at("/fine/reserve")), printed(check.at("/coarse/reserve"))});
    }

    @Test
    void aTariffIsFittedToPastedCellsAndRebased() {
        choose("Tariff");
        // The rates are 120 times 2 for the young and times 3 in the city, exactly.
        paste(
                "age,zone,Exposure,Amount\nold,\"land, far\",40,4800\nold,city,20,7200\nyoung,\"land, far\",10,2400\nyoung,city,5,3600\n");
        run(() -> button("Fit the tariff").click());
        assertThat(reserve()).hasText("120.0");
        assertThat(card("Relativities of zone").locator("tr:has-text('city')")).containsText("3.000");

        run(() -> button("young").click());
        assertThat(reserve()).hasText("240.0");
    }

    @Test
    void aTariffIsReadFromAWorkbookByTheRolesOfItsColumns() throws IOException {
        var file = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(file, "test", "1.0")) {
            Worksheet sheet = workbook.newWorksheet("Cells");
            sheet.value(0, 0, "Motor, 2025");
            List<String> names = List.of("age", "Policy years", "Cost", "Checked by");
            for (int column = 0; column < names.size(); column++) {
                sheet.value(2, column, names.get(column));
            }
            for (int row = 3; row < 5; row++) {
                sheet.value(row, 0, row == 3 ? "old" : "young & new");
                sheet.value(row, 1, row == 3 ? 40 : 2.5);
                sheet.value(row, 2, row == 3 ? 4800 : 600);
            }
        }
        choose("Tariff");
        drop("cells.xlsx", file.toByteArray());
        button("Fit the tariff").click();
        assertThat(dialog()).containsText("Choose one column as the exposure");

        field("Role of Policy years").selectOption("exposure");
        field("Role of Cost").selectOption("amount");
        field("Role of Checked by").selectOption("none");
        run(() -> button("Fit the tariff").click());
        assertThat(reserve()).hasText("120.0");
        assertThat(card("Relativities of age").locator("tr:has-text('young & new')"))
                .containsText("2.000");
    }

    @Test
    void aTariffsDoubtfulFigureOrTotalRowIsNamed() {
        choose("Tariff");
        paste("age;exposure;amount\nold;40;4.000\n");
        button("Fit the tariff").click();
        assertThat(dialog().locator(".refused").innerText()).contains("Row 2", "4.000");

        drop(
                "cells.txt",
                "age\texposure\tamount\t\nold\t40\t4000\t\nTotal\t40\t4000\t\n".getBytes(StandardCharsets.UTF_16));
        assertThat(field("Pasted table")).hasValue(Pattern.compile("Total"));
        button("Fit the tariff").click();
        assertThat(dialog()).containsText("Row 3 is a total");
    }
}
