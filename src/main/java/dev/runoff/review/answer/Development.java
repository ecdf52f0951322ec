package dev.runoff.review.answer;

import dev.runoff.triangle.Grid;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.LocalDate;
import java.util.List;

@Schema(
        name = "ClaimsDevelopment",
        description =
                "The gross ultimates as they were estimated at each valuation. Stated reserves have no origins, and are not in it.")
public record Development(
        @Schema(description = "The dates, oldest first and today's last.")
        List<LocalDate> valuations,

        @Schema(description = "The labels of the origins.") List<String> origins,

        @Schema(
                description =
                        "A row for each origin and a column for each valuation; null where there is no estimate, or a segment lacks its own.")
        Grid ultimates) {}
