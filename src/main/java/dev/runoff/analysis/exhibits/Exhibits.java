package dev.runoff.analysis.exhibits;

import dev.runoff.findings.Warning;
import dev.runoff.forecast.ModelSpec;
import dev.runoff.triangle.Grid;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;

@Schema(description = "The ratios of a triangle, and what they show.")
public record Exhibits(
        @Schema(description = "The label of each row.") List<String> origins,
        @Schema(description = "The label of each column.") List<String> developments,

        @Schema(description = "The exhibits that the triangle's layers allow.")
        List<Exhibit> exhibits,

        @Schema(description = "The model behind the ultimates, with its defaults filled in.")
        ModelSpec model,

        @Schema(description = "Its ultimates, as frequency, severity and loss ratio.")
        UltimateRatios ultimates,

        @Schema(description = "The tests of case strength and of settlement that the data allow.")
        List<Shift> shifts,

        @Schema(description = "The shifts that were found, and what could not be shown.")
        List<Warning> warnings) {

    @Schema(description = "One ratio for each cell, from its cumulative amounts and counts.")
    public record Exhibit(
            @Schema(description = "Which ratio it is. Later releases may add names.")
            String name,

            @Schema(description = "Its name in words.") String title,

            @Schema(
                    description =
                            "A row for each origin. null is the future, a gap, or a divisor that is not positive.")
            Grid values) {}
}
