package dev.runoff.model.trend;

import dev.runoff.findings.Figures;
import dev.runoff.findings.Section;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Section("trends")
@Schema(
        description =
                "The breaks that the trend family used, and its calendar trend. Give the three lists as settings to keep or change them.")
public record Trends(
        @Schema(description = "Whether the model chose the breaks.")
        boolean chosen,

        @Schema(description = "The origins from which a new level holds.")
        List<String> originBreaks,

        @Schema(description = "The columns from which a new development trend runs.")
        List<String> developmentBreaks,

        @Schema(description = "The diagonals from which a new calendar trend runs.")
        List<Integer> calendarBreaks,

        @Schema(
                description =
                        "The last fitted calendar trend as a yearly rate, with 0.03 for 3%. It goes on unless futureTrend is given.")
        @Nullable
        Double lastTrend) {

    static Trends of(TrendFit fit, boolean chosen) {
        return new Trends(
                chosen,
                fit.breaks(Term.Direction.ORIGIN),
                fit.breaks(Term.Direction.DEVELOPMENT),
                fit.breaks(Term.Direction.CALENDAR).stream()
                        .map(Integer::valueOf)
                        .toList(),
                Figures.orAbsent(Math.expm1(fit.lastSlope(Term.Direction.CALENDAR)
                        * 12
                        / fit.cells().triangle().developmentMonths())));
    }
}
