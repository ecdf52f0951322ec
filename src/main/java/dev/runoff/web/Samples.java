package dev.runoff.web;

import dev.runoff.problem.ProblemCode;
import dev.runoff.problem.Refusal;
import dev.runoff.problem.Words;
import io.swagger.v3.oas.annotations.media.Schema;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.springframework.core.io.ClassPathResource;
import org.springframework.stereotype.Component;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The requests in examples/, which the jar carries. Swagger UI shows them too. */
@Component
public class Samples {
    private final JsonMapper mapper;
    private final SampleList index;

    @Schema(description = "The requests that are ready to try.")
    public record SampleList(
            @Schema(description = "Every sample.") List<Sample> samples) {}

    @Schema(description = "A request that is ready to try.")
    public record Sample(
            @Schema(description = "Its name in /v1/samples/{name}.")
            String name,

            @Schema(description = "The route to post it to.")
            String route,

            @Schema(description = "What it shows.") String title,

            @Schema(description = "Where its figures come from.")
            String source) {}

    Samples(JsonMapper mapper) {
        this.mapper = mapper;
        this.index = mapper.readValue(file("index"), SampleList.class);
    }

    public SampleList index() {
        return index;
    }

    public JsonNode request(String name) {
        if (index.samples().stream().noneMatch(sample -> sample.name().equals(name))) {
            throw Refusal.of(
                    ProblemCode.NOT_FOUND, "", "no sample is named " + Words.quote(name) + "; /v1/samples lists them");
        }
        return mapper.readTree(file(name));
    }

    private static byte[] file(String name) {
        try {
            return new ClassPathResource("samples/" + name + ".json").getContentAsByteArray();
        } catch (IOException missing) {
            throw new UncheckedIOException(missing);
        }
    }
}
