package dev.runoff.model.trend;

import com.fasterxml.jackson.annotation.JsonTypeName;
import dev.runoff.findings.Findings;
import dev.runoff.findings.Sections;
import dev.runoff.findings.codes.ModelCode;
import dev.runoff.forecast.DataNeed;
import dev.runoff.forecast.Fit;
import dev.runoff.forecast.FittedLayer;
import dev.runoff.forecast.ModelSpec;
import dev.runoff.forecast.Options;
import dev.runoff.forecast.ReserveSums;
import dev.runoff.forecast.move.Move;
import dev.runoff.problem.Violations;
import dev.runoff.problem.Words;
import dev.runoff.triangle.CellLabel;
import dev.runoff.triangle.Exclusions;
import dev.runoff.triangle.Extent;
import dev.runoff.triangle.Triangle;
import dev.runoff.work.Cost;
import io.soabase.recordbuilder.core.RecordBuilder;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.Valid;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Size;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

@JsonTypeName("trend-family")
@Sections(Trends.class)
@Schema(
        description =
                "Barnett and Zehnwirth's model: the logarithm of an increment is a level, a development trend and a calendar trend,"
                        + " each of which may break. With no list of breaks given, it chooses them.")
@RecordBuilder
public record TrendFamily(
        @Schema(description = "The labels of the origins from which a new level holds.")
        @Size(max = MOST_BREAKS)
        @Nullable
        List<String> originBreaks,

        @Schema(description = "The labels of the columns from which a new development trend runs.")
        @Size(max = MOST_BREAKS)
        @Nullable
        List<String> developmentBreaks,

        @Schema(description = "The diagonals, counted from 1, from which a new calendar trend runs.")
        @Size(max = MOST_BREAKS)
        @Nullable
        List<@Min(1) Integer> calendarBreaks,

        @Schema(
                description =
                        "The yearly calendar trend after the valuation, with 0.03 for 3%. It counts as certain. By default the last fitted one goes on.")
        @DecimalMin(value = "-1", inclusive = false)
        @DecimalMax("10")
        @Nullable
        Double futureTrend,

        @Schema(description = "Cells to leave out of the fit. They still count in the latest amount.") @Nullable
        List<@Valid CellLabel> exclude,

        @Schema(description = FittedLayer.DESCRIPTION) @Nullable
        FittedLayer layer)
        implements ModelSpec, TrendFamilyBuilder.With {

    static final int MOST_BREAKS = 200;

    @Override
    public Fit fit(Triangle triangle, Options options) {
        List<Term> breaks = breaks(triangle);
        Findings findings = new Findings(triangle);
        LogCells cells = LogCells.of(triangle, exclusions(triangle), findings.warnings());
        TrendFit fit = TrendFit.of(
                cells,
                choosesBreaks()
                        ? BreakSearch.chosen(cells, findings.warnings())
                        : BreakSearch.given(cells, breaks, findings.warnings()));
        if (choosesBreaks()) {
            findings.warn(
                    ModelCode.BREAKS_CHOSEN,
                    "The model chose the breaks from the data. The errors take them as known, and allow for no new one in the future.");
        }
        double futureSlope =
                futureTrend == null ? Double.NaN : Math.log1p(futureTrend) * triangle.developmentMonths() / 12;
        TrendForecast forecast = new TrendForecast(fit, futureSlope);
        fit.addTo(findings);
        findings.addSection(Trends.of(fit, choosesBreaks()));
        TrendChecks.check(findings.warnings(), fit, forecast, futureSlope);
        return new Fit(forecast, findings);
    }

    @Override
    public Set<DataNeed> needs() {
        return Set.of(DataNeed.POSITIVE_EXPOSURE, DataNeed.SOME_AMOUNT);
    }

    /** The error of a sum takes every pair of its cells, and on incurred amounts each cash flow holds all future cells. */
    @Override
    public Cost cost(Extent extent, Options options) {
        double given = Stream.of(originBreaks, developmentBreaks, calendarBreaks)
                .mapToInt(list -> list == null ? 0 : list.size())
                .sum();
        double terms = 3 + (choosesBreaks() ? BreakSearch.MOST_CHOSEN : given);
        double tried = choosesBreaks() ? extent.origins() + extent.ages() + extent.periods() : terms;
        double wholeSums = layer == FittedLayer.INCURRED && options.wantsParts()
                ? extent.periods() + ReserveSums.TAIL_MONTHS / (double) extent.developmentMonths()
                : 3;
        double sides = extent.origins() + extent.ages();
        return new Cost(
                extent.cells() * (500 + 20 * tried + terms * terms + wholeSums * extent.cells() / 4)
                        + tried * tried * (extent.periods() + 2 * terms * terms)
                        + sides * sides * (20 + terms),
                100 * extent.cells() + 8 * tried * tried + 16 * sides * sides);
    }

    @Override
    public ModelSpec movedBy(Move move) {
        move.validate(this::breaks);
        move.validate(this::exclusions);
        return with(moved -> moved.originBreaks(each(originBreaks, label -> move.origin("originBreaks", label)))
                .developmentBreaks(each(developmentBreaks, label -> move.column("developmentBreaks", label)))
                .calendarBreaks(each(calendarBreaks, diagonal -> {
                    List<Integer> finer = move.diagonals("calendarBreaks", List.of(diagonal), 1);
                    return finer == null || finer.isEmpty() ? null : Collections.max(finer);
                }))
                .exclude(move.cells(exclude, Exclusions::ofKnownAmounts)));
    }

    /** A list that loses its last break stays a list, or the model would start to choose. */
    private static <T> @Nullable List<T> each(@Nullable List<T> breaks, Function<T, @Nullable T> move) {
        return breaks == null
                ? null
                : breaks.stream()
                        .flatMap(one -> Stream.ofNullable(move.apply(one)))
                        .distinct()
                        .toList();
    }

    private boolean choosesBreaks() {
        return originBreaks == null && developmentBreaks == null && calendarBreaks == null;
    }

    private Exclusions exclusions(Triangle triangle) {
        return Exclusions.of(triangle, exclude, "/model/exclude", Exclusions.ofKnownAmounts(triangle));
    }

    private List<Term> breaks(Triangle triangle) {
        Violations violations = Violations.invalidRequest();
        List<String> diagonals = IntStream.rangeClosed(1, triangle.valuation() + 1)
                .mapToObj(Integer::toString)
                .toList();
        List<Term> breaks = Stream.of(
                        named(
                                Term.Direction.DEVELOPMENT,
                                "developmentBreaks",
                                developmentBreaks,
                                triangle.developmentLabels(),
                                violations),
                        named(Term.Direction.CALENDAR, "calendarBreaks", calendarBreaks, diagonals, violations),
                        named(Term.Direction.ORIGIN, "originBreaks", originBreaks, triangle.originLabels(), violations))
                .flatMap(List::stream)
                .toList();
        violations.refuseIfAny();
        return breaks;
    }

    private static List<Term> named(
            Term.Direction direction,
            String setting,
            @Nullable List<?> given,
            List<String> labels,
            Violations violations) {
        List<Term> terms = new ArrayList<>();
        for (int k = 0; given != null && k < given.size(); k++) {
            String label = given.get(k).toString();
            Term term = new Term(direction, labels.indexOf(label));
            if (term.start() < 0) {
                violations.add(
                        "/model/" + setting + "/" + k,
                        Words.quote(label) + " is not in the triangle; give one from " + labels.get(0) + " to "
                                + labels.get(labels.size() - 1));
            } else if (terms.contains(term)) {
                violations.add(
                        "/model/" + setting + "/" + k, "repeats " + Words.quote(label) + "; give each break once");
            }
            terms.add(term);
        }
        return terms;
    }
}
