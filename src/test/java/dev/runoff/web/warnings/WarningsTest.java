package dev.runoff.web.warnings;

import static org.assertj.core.api.Assertions.assertThat;

import dev.runoff.findings.codes.Declaration;
import dev.runoff.web.RunningService;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import tools.jackson.databind.JsonNode;

/** Every declared warning is on the reference page, and has a {@link WarningCase} that raises it. */
class WarningsTest extends RunningService {
    private static final Path PAGE = Path.of("docs", "reference", "warnings.md");
    private static final String WORKBOOK = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    @Test
    void thePageIsWrittenFromTheDeclarations() throws IOException {
        String page = WarningsPage.write();
        if (Boolean.getBoolean("warnings.write")) {
            Files.writeString(PAGE, page);
        }
        assertThat(Files.readString(PAGE))
                .as("to renew the page, run ./mvnw test -Dtest=WarningsTest -Dwarnings.write")
                .isEqualToNormalizingNewlines(page);
    }

    @Test
    void everyDeclaredCodeHasACase() throws IOException {
        List<String> raised = WarningCase.all().stream()
                .flatMap(each -> each.raises().stream())
                .toList();

        assertThat(Declaration.all().stream().map(Declaration::label).filter(code -> !raised.contains(code)))
                .as("codes without a case in %s", WarningCase.FOLDER)
                .isEmpty();
    }

    @TestFactory
    Stream<DynamicTest> everyCaseRaisesItsCodesAsTheyAreDeclared() throws IOException {
        return WarningCase.all().stream()
                .map(each -> DynamicTest.dynamicTest(each.name(), () -> {
                    JsonNode answer = body(answer(each, "application/json"));

                    assertThat(answer.findValues("warnings").stream().flatMap(JsonNode::valueStream))
                            .as(each.name())
                            .map(warning -> warning.get("code").asString() + " "
                                    + warning.get("severity").asString())
                            .containsAll(each.raises().stream()
                                    .map(code -> code + " "
                                            + Declaration.of(code).severity().label())
                                    .toList());
                }));
    }

    private HttpResponse<byte[]> answer(WarningCase each, String accept) {
        WarningCase.Content content =
                each.content(export -> answer(export, WORKBOOK).body());
        HttpResponse<byte[]> response = send(request(each.route())
                .headers("Content-Type", content.type(), "Accept", accept)
                .POST(HttpRequest.BodyPublishers.ofByteArray(content.bytes())));
        assertThat(response.statusCode())
                .as(() -> each.name() + ": " + new String(response.body(), StandardCharsets.UTF_8))
                .isEqualTo(200);
        return response;
    }
}
