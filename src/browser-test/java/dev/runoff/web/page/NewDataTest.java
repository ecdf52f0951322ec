package dev.runoff.web.page;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Route;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** What the user chose outlasts a correction and a roll-forward, and never passes to unrelated data. */
class NewDataTest extends InWorkbench {
    private static final String GRID = "Year,12,24,36\n2022,1000,1500,1650\n2023,2000,3000\n2024,1000\n";
    private static final String NEXT_GRID =
            "Year,12,24,36\n2022,1000,1500,1650\n2023,2000,3000,3300\n2024,1000,1500\n2025,1200\n";

    private static final String RECORDS = """
            line,year,age,cumulative paid
            MTR,2023,12,1000
            MTR,2023,24,1500
            MTR,2024,12,2000
            Test,2023,12,10
            Test,2023,24,20
            Test,2024,12,10
            Fire,2023,12,300
            Fire,2023,24,330
            Fire,2024,12,400
            """;

    private static final String CLAIMS = """
            Claim,Line,Loss date,Booked,Currency,Payment,Outstanding
            A,Motor,2023-02-01,2023-03-01,EUR,1000,1000
            A,Motor,2023-02-01,2023-08-01,EUR,500,500
            A,Motor,2023-02-01,2024-03-01,EUR,400,0
            B,Motor,2023-05-01,2023-06-01,USD,20000,40000
            B,Motor,2023-05-01,2024-06-01,USD,10000,20000
            C,Motor,2024-02-01,2024-03-01,EUR,2000,1000
            D,Motor,2024-07-01,2024-12-31,EUR,12000,8000
            """;

    private void startFrom(String name, String text) {
        open();
        drop(name, text);
        confirm("Start the review");
        settle();
    }

    private List<String> savedIds() {
        return saveReview()
                .get("segments")
                .valueStream()
                .map(segment -> segment.get("id").asString())
                .toList();
    }

    @Test
    void typedPremiumsOutlastACorrectionAndARollForward() {
        startFrom("paid.csv", GRID);
        goTo("triangle", "Data");
        type("Premiums, oldest origin first", "2000 4000 2100");

        drop("paid.csv", GRID.replace("3000", "3100"));
        confirm("Correct this quarter");
        assertThat(saveReview().at("/segments/0/triangle/exposure")).isEqualTo(json("[2000, 4000, 2100]"));

        drop("paid.csv", NEXT_GRID);
        button("Roll forward").click();
        assertThat(dialog()).containsText("A premium is missing");
        field("Premium of triangle for 2025").fill("2,400");
        confirm("Roll forward");
        assertThat(saveReview().at("/segments/0/triangle/exposure")).isEqualTo(json("[2000, 4000, 2100, 2400]"));
    }

    @Test
    void namesAndWhatWasLeftOutAreKeptInTheSavedReview() {
        open();
        drop("q4.csv", RECORDS);
        button("Leave out Test").click();
        assertThat(field("Name of Test")).hasCount(0);
        field("Name of MTR").fill("Motor");
        confirm("Start the review");
        assertThat(savedIds()).containsExactly("Fire", "Motor");
        goTo("Fire", "Data");
        press("Leave it out of the review");

        JsonNode saved = saveReview();
        button("Clear the draft").click();
        button("Clear").click();
        assertThat(page.locator(".welcome")).isVisible();
        startFrom(saved);
        drop("q4, second run.csv", RECORDS.replace("2000", "2200"));
        confirm("Correct this quarter");
        assertThat(savedIds()).containsExactly("Motor");
        assertThat(saveReview().at("/segments/0/triangle/values/1/0").intValue())
                .isEqualTo(2200);
    }

    @Test
    void aMendedPairingIsKept() {
        String grid = "%s\nYear,12,24\n2024,%d,%d\n2025,%d\n\n";
        String book = grid.formatted("Motor paid", 1000, 1500, 2000)
                + grid.formatted("Motor incurred", 1400, 1600, 2500)
                + grid.formatted("Motor incurred revised", 1450, 1700, 2900);
        open();
        drop("book.csv", book);
        assertThat(card("What was read")).isVisible();
        card("Questions")
                .locator("fieldset")
                .all()
                .forEach(question -> question.locator("input").first().check());
        pickInImporter("Incurred", "Motor incurred revised");
        confirm("Start the review");

        drop("book.csv", book.replace("2900", "3000"));
        assertThat(field("Incurred")).hasValue("Motor incurred revised");
        confirm("Correct this quarter");
        assertThat(saveReview().at("/segments/0/triangle/incurred/1/0").intValue())
                .isEqualTo(3000);
    }

    @Test
    void onePastesBasisIsNotTakenForTheNext() {
        open();
        paste("Year,12,24,36\n2022,900,300,100\n2023,800,250\n2024,700\n");
        pickInImporter("Amounts are", "incremental");
        confirm("Start the review");

        paste(GRID);
        assertThat(card("Questions")).containsText("was incremental last time");
        assertThat(button("Start a new review")).isDisabled();
        answerWith("Totals or balances to date");
        confirm("Start a new review");
        assertThat(saveReview().at("/segments/0/triangle/values/0")).isEqualTo(json("[1000, 1500, 1650]"));
    }

    @Test
    void dataWithoutADateAreRolledOnlyIfTheyAreLaterAndCorrectedOnlyIfTheyAreNot() {
        startFrom(json(SMALL_BOOK));
        drop("paid.csv", GRID);
        button("Correct this quarter").click();
        assertThat(dialog())
                .containsText("These data end with origin 2024 at age 12, and the review’s end with origin 2025");
        confirm("Cancel");

        drop("paid.csv", NEXT_GRID);
        button("Roll forward").click();
        assertThat(dialog()).containsText("The same quarter");
    }

    @Test
    void aCorrectionDropsAnExclusionWhoseOriginIsGoneAndSaysSo() {
        startFrom("paid.csv", NEXT_GRID);
        goTo("triangle", "Paid factors");
        pick("Exclude 2022 at 12–24");
        press("Select Paid chain ladder");

        drop("paid.csv", NEXT_GRID.replace("2022,1000,1500,1650\n", ""));
        confirm("Correct this quarter");
        assertThat(reserve()).hasText("930");
        assertThat(card("Needs attention")).containsText("no origin 2022");
    }

    @Test
    void cancelAfterStartLeavesTheOpenReview() {
        startFrom(json(SMALL_BOOK));
        drop("paid.csv", GRID);
        List<Route> held = new ArrayList<>();
        page.route("**/v1/reviews", held::add);
        button("Start a new review").click();
        page.waitForCondition(() -> !held.isEmpty());
        assertThat(dialog().locator("progress")).isVisible();
        confirm("Cancel");
        page.waitForResponse("**/v1/reviews", () -> held.get(0).resume());

        assertThat(saveReview()).isEqualTo(json(SMALL_BOOK));
    }

    @Test
    void claimsAndPremiumsAreJoinedSplitAndCededOnAPhone() {
        page.setViewportSize(390, 800);
        open();
        drop("claims.csv", CLAIMS);
        answerWith("Convert");
        field("Rates").fill("EUR: 1\nUSD: 0.5");
        field("Rates").blur();
        pickInImporter("Paid: amounts are", "incremental");
        pickInImporter("Case reserves: amounts are", "cumulative");
        dialog().getByText("Large claims and events").click();
        field("Large claims from").fill("10,000");
        field("Large claims from").blur();
        dialog().getByText("Treaties").click();
        button("Add").click();
        field("Motor").check();
        field("Retention").fill("15000");
        field("Retention").blur();
        drop("premiums.csv", "Year,Line,Earned premium\n2023,Motor,50000\n2024,Motor,60000\n");
        assertThat(dialog().locator(".controls tr:has-text('Premium,')")).containsText("110,000");
        assertThat(dialog().locator(".controls tr:has-text('Paid')")).containsText("45,90030,900");
        assertThat(dialog().evaluate("dialog => dialog.scrollWidth - dialog.clientWidth"))
                .isEqualTo(0);
        confirm("Start the review");

        JsonNode large = saveReview().at("/segments/1");
        assertThat(large.get("id").asString()).isEqualTo("Motor/large");
        assertThat(large.at("/triangle/exposure")).isEqualTo(json("[50000, 60000]"));
        assertThat(large.at("/ceded/triangle/incurred")).isEqualTo(json("[[15000, 10000], [5000, null]]"));
    }
}
