package dev.runoff.web.page;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import dev.runoff.Fixtures;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import tools.jackson.databind.JsonNode;

/** A test of the review. Each action returns once its figures are on screen. */
abstract class InWorkbench extends InChromium {
    static final Path DECEMBER = Path.of("examples", "claims-2025-12.csv");
    static final Path MARCH = Path.of("examples", "claims-2026-03.csv");

    /** Two segments whose factors are 1.5 and 1.1, so that their chain-ladder reserves are 95 and 950. */
    static final String SMALL_BOOK = """
            {'methods': [{'name': 'Paid', 'model': {'type': 'chain-ladder'}}],
             'segments': [
               {'id': 'motor', 'triangle': {'basis': 'cumulative', 'origins': ['2023', '2024', '2025'],
                 'developments': ['12', '24', '36'], 'values': [[100, 150, 165], [200, 300], [100]]}},
               {'id': 'fire', 'triangle': {'basis': 'cumulative', 'origins': ['2023', '2024', '2025'],
                 'developments': ['12', '24', '36'], 'values': [[1000, 1500, 1650], [2000, 3000], [1000]]}}]}""";

    static byte[] bytesOf(Path file) {
        try {
            return Files.readAllBytes(file);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    void drop(Path file) {
        drop(file.getFileName().toString(), bytesOf(file));
    }

    void startFrom(Path file) {
        open();
        drop(file);
        confirm("Start the review");
        settle();
    }

    void startFrom(JsonNode review) {
        open();
        drop("saved.json", Fixtures.MAPPER.writeValueAsBytes(review));
        settle();
    }

    /** Waits until every edit is answered, drawn and kept. */
    void settle() {
        page.waitForFunction("""
                () => document.querySelector("#review .draft:not([data-state=keeping])")
                    && !document.querySelector("#review [aria-busy=true]")""");
    }

    void press(String name) {
        button(name).click();
        settle();
    }

    /** Clicks the cell or heading whose tooltip this is. */
    void pick(String title) {
        titled(title).click();
        settle();
    }

    Locator titled(String title) {
        return page.getByTitle(title, new Page.GetByTitleOptions().setExact(true));
    }

    void type(String box, String text) {
        field(box).fill(text);
        field(box).press("Enter");
        settle();
    }

    void choose(String list, String option) {
        field(list).selectOption(option);
        settle();
    }

    Locator inList(String segment) {
        return page.locator(".segments button").filter(new Locator.FilterOptions().setHasText(segment));
    }

    void goTo(String segment, String step) {
        inList(segment).click();
        assertThat(page.locator("#review .title h2")).containsText(segment);
        press(step);
    }

    Locator figure(String name) {
        return page.locator("#review .headline > div:has(dt:text-is('" + name + "')) .figure");
    }

    JsonNode saveReview() {
        return Fixtures.MAPPER.readTree(bytesOf(
                page.waitForDownload(() -> button("Save review").click()).path()));
    }
}
