package dev.runoff.web.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.microsoft.playwright.Page;
import dev.runoff.Fixtures;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class PrintedReportTest extends InChromium {
    private static final Pattern PDF_PAGE = Pattern.compile("/Type\\s*/Page\\b");
    private static final String MARKUP = "</title></style></svg><script>throw 1</script><img src=x>&amp;\"{{id}}";

    private final ObjectNode request = (ObjectNode) Fixtures.MAPPER.readTree(Path.of("examples/report.json"));

    @ParameterizedTest
    @ValueSource(strings = {"A4", "Letter"})
    void fourSegmentsPrintOnFourteenPagesAtMost(String paper) {
        show();

        assertThat(page.locator("section[id^=segment]").count()).isEqualTo(4);
        assertThat(pages(paper)).isBetween(8L, 14L);
        keepOnly("summary");
        assertThat(pages(paper)).isEqualTo(1);
    }

    @Test
    void theFiguresAreThoseOfTheReview() {
        JsonNode review = body(post("/v1/reviews", Fixtures.MAPPER.writeValueAsBytes(request)));
        show();

        Map.of(
                        List.of("summary", "Liability", "Gross"), "/total/liability",
                        List.of("summary", "Liability", "Net"), "/net/total/liability",
                        List.of("summary", "Liability at 31 December 2024", "Net"),
                                "/net/change/movement/total/opening",
                        List.of("liability", "North", "Net liability"), "/groups/0/net/total/liability",
                        List.of("liability", "Past service", "Ceded"), "/ceded/change/movement/total/pastService",
                        List.of("risk", "99.5%", "Gross outcome"), "/total/quantiles/5/reserve",
                        List.of("development", "2022", "2023-12-31"), "/development/ultimates/4/1",
                        List.of("development", "Total", "Reserve"), "/total/reserve",
                        List.of("changes", "Total", "Earlier origins"), "/change/total/assumptions")
                .forEach((place, pointer) -> assertPrinted(place, review, pointer));
        for (int k = 0; k < 4; k++) {
            String section = "segment-" + (k + 1);
            assertPrinted(
                    List.of(section, "2025", "Selected ultimate"), review, "/segments/" + k + "/origins/7/ultimate");
            assertPrinted(
                    List.of(section, "Total", "Method BF"), review, "/segments/" + k + "/methods/2/total/ultimate");
            assertPrinted(
                    List.of(section, "Total", "Expected paid"),
                    review,
                    "/segments/" + k + "/change/total/expectedPaid");
        }
    }

    @Test
    void usersTextStaysTextAndASegmentKeepsToTwoPages() {
        request.put("title", MARKUP).put("note", MARKUP).put("currency", MARKUP);
        request.putArray("signOff").addObject().put("role", MARKUP).put("name", MARKUP);
        request.putArray("scenarios").addObject().put("name", MARKUP).put("inflation", 0.01);
        ObjectNode segment =
                ((ObjectNode) request.at("/segments/0")).put("id", MARKUP).put("note", "WIDE ".repeat(400));
        segment.putObject("tags").put(MARKUP, MARKUP);
        segment.at("/triangle/origins")
                .forEach(origin -> segment.withArray("selections")
                        .addObject()
                        .put("note", (origin + MARKUP + " WIDE").repeat(20))
                        .putArray("origins")
                        .add(origin));
        show();

        assertThat(page.title()).isEqualTo(MARKUP);
        assertThat(page.locator("#segment-1 h2").textContent()).isEqualTo(MARKUP);
        assertThat(page.locator("script, img, [src], [href]").count()).isZero();
        keepOnly("segment-1");
        assertThat(pages("Letter")).isLessThanOrEqualTo(2);
    }

    private void show() {
        HttpResponse<byte[]> report = post("/v1/reports", Fixtures.MAPPER.writeValueAsBytes(request));
        assertThat(report.statusCode()).isEqualTo(200);
        page.setContent(new String(report.body(), StandardCharsets.UTF_8));
    }

    private void keepOnly(String section) {
        page.evaluate(
                "id => document.querySelectorAll(`section:not(#${id})`).forEach((other) => other.remove())", section);
    }

    private long pages(String paper) {
        byte[] pdf = page.pdf(new Page.PdfOptions().setFormat(paper));
        return PDF_PAGE.matcher(new String(pdf, StandardCharsets.ISO_8859_1))
                .results()
                .count();
    }

    /** A place is a section, a row's label and a column's header. */
    private void assertPrinted(List<String> place, JsonNode review, String pointer) {
        String text = (String) page.evaluate("""
                ([section, label, header]) => [...document.querySelectorAll(`#${section} tbody tr`)]
                  .filter((row) => row.cells[0].textContent === label)
                  .map((row) => row.cells[[...row.closest("table").rows[0].cells].findIndex((cell) => cell.textContent === header)])
                  .find(Boolean).textContent""", place);

        assertThat(Double.parseDouble(text.replace(",", "").replace('−', '-')))
                .as(place.toString())
                .isCloseTo(review.requiredAt(pointer).asDouble(), within(0.5));
    }
}
