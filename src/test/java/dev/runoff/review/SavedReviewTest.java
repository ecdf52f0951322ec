package dev.runoff.review;

import static dev.runoff.Fixtures.MAPPER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.runoff.Fixtures;
import dev.runoff.review.answer.MethodResult;
import dev.runoff.review.answer.Review;
import dev.runoff.review.answer.ReviewFigures;
import dev.runoff.review.answer.SegmentResult;
import dev.runoff.review.answer.UltimateChange;
import dev.runoff.review.request.ReviewRequest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** A review as an actuary saved it. Never edit the file: if this fails, saved reviews have stopped working. */
class SavedReviewTest {
    private static final Path SAVED = Path.of("src", "test", "resources", "reviews", "saved-2026-03.json");

    @Test
    void itOpensWhole() throws IOException {
        assertHolds(MAPPER.valueToTree(open()), MAPPER.readTree(SAVED), "");
    }

    /** Its ultimates and their change are as booked. The earned part of the newest origin is a figure that upgrading.md lists. */
    @Test
    void itKeepsItsFigures() throws IOException {
        Review review = Books.review(open());

        assertThat(review.segments())
                .flatExtracting(SegmentResult::methods)
                .extracting(MethodResult::problem)
                .containsOnlyNulls();
        ReviewFigures total = review.total();
        UltimateChange.Movement change = review.change().total();
        assertThat(new double[] {
                    total.ultimate(),
                    total.reserve(),
                    total.ibnr(),
                    total.unearned(),
                    total.discounted(),
                    total.standardError(),
                    total.riskAdjustment().amount(),
                    change.previousUltimate(),
                    change.experience(),
                    change.assumptions(),
                    change.expectedPaid()
                })
                .containsExactly(
                        new double[] {
                            21338.67, 5818.47, 2097.47, 2917.20, 5529.42, 820.78, 168.60, 17120.03, 254.76, -58.05,
                            726.36
                        },
                        within(0.01));
    }

    private static ReviewRequest open() throws IOException {
        return Fixtures.READER.read(Files.readAllBytes(SAVED), ReviewRequest.class);
    }

    /** The opened request may have defaults filled in, but has lost and changed nothing. */
    private static void assertHolds(JsonNode opened, JsonNode saved, String pointer) {
        if (saved.isObject()) {
            saved.forEachEntry((name, value) -> assertHolds(opened.path(name), value, pointer + "/" + name));
        } else if (saved.isArray()) {
            assertThat(opened.size()).as(pointer).isEqualTo(saved.size());
            IntStream.range(0, saved.size()).forEach(k -> assertHolds(opened.path(k), saved.get(k), pointer + "/" + k));
        } else if (saved.isNumber()) {
            assertThat(opened.asDouble(Double.NaN)).as(pointer).isEqualTo(saved.asDouble());
        } else {
            assertThat(opened).as(pointer).isEqualTo(saved);
        }
    }
}
