package dev.runoff.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the commands of the walkthrough and the guides, and compares what they print with what each page shows. */
@DisabledOnOs(OS.WINDOWS)
class ManualTest extends RunningService {
    private static final Pattern COMMANDS = Pattern.compile("```sh\n(.*?)```", Pattern.DOTALL);
    private static final Pattern OUTPUT = Pattern.compile("```text\n.*?```", Pattern.DOTALL);
    private static final String NEXT_BLOCK = "--- next block ---";
    private static final int NOT_FOUND = 127;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "walkthrough",
                "reference/exhibits",
                "guides/project-incurred",
                "guides/choose-a-tail",
                "guides/case-reserving-change"
            })
    void theCommandsPrintWhatThePageShows(String name, @TempDir Path folder) throws IOException, InterruptedException {
        Path file = Path.of("docs", name + ".md");
        String page = Files.readString(file);
        String script = COMMANDS.matcher(page)
                .results()
                .map(block -> block.group(1))
                .collect(Collectors.joining("echo '" + NEXT_BLOCK + "'\n"));
        Iterator<String> printed = Pattern.compile(NEXT_BLOCK + "\n")
                .splitAsStream(run(script, folder))
                .filter(output -> !output.isEmpty())
                .iterator();
        String renewed = OUTPUT.matcher(page)
                .replaceAll(block ->
                        Matcher.quoteReplacement("```text\n" + printed.next().replaceAll(" +\n", "\n") + "```"));

        assertThat(printed).as("output that the page does not show").isExhausted();
        if (System.getProperty("manual.write") != null) {
            Files.writeString(file, renewed);
        }
        assertThat(Files.readString(file))
                .as("to renew the page, run ./mvnw test -Dtest=ManualTest -Dmanual.write")
                .isEqualTo(renewed);
    }

    private String run(String script, Path folder) throws IOException, InterruptedException {
        Files.createSymbolicLink(folder.resolve("examples"), Path.of("examples").toAbsolutePath());
        String needs = "for tool in curl jq; do command -v $tool >/dev/null || exit " + NOT_FOUND + "; done\n";
        ProcessBuilder shell = new ProcessBuilder("bash", "-euo", "pipefail", "-c", needs + script)
                .directory(folder.toFile())
                .redirectErrorStream(true);
        shell.environment().putAll(Map.of("RUNOFF", "http://127.0.0.1:" + port, "no_proxy", "127.0.0.1"));
        Process process = shell.start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        int status = process.waitFor();
        Assumptions.assumeFalse(status == NOT_FOUND && output.isEmpty(), "curl and jq are needed");
        assertThat(status).as(output).isZero();
        return output;
    }
}
