package dev.runoff.analysis.review;

import static org.assertj.core.api.Assertions.assertThat;

import dev.runoff.web.RunningService;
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
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the commands of the walkthrough, and compares what they print with what the page shows. */
@DisabledOnOs(OS.WINDOWS)
class WalkthroughTest extends RunningService {
    private static final Path PAGE = Path.of("docs", "walkthrough.md");
    private static final Pattern COMMANDS = Pattern.compile("```sh\n(.*?)```", Pattern.DOTALL);
    private static final Pattern OUTPUT = Pattern.compile("```text\n.*?```", Pattern.DOTALL);
    private static final String NEXT_BLOCK = "--- next block ---";
    private static final int NOT_FOUND = 127;

    @Test
    void theCommandsPrintWhatThePageShows(@TempDir Path folder) throws IOException, InterruptedException {
        String page = Files.readString(PAGE);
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
        if (System.getProperty("walkthrough.write") != null) {
            Files.writeString(PAGE, renewed);
        }
        assertThat(Files.readString(PAGE))
                .as("to renew the page, run ./mvnw test -Dtest=WalkthroughTest -Dwalkthrough.write")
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
