package dev.runoff.report.review;

import static java.util.Objects.requireNonNull;

import dev.runoff.report.layout.Entry;
import dev.runoff.report.layout.ReportSheet;
import dev.runoff.report.layout.Series;
import dev.runoff.report.layout.Table;
import dev.runoff.report.layout.Unit;
import dev.runoff.review.answer.Development;
import dev.runoff.review.answer.Review;
import dev.runoff.review.answer.ScenarioResult;
import dev.runoff.review.answer.SegmentResult;
import dev.runoff.review.answer.Sided;
import dev.runoff.review.block.Side;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The tables that look back and sideways: the claims development table, and the scenarios. Their figures are values. */
final class OutlookTables {
    private OutlookTables() {}

    /** A single valuation shows no development. */
    static boolean showsDevelopment(@Nullable Development development) {
        return development != null && development.valuations().size() > 1;
    }

    static void addDevelopment(ReportSheet sheet, String heading, @Nullable Development development) {
        if (development == null || !showsDevelopment(development)) {
            return;
        }
        sheet.heading(heading);
        Table table = sheet.table("Origin", development.origins());
        IntStream.range(0, development.valuations().size())
                .forEach(column -> table.add(
                        development.valuations().get(column).toString(),
                        Unit.MONEY,
                        origin -> Entry.fixed(development.ultimates().at(origin, column))));
    }

    static void addScenarios(ReportSheet sheet, Review review, List<ScenarioResult> scenarios) {
        List<Sided> rows =
                Stream.<Sided>concat(Stream.of(review), scenarios.stream()).toList();
        List<String> names = Stream.concat(
                        Stream.of("As reviewed"), scenarios.stream().map(ScenarioResult::name))
                .toList();
        for (Side side : review.ceded() == null ? List.of(Side.GROSS) : List.of(Side.GROSS, Side.NET)) {
            sheet.heading(LiabilitySheet.title(side) + " figures under each scenario");
            Table table = sheet.table("Scenario", names);
            table.add(
                    "Reserve",
                    Unit.MONEY,
                    k -> Entry.fixed(requireNonNull(rows.get(k).figures(side)).reserve()));
            Series liability = table.add(
                    "Liability",
                    Unit.MONEY,
                    k -> Entry.fixed(requireNonNull(rows.get(k).figures(side)).liability()));
            table.add(
                    "Change in the liability",
                    Unit.MONEY,
                    k -> k == 0 || !liability.has(k)
                            ? Entry.BLANK
                            : Entry.formula(liability.at(k).minus(liability.at(0))));

            sheet.heading(LiabilitySheet.title(side) + " liability by segment");
            Table bySegment = sheet.tableWithTotal(
                    "Segment", review.segments().stream().map(SegmentResult::id).toList());
            bySegment.addSummedIfWhole(
                    names.get(0),
                    k -> Entry.fixed(requireNonNull(review.segments().get(k).figures(side))
                            .liability()));
            scenarios.forEach(scenario -> bySegment.addSummedIfWhole(
                    scenario.name(),
                    k -> Entry.fixed(requireNonNull(scenario.segments().get(k).figures(side))
                            .liability())));
        }
    }
}
