package dev.runoff.web.page;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import dev.runoff.Fixtures;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** What the page keeps in the browser. Users have records of version 1, so the stored ones must never be edited. */
class DraftTest extends InWorkbench {
    private static final Path VERSION_1 = Path.of("src", "browser-test", "resources", "browser-storage-1.json");

    /** Writes records as an earlier release did, with none of today's code. */
    private void reloadWith(String records) {
        open();
        page.evaluate("""
                records => new Promise((done) => {
                  indexedDB.open("runoff /", 1).onsuccess = ({target}) => {
                    const transaction = target.result.transaction("records", "readwrite");
                    for (const [name, record] of Object.entries(JSON.parse(records)))
                      transaction.objectStore("records").put(record, name);
                    transaction.oncomplete = () => done();
                  };
                })""", records);
        page.reload();
    }

    @Test
    void theRecordsOfVersionOneOpenWhole() {
        reloadWith(new String(bytesOf(VERSION_1), StandardCharsets.UTF_8));
        assertThat(page.locator("#review .title h2")).containsText("fire");
        assertThat(reserve()).hasText("1,500");
        assertThat(page.locator(".step-notes")).containsText("Slower courts");
        press("Undo");
        assertThat(reserve()).hasText("950");

        paste("when,lag,gross,net\n2024,1,10,1\n2024,2,15,2\n2025,1,20,3\n");
        assertThat(field("Paid")).hasValue("net");
        confirm("Cancel");

        page.navigate("/#explore");
        assertThat(reserve()).hasText("150.0");
    }

    /** The page of that release wrote these records: an import, a roll-forward, edits, an undo, and the explorer. */
    @Test
    void theRecordsOfRelease7c906c0OpenWhole() {
        String records =
                new String(bytesOf(VERSION_1.resolveSibling("browser-storage-7c906c0.json")), StandardCharsets.UTF_8);
        reloadWith(records);
        assertThat(reserve()).hasText("1,090");
        assertThat(field("Note on 2025")).hasValue("A hard winter");
        assertThat(saveReview()).isEqualTo(Fixtures.MAPPER.readTree(records).at("/draft/draft/review"));
        press("Redo");
        assertThat(reserve()).hasText("1,610");
        press("Change");
        assertThat(card("Movement of the liability")).isVisible();

        page.navigate("/#explore");
        assertThat(modelFactors()).hasValue("2 -");
        assertThat(reserve()).hasText("1,750");
    }

    @Test
    void aDraftOfALaterVersionIsLeftAlone() {
        String later = json("{'version': 2, 'reviews': []}").toString();
        reloadWith("{\"draft\":" + later + "}");
        assertThat(page.locator(".draft")).containsText("newer release");

        drop("saved.json", Fixtures.MAPPER.writeValueAsBytes(json(SMALL_BOOK)));
        assertThat(reserve()).hasText("1,045");
        assertThat(stored("draft")).isEqualTo(later);
    }

    @Test
    void saysSoWhenTheBrowserKeepsNothing() {
        page.addInitScript("IDBObjectStore.prototype.put = () => { throw new DOMException('', 'QuotaExceededError') }");
        startFrom(json(SMALL_BOOK));
        assertThat(page.locator(".draft")).containsText("would not keep the draft");
        assertThat(reserve()).hasText("1,045");
    }

    @Test
    void clearingLeavesNothing() {
        startFrom(DECEMBER);
        assertThat(page.locator(".draft")).containsText("Draft kept in this browser");
        assertThat(stored("columns")).contains("accident_date");

        button("Clear the draft").click();
        button("Clear").click();
        assertThat(page.locator(".welcome")).isVisible();
        assertThat(stored("draft")).isEqualTo("null");
        assertThat(stored("columns")).isEqualTo("null");
    }

    @Test
    void anEditThatAnotherTabOverwritesIsReported() {
        startFrom(json(SMALL_BOOK));
        String beforeTheEdit = stored("draft");
        goTo("fire", "Paid factors");
        type("Selected factor 12–24", "2");
        page.evaluate("""
                async record => {
                    await (await import("./page/storage.js")).keep("draft", JSON.parse(record));
                    new BroadcastChannel("runoff draft /").postMessage("edited");
                }""", beforeTheEdit);
        assertThat(page.locator(".slips")).containsText("12–24 set to 2. Another tab changed the draft");
        assertThat(reserve()).hasText("950");
    }

    @Test
    void aSecondTabFollowsTheFirst() {
        startFrom(json(SMALL_BOOK));
        Page second = page.context().newPage();
        second.navigate("/");
        assertThat(second.locator(".figure").first()).hasText("1,045");

        page.bringToFront();
        goTo("fire", "Paid factors");
        type("Selected factor 12–24", "2");
        assertThat(second.locator(".figure").first()).hasText("1,595");
    }
}
