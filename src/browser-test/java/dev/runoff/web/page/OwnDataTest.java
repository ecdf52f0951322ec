package dev.runoff.web.page;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.options.FilePayload;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.node.ObjectNode;

class OwnDataTest extends InExplorer {
    /** Its factors are 1.5 and 1.1, so its chain-ladder reserve is 30 + 65. */
    private static final String PAID = "Year\t12\t24\t36\n2023\t100\t150\t165\n2024\t200\t300\t\n2025\t100\t\t\n";

    private static final String MARKUP = "<img src=x onerror=alert(1)>";

    @BeforeEach
    void openPage() {
        explore();
    }

    private void pasteTriangle(String table, String basis) {
        paste(table);
        readAs(basis);
    }

    @Test
    void readsAPastedTriangleOnTheBasisChosen() {
        paste(PAID);
        pickInImporter("Amounts are", "incremental");
        assertThat(card("What was read")).containsText("1,015");

        readAs("cumulative");
        assertThat(reserve()).hasText("95.0");
    }

    @Test
    void offersTheSettingThatSettlesADoubt() {
        paste("Year\t12\t24\n2024\t1,000\t1,500\n2025\t2,000\n");
        assertThat(button("Explore")).isDisabled();
        answerWith("point");
        readAs("cumulative");
        assertThat(reserve()).hasText("1,000");
    }

    @Test
    void readsADroppedFileAndKeepsItOverAReload() {
        drop("paid.csv", PAID.replace('\t', ',').getBytes(StandardCharsets.UTF_8));
        readAs("cumulative");
        assertThat(reserve()).hasText("95.0");
        enter(modelFactors(), "2 -");

        page.reload();
        assertThat(reserve()).hasText("150.0");
        assertThat(page.locator("#credit")).containsText("paid.csv");
    }

    @Test
    void eachSegmentKeepsItsOwnSettings() {
        StringBuilder records = new StringBuilder("line,year,age,paid\n");
        for (String cell : List.of("2023,1,100", "2023,2,150", "2024,1,200")) {
            records.append("motor,").append(cell).append("\nfire,").append(cell).append("0\n");
        }
        button("Paste or open a table…").click();
        dialog().locator("input[type=file]")
                .setInputFiles(new FilePayload(
                        "book.csv", "text/csv", records.toString().getBytes(StandardCharsets.UTF_8)));
        readAs("cumulative");
        run(() -> field("Segment").selectOption("motor"));
        assertThat(reserve()).hasText("100.0");
        enter(modelFactors(), "3");
        assertThat(reserve()).hasText("400.0");

        run(() -> field("Segment").selectOption("fire"));
        assertThat(reserve()).hasText("1,000");
        assertThat(modelFactors()).isEmpty();

        run(() -> field("Segment").selectOption("motor"));
        assertThat(reserve()).hasText("400.0");
    }

    @Test
    void aNewTriangleTakesNoneOfTheLastOnesSelections() {
        pickSample("chain-ladder-selections");
        pasteTriangle(PAID, "cumulative");
        assertThat(reserve()).hasText("95.0");
    }

    @Test
    void findsAPastedCellThatCannotBeRead() {
        paste(PAID.replace("300", "3oo"));
        button("Show").click();
        assertThat(field("Pasted table").evaluate("box => box.value.slice(box.selectionStart, box.selectionEnd)"))
                .isEqualTo("3oo");
    }

    @Test
    void takesPremiumsWhenAModelAsksForThem() {
        pasteTriangle(PAID, "cumulative");
        pickModel("bornhuetter-ferguson");
        enter(field("Expected loss ratio"), "50%");
        assertThat(page.locator("#data .message")).containsText("premium");

        field("Premium of 2023").focus();
        run(() -> paste("1,000\n1,100\n1,650\n"));
        // 0.5 × (1,100 × 0.1 / 1.1 + 1,650 × 0.65 / 1.65)
        assertThat(reserve()).hasText("375.0");
    }

    @Test
    void takesCountsOnlyWithTheTrianglesLabels() {
        pasteTriangle(PAID, "cumulative");
        pickModel("frequency-severity");
        button("Add counts…").click();
        String counts = "Year\t12\t24\t36\n2023\t10\t14\t15\n2024\t21\t30\t\n2025\t9\t\t\n";
        field("Pasted table").fill(counts.replace("202", "201"));
        pickInImporter("Amounts are", "cumulative");
        dialog().locator(".primary").click();
        assertThat(dialog()).containsText("The counts do not match the triangle");

        field("Pasted table").fill(counts);
        readAs("cumulative");
        assertThat(reserve()).isVisible();
        assertThat(field("Counts of 2024, age 24")).hasValue("30");
    }

    @Test
    void aProblemStandsBesideItsCell() {
        pickSample("calendar-effects");
        page.locator("#data > summary").click();
        Locator cell = field("Paid of 7, age 3");
        enter(cell, "-103");
        assertThat(errorOf(cell)).containsText("103");
        assertThat(cell.locator("xpath=ancestor::tr/following-sibling::tr[1]")).containsText("Gamma needs");

        run(() -> button("Exclude it").click());
        assertThat(page.locator("td.excluded")).hasText("−103");
    }

    @Test
    void labelsStayText() {
        ObjectNode sample = (ObjectNode) body(get("/v1/samples/cross-classified"));
        for (int origin = 0; origin < 10; origin++) {
            sample.withArray("/triangle/origins").add(MARKUP + origin);
        }
        page.route(
                "**/v1/samples/cross-classified",
                route -> route.fulfill(new Route.FulfillOptions().setBody(sample.toString())));
        pickSample("cross-classified");
        run(() -> card("Completed triangle").locator("td button").last().click());
        page.locator("#data > summary").click();
        assertThat(page.locator("#problem")).containsText(MARKUP);

        run(() -> page.locator(".chips button").click());
        assertThat(card("Reserves by origin").locator("tbody th").first()).hasText(MARKUP + 0);
        Locator curves = card("Cumulative development").locator("canvas");
        curves.scrollIntoViewIfNeeded();
        var box = curves.boundingBox();
        for (int down = 0; down < box.height && !page.locator(".tip").isVisible(); down += 2) {
            page.mouse().move(box.x + box.width - 20, box.y + down);
        }
        assertThat(page.locator(".tip")).containsText(MARKUP);
        assertThat(page.locator("#explorer img")).hasCount(0);
    }
}
