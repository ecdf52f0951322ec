package dev.runoff.web.page;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Download;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class ReviewFilesTest extends InWorkbench {
    private static final String RECORDS = """
            year,age,paid,net
            2024,12,1000,500
            2024,24,1500,1000
            2025,12,2000,700
            """;

    @Test
    void theListsHoldTheLikelyColumnsAndRememberAChoice() {
        open();
        drop("q4.csv", RECORDS);
        assertThat(field("The first rows")).containsText("1500");
        assertThat(field("Origin")).hasValue("year");
        assertThat(field("Paid")).hasValue("paid");
        pickInImporter("Paid", "net");
        pickInImporter("Amounts are", "cumulative");
        confirm("Start the review");

        page.reload();
        settle();
        drop("corrected.csv", RECORDS.replace("700", "800"));
        assertThat(field("Paid")).hasValue("net");
        assertThat(card("What was read")).containsText("1,800");
    }

    @Test
    void eachTableOfAFileIsASegmentWithItsIncurred() {
        open();
        String grid = "%s\nYear,12,24\n2024,%d,%d\n2025,%d\n\n";
        drop(
                "book.csv",
                grid.formatted("Motor paid", 1000, 1500, 2000)
                        + grid.formatted("Motor incurred", 1400, 1600, 2500)
                        + grid.formatted("Fire paid", 3000, 3300, 4000));
        assertThat(field("Incurred")).hasValue("Motor incurred");
        field("Name of Fire").fill("Property");
        confirm("Start the review");

        JsonNode segments = saveReview().get("segments");
        assertThat(segments.findValuesAsString("id")).containsExactly("Motor", "Property");
        assertThat(segments.at("/0/triangle/incurred/1/0").intValue()).isEqualTo(2500);
        assertThat(segments.at("/1/triangle").has("incurred")).isFalse();
    }

    @Test
    void correctedDataKeepTheSelectionsButMustBeOfThisQuarter() {
        startFrom(DECEMBER);
        goTo("Motor", "Paid factors");
        type("Selected factor 12–24", "2.5");

        drop(MARCH);
        button("Correct this quarter").click();
        assertThat(dialog()).containsText("Roll forward instead");
        confirm("Cancel");

        drop(DECEMBER);
        confirm("Correct this quarter");
        goTo("Motor", "Paid factors");
        assertThat(field("Selected factor 12–24")).hasValue("2.500");
    }

    @Test
    void theWorkbookReopensTheReview() {
        startFrom(json(SMALL_BOOK));
        goTo("fire", "Paid factors");
        type("Selected factor 12–24", "2");
        Download workbook =
                page.waitForDownload(() -> button("Download workbook").click());
        press("Undo");
        assertThat(reserve()).hasText("950");

        drop(workbook.suggestedFilename(), bytesOf(workbook.path()));
        assertThat(reserve()).hasText("1,595");
        goTo("fire", "Paid factors");
        assertThat(field("Selected factor 12–24")).hasValue("2.000");
    }

    @ParameterizedTest
    @ValueSource(strings = {"{\"segments\": [{\"id\": ", "{\"triangle\": {}}", "{\"segments\": 7}"})
    void aFileThatIsNoReviewLeavesTheOpenOneAlone(String content) {
        startFrom(json(SMALL_BOOK));
        drop("damaged.json", content);
        assertThat(dialog()).containsText("The review cannot be opened");
        confirm("Close");
        assertThat(reserve()).hasText("1,045");
    }

    @Test
    void theExplorerTakesACopyOfTheSegments() {
        startFrom(json(SMALL_BOOK));
        page.navigate("/#explore");
        assertThat(page.locator("#results .headline")).isVisible();
        page.locator("#sample").selectOption("(review)");
        assertThat(reserve()).hasText("95.0");
    }
}
