package dev.runoff.web.page;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import dev.runoff.Fixtures;
import dev.runoff.web.RunningService;
import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import tools.jackson.databind.JsonNode;

/** A test in a fresh tab. It fails if a script throws, the policy is breached or anything is asked of another site. */
abstract class InChromium extends RunningService {
    private static final double PATIENCE_MILLIS = Integer.getInteger("browser.patience", 120_000);
    private static final Browser BROWSER = launch();

    Page page;
    private final List<String> faults = new ArrayList<>();

    private static Browser launch() {
        Path chromium = Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                .map(folder -> Path.of(folder, "chromium"))
                .filter(Files::isExecutable)
                .findFirst()
                .orElseThrow(() -> new AssertionError("the profile browser needs chromium on the PATH"));
        Playwright playwright = Playwright.create(
                new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
        Runtime.getRuntime().addShutdownHook(new Thread(playwright::close));
        PlaywrightAssertions.setDefaultAssertionTimeout(PATIENCE_MILLIS);
        List<String> offline = List.of(
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync");
        return playwright
                .chromium()
                .launch(new BrowserType.LaunchOptions()
                        .setExecutablePath(chromium)
                        .setArgs(offline));
    }

    @BeforeEach
    void openTab() {
        BrowserContext context = BROWSER.newContext(new Browser.NewContextOptions()
                .setBaseURL(address())
                .setViewportSize(1366, 768)
                .setPermissions(List.of("clipboard-read", "clipboard-write")));
        context.setDefaultTimeout(PATIENCE_MILLIS);
        page = context.newPage();
        page.onPageError(faults::add);
        page.onConsoleMessage(message -> {
            if (message.text().contains("Content Security Policy")) {
                faults.add(message.text());
            }
        });
        page.onRequest(request -> {
            if (request.url().startsWith("http") && !(request.url() + "/").startsWith(address() + "/")) {
                faults.add("a request to " + request.url());
            }
        });
    }

    @AfterEach
    void closeTab() {
        page.context().close();
        assertThat(faults).isEmpty();
    }

    String address() {
        return "http://127.0.0.1:" + port;
    }

    void open() {
        page.navigate(address() + "/");
        assertThat(page.locator("#review main")).isVisible();
    }

    /** Pastes by way of the real clipboard, into whatever has the focus. */
    void paste(String text) {
        page.evaluate("text => navigator.clipboard.writeText(text)", text);
        page.keyboard().press("ControlOrMeta+V");
    }

    void drop(String name, byte[] content) {
        drop(Map.of(name, content));
    }

    void drop(String name, String text) {
        drop(name, text.getBytes(StandardCharsets.UTF_8));
    }

    void drop(Map<String, byte[]> files) {
        page.evaluate(
                """
                files => {
                    const dataTransfer = new DataTransfer();
                    for (const [name, base64] of files)
                        dataTransfer.items.add(new File([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))], name));
                    document.body.dispatchEvent(new DragEvent("drop", {dataTransfer, bubbles: true, cancelable: true}));
                }""",
                files.keySet().stream()
                        .sorted()
                        .map(name -> List.of(name, Base64.getEncoder().encodeToString(files.get(name))))
                        .toList());
    }

    /** Answers one of the importer's questions. */
    void answerWith(String choice) {
        card("Questions").getByLabel(choice).check();
        assertThat(dialog().locator(".import")).hasAttribute("aria-busy", "false");
    }

    /** The JSON of a record that the page keeps in the browser, or "null". */
    String stored(String record) {
        return (String) page.evaluate(
                "async name => JSON.stringify(await (await import('./page/storage.js')).recall(name) ?? null)", record);
    }

    Locator dialog() {
        return page.locator("#dialogs dialog");
    }

    /** Picks from a list of the importer, and waits until the file has been read that way. */
    void pickInImporter(String list, String option) {
        dialog().getByLabel(list, new Locator.GetByLabelOptions().setExact(true))
                .selectOption(option);
        assertThat(dialog().locator(".import")).hasAttribute("aria-busy", "false");
    }

    /** Presses a dialog's button, and waits until that has closed it. */
    void confirm(String name) {
        button(name).click();
        assertThat(dialog()).hasCount(0);
    }

    Locator reserve() {
        return page.locator(".headline .figure:visible").first();
    }

    static JsonNode json(String withApostrophes) {
        return Fixtures.MAPPER.readTree(Fixtures.json(withApostrophes));
    }

    /** What the API answers when the page plays no part. */
    JsonNode answer(String route, JsonNode request) {
        var response = post(route, Fixtures.MAPPER.writeValueAsBytes(request));
        assertThat(response.statusCode()).as(() -> body(response).toString()).isEqualTo(200);
        return body(response);
    }

    /** As the page prints a book whose largest amounts have four digits or more. */
    static String printed(JsonNode amount) {
        return String.format(Locale.ROOT, "%,d", Math.round(amount.doubleValue()))
                .replace('-', '−');
    }

    Locator field(String label) {
        return page.getByLabel(label, new Page.GetByLabelOptions().setExact(true));
    }

    /** A benchmark has a box of the same name. */
    Locator modelFactors() {
        return page.locator("[data-pointer='/model/factors']");
    }

    Locator button(String name) {
        return page.getByRole(
                AriaRole.BUTTON, new Page.GetByRoleOptions().setName(name).setExact(true));
    }

    Locator card(String title) {
        return page.getByRole(
                AriaRole.REGION, new Page.GetByRoleOptions().setName(title).setExact(true));
    }

    /** The message that a control names as its error. */
    Locator errorOf(Locator control) {
        assertThat(control).hasAttribute("aria-invalid", "true");
        return page.locator("[id='" + control.getAttribute("aria-errormessage") + "']");
    }
}
