package dev.runoff.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.runoff.Fixtures;
import dev.runoff.report.html.HtmlWriter;
import dev.runoff.review.BookedBooks;
import java.net.http.HttpRequest;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class CommitteeReportTest extends Exporting {
    private static final String REPORTS = "/v1/reports";

    @Test
    void theReportNamesEachChangedSettingAndTheShiftInCaseReserves() {
        assertThat(report(example()))
                .contains(
                        "Method BF: expected loss ratio from 66% to 70%.",
                        "from Paid 50% + Incurred 50% to Paid 25% + Incurred 75%.",
                        "Discount rates: from 3% to 2.5%.",
                        "Inflation 2 points a year higher",
                        "<b>Liability</b> (Incurred, BF): Measured against the average paid")
                .doesNotContain("NaN", "null", "<script", "http:", "https:");
    }

    @Test
    void aReviewsOwnScenariosTakeThePlaceOfTheStandardOnes() {
        ObjectNode request = example();
        request.putArray("scenarios").addObject().put("name", "A bad winter").put("ultimate", 0.01);

        assertThat(report(request)).contains("A bad winter").doesNotContain("Inflation 2 points");
    }

    @Test
    void aSegmentThatFailsLeavesAReportWithoutATotal() {
        ObjectNode request = example();
        ((ObjectNode) request.at("/segments/2/triangle")).remove("incurred");

        assertThat(report(request))
                .contains("The book has no total, because these segments have no figures: Property.");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'id':'Margin','stated':{'reserve':0}}",
                "{'id':'Empty','triangle':{'basis':'cumulative','exposure':[0,0],'values':[[0,0],[0]]}}",
                "{'id':'Salvage','triangle':{'basis':'cumulative','values':[[-5,-8,-9],[-6,-9],[-4]]}}"
            })
    void anAwkwardBookHasAReportWithoutHoles(String segment) {
        assertThat(report(tree("{'segments':[" + segment + "]}")))
                .contains("Sign-off")
                .doesNotContain("NaN", "Infinity", "null");
    }

    @Test
    void everyKindOfReinsuranceIsReportedAtAQuarterEnd() {
        ObjectNode request = tree(BookedBooks.request(1, 111, 0.02));
        request.set("previous", tree(BookedBooks.request(1, 108, 0.03)));

        assertThat(report(request))
                .contains("Less unearned", "Stated reserve: reserve from 420 to 390")
                .doesNotContain("NaN", "null");
    }

    @Test
    void theFingerprintIsTheWorkbooksAndFollowsTheContentAlone() {
        ObjectNode reordered = example();
        reordered.set("title", reordered.remove("title"));
        String fingerprint = Pattern.compile("\\p{XDigit}{64}")
                .matcher(report(example()))
                .results()
                .findFirst()
                .orElseThrow()
                .group();

        assertThat(report(reordered)).contains(fingerprint);
        assertThat(report(example().put("note", "Another"))).doesNotContain(fingerprint);
        assertThat(sheet(example(), "Basis").column(0))
                .contains("The fingerprint of the request is " + fingerprint + ".");
    }

    @Test
    void theReportIsHtmlAloneAndAReviewStaysJson() {
        byte[] json = Fixtures.MAPPER.writeValueAsBytes(example());

        assertThat(post(REPORTS, json).headers().firstValue("Content-Security-Policy"))
                .contains(HtmlWriter.POLICY);
        assertProblem(
                send(request(REPORTS)
                        .headers("Content-Type", "application/json", "Accept", "text/csv")
                        .POST(HttpRequest.BodyPublishers.ofByteArray(json))),
                406,
                "not-acceptable");
        assertThat(file(REVIEWS, example(), "text/html, */*")).startsWith((byte) '{');
    }

    @Test
    void theWorkbookShowsHowItsFiguresHangTogether() {
        ObjectNode request = example();
        WorkbookCells workbook = WorkbookCells.of(workbook(REVIEWS, request));
        JsonNode answer = answer(REVIEWS, request);
        WorkbookCells.Sheet methods = workbook.sheet("Motor methods");
        int incurred = methods.find("Incurred", 0).row();
        WorkbookCells.Sheet summary = workbook.sheet("Summary");
        ToDoubleFunction<String> item =
                label -> summary.at(summary.find(label, 0).row(), 1).number();
        WorkbookCells.Sheet factors = workbook.sheet("Motor factors");
        WorkbookCells.Sheet lastTime = sheet((ObjectNode) request.get("previous"), "Motor factors");

        assertThat(methods.at("2025", "Ultimate", incurred).number()
                        - methods.at("2025", "Less paid to date", incurred).number())
                .isCloseTo(methods.at("2025", "Reserve", incurred).number(), within(1e-6));
        assertThat(item.applyAsDouble("Actual paid, on the origins of both reviews")
                        + item.applyAsDouble("Paid on new origins"))
                .isCloseTo(-item.applyAsDouble("Paid since"), within(1e-6));
        assertThat(factors.at("Last review: Paid", "12 to 24").number())
                .isEqualTo(lastTime.at("Selected: Paid", "12 to 24").number());
        assertThat(workbook.sheet("Motor exhibits").at("2025", "Severity").number())
                .isEqualTo(answer.at("/segments/0/ratios/origins/7/severity").asDouble());
        assertThat(workbook.sheet("Motor exhibits").at("2025", "12").formula()).contains("Motor data");
        assertThat(Pattern.compile("_xlnm.Print_Area")
                        .matcher(new String(workbook.parts().get("xl/workbook.xml"), StandardCharsets.UTF_8))
                        .results())
                .hasSize(workbook.sheets().size() - 5);
    }

    @Test
    void theSolvencyTemplateAgreesWithTheReviewAndItsHistory() {
        ObjectNode request = example();
        JsonNode motor = answer(REVIEWS, request).at("/segments/0");
        WorkbookCells.Sheet template = sheet(request, "S.19.01");

        assertThat(template.at("R0260 Total", "Sum of years (cumulative) C0180").number())
                .isEqualTo(motor.at("/total/paid").asDouble());
        assertThat(template.at("R0260 Total", "Year end C0560").number())
                .isEqualTo(motor.at("/total/caseReserve").asDouble());
        assertThat(template.at("R0260 Total", "Year end (discounted) C0360").number())
                .isCloseTo(motor.at("/total/discounted").asDouble(), within(1e-6));
        assertThat(template.at("R0230 N-2", "0 C0200").number())
                .isEqualTo(request.at("/segments/0/history/1/reserves/5").asDouble());
    }

    @Test
    void aCostPerMemberMonthIsNoLossRatio() {
        ObjectNode request = tree("{'segments':[{'id':'Health','triangle':{'basis':'cumulative','exposure':[10,10,10],"
                + "'values':[[3000,4200,4376],[3100,4300],[3200]]}}]}");

        assertThat(report(request)).contains("Cost per exposure").doesNotContain("Loss ratio");
        assertThat(WorkbookCells.of(workbook(REVIEWS, request)).sheets().values().stream()
                        .flatMap(sheet -> sheet.cells().stream())
                        .map(WorkbookCells.Cell::value))
                .contains("Cost per exposure")
                .doesNotContain("Loss ratio", "Expected loss ratio");
    }

    private static ObjectNode example() {
        return (ObjectNode) Fixtures.MAPPER.readTree(Path.of("examples/report.json"));
    }

    private WorkbookCells.Sheet sheet(ObjectNode request, String name) {
        return WorkbookCells.of(workbook(REVIEWS, request)).sheet(name);
    }

    private String report(ObjectNode request) {
        return new String(file(REPORTS, request, "text/html"), StandardCharsets.UTF_8);
    }
}
