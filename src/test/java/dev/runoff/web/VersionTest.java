package dev.runoff.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.runoff.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.info.BuildProperties;

/** Without a version of its own, helm upgrade rolls nothing out, and an answer does not say which engine made it. */
class VersionTest extends RunningService {
    @Autowired
    private BuildProperties build;

    /** The question mark stands for the version. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            helm/Chart.yaml               | version: ? appVersion: "?"
            Dockerfile                    | image.version="?"
            bench/pom.xml                 | runoff-bench</artifactId> <version>?<
            docs/operations/deployment.md | the tag `?`
            docs/operations/upgrading.md  | This is version ?.
            """)
    void everyFileNamesTheVersionOfTheJar(String file, String text) throws IOException {
        assertThat(Files.readString(Path.of(file)).replaceAll("\\s+", " "))
                .as(file)
                .contains(text.replace("?", build.getVersion()));
    }

    @Test
    void soDoTheOpenApiDocumentAndTheAnswers() throws IOException {
        assertThat(versionOf(Path.of("openapi", "runoff.json"))).isEqualTo(build.getVersion());
        assertThat(body(post("/v1/estimates", Files.readAllBytes(Path.of("examples", "chain-ladder.json"))))
                        .get("version")
                        .asString())
                .isEqualTo(build.getVersion());
    }

    @Test
    void noReleaseHadThisVersion() throws IOException {
        try (Stream<Path> released = Files.list(Path.of("openapi", "released"))) {
            assertThat(released.map(VersionTest::versionOf)).isNotEmpty().doesNotContain(build.getVersion());
        }
    }

    private static String versionOf(Path document) {
        return Fixtures.MAPPER.readTree(document).requiredAt("/info/version").asString();
    }
}
