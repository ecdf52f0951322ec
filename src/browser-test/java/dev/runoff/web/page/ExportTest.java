package dev.runoff.web.page;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Sheet;
import org.junit.jupiter.api.Test;

class ExportTest extends InExplorer {

    @Test
    void downloadsTheWorkbook() throws IOException {
        explore();
        var download = page.waitForDownload(() -> button("Download workbook").click());
        assertThat(download.suggestedFilename()).endsWith(".xlsx");
        try (ReadableWorkbook workbook = new ReadableWorkbook(download.path().toFile())) {
            assertThat(workbook.getSheets().map(Sheet::getName)).contains("Warnings");
        }
    }

    @Test
    void theCurlCommandCarriesTheRequestOnScreen() {
        explore();
        String sent = page.waitForRequest(
                        "**/v1/estimates", () -> field("Average").selectOption("simple"))
                .postData();
        button("Copy as curl").click();
        assertThat(page.locator("#notice")).containsText("clipboard");

        assertThat((String) page.evaluate("navigator.clipboard.readText()"))
                .startsWith("curl --fail-with-body '" + address() + "/v1/estimates'")
                .endsWith("<<'JSON'\n" + sent + "\nJSON\n");
    }
}
