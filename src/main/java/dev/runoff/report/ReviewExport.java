package dev.runoff.report;

import static java.util.Objects.requireNonNullElse;

import dev.runoff.forecast.Detail;
import dev.runoff.forecast.Options;
import dev.runoff.problem.Problem;
import dev.runoff.report.review.ReviewSheets;
import dev.runoff.report.xlsx.XlsxWriter;
import dev.runoff.review.answer.Review;
import dev.runoff.review.answer.ReviewFigures;
import dev.runoff.review.answer.SegmentResult;
import dev.runoff.review.answer.UltimateChange;
import dev.runoff.review.answer.UltimateChange.Movement;
import dev.runoff.review.request.ReviewRequest;
import dev.runoff.review.request.ReviewWarning;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.json.JsonMapper;

/**
 * A review as a table of its selected figures, or as the workbook that a reviewer signs.
 *
 * @param review for a workbook, the answer at the detail full
 */
public record ReviewExport(ReviewRequest request, Review review) implements Export {

    /** An origin, a segment's total, or the book's, which has no segment. */
    private record Row(
            @Nullable String segment,
            String origin,
            boolean isTotal,
            Optional<ReviewFigures> figures,
            Optional<Movement> change,
            @Nullable Problem problem) {}

    @Override
    public FlatTable table() {
        Map<Optional<String>, String> warnings = review.warnings().stream()
                .collect(Collectors.groupingBy(
                        warning -> Optional.ofNullable(warning.segment()),
                        Collectors.mapping(
                                warning -> warning.code() + ": " + warning.message(), Collectors.joining(" | "))));
        return new StreamedTable<>(this::rows)
                .label("segment", row -> requireNonNullElse(row.segment, ""))
                .label("origin", Row::origin)
                .column("exposure", figure(ReviewFigures::exposure))
                .column("paid", figure(ReviewFigures::paid))
                .column("reconstructed", figure(ReviewFigures::reconstructed))
                .column("incurred", figure(ReviewFigures::incurred))
                .column("caseReserve", figure(ReviewFigures::caseReserve))
                .column("ibnr", figure(ReviewFigures::ibnr))
                .column("reserve", figure(ReviewFigures::reserve))
                .column("ultimate", figure(ReviewFigures::ultimate))
                .column("lossRatio", figure(ReviewFigures::lossRatio))
                .column("unearned", figure(ReviewFigures::unearned))
                .column("discounted", figure(ReviewFigures::discounted))
                .column("standardError", figure(ReviewFigures::standardError))
                .quantiles(
                        Options.of(request.options(), Detail.SUMMARY).levels().stream()
                                .distinct()
                                .toList(),
                        row -> row.figures.map(ReviewFigures::quantiles).orElse(null))
                .column(
                        "riskAdjustment",
                        row -> risk(row)
                                .map(ReviewFigures.RiskAdjustment::amount)
                                .orElse(null))
                .column(
                        "riskAdjustmentLevel",
                        row -> risk(row)
                                .map(ReviewFigures.RiskAdjustment::level)
                                .orElse(null))
                .column("previousUltimate", change(Movement::previousUltimate))
                .column("experience", change(Movement::experience))
                .column("assumptions", change(Movement::assumptions))
                .column("newOrigins", change(Movement::newOrigins))
                .label("note", row -> row.figures.map(ReviewFigures::note).orElse(""))
                .column("warnings", row -> row.isTotal ? warnings.get(Optional.ofNullable(row.segment)) : null)
                .column("problem", row -> StreamedTable.worded(row.problem));
    }

    @Override
    public void addSheets(XlsxWriter workbook, JsonMapper mapper) {
        RequestSheet saved = new RequestSheet(workbook);
        ReviewSheets sheets = new ReviewSheets(workbook, request, review);
        WarningSheet warnings = new WarningSheet(workbook, workbook.tab("Warnings"), "Segment");
        for (SegmentResult segment : review.segments()) {
            if (segment.problem() != null) {
                warnings.add(segment.id(), segment.problem());
            }
        }
        review.warnings().stream()
                .sorted(Comparator.comparing(ReviewWarning::severity))
                .forEach(warning -> warnings.add(
                        warning.segment(), warning.severity(), warning.code(), warning.message(), warning.cells()));
        warnings.finish();
        saved.write("/v1/reviews", request, sheets.write(mapper), mapper);
    }

    private Stream<Row> rows() {
        return Stream.concat(
                review.segments().stream().flatMap(ReviewExport::rowsOf),
                Stream.of(total(null, review.total(), review.change(), null)));
    }

    private static Stream<Row> rowsOf(SegmentResult segment) {
        Map<@Nullable String, Movement> changes = new HashMap<>();
        if (segment.change() != null) {
            segment.change().origins().forEach(movement -> changes.put(movement.origin(), movement));
        }
        return Stream.concat(
                segment.origins().stream()
                        .map(origin -> new Row(
                                segment.id(),
                                requireNonNullElse(origin.origin(), ""),
                                false,
                                Optional.of(origin),
                                Optional.ofNullable(changes.get(origin.origin())),
                                null)),
                Stream.of(total(segment.id(), segment.total(), segment.change(), segment.problem())));
    }

    private static Row total(
            @Nullable String segment,
            @Nullable ReviewFigures figures,
            @Nullable UltimateChange change,
            @Nullable Problem problem) {
        return new Row(
                segment,
                "Total",
                true,
                Optional.ofNullable(figures),
                Optional.ofNullable(change).map(UltimateChange::total),
                problem);
    }

    private static Optional<ReviewFigures.RiskAdjustment> risk(Row row) {
        return row.figures.map(ReviewFigures::riskAdjustment);
    }

    private static Function<Row, @Nullable Object> figure(Function<ReviewFigures, @Nullable Double> figure) {
        return row -> row.figures.map(figure).orElse(null);
    }

    private static Function<Row, @Nullable Object> change(Function<Movement, @Nullable Double> figure) {
        return row -> row.change.map(figure).orElse(null);
    }
}
