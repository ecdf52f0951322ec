package dev.runoff.report;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.runoff.forecast.Detail;
import dev.runoff.forecast.Options;
import dev.runoff.problem.Problem;
import dev.runoff.review.answer.Development;
import dev.runoff.review.answer.GroupResult;
import dev.runoff.review.answer.LiabilityMovement;
import dev.runoff.review.answer.MovementLine;
import dev.runoff.review.answer.Review;
import dev.runoff.review.answer.ReviewFigures;
import dev.runoff.review.answer.ScenarioResult;
import dev.runoff.review.answer.SegmentResult;
import dev.runoff.review.answer.SideResult;
import dev.runoff.review.answer.Sided;
import dev.runoff.review.answer.UltimateChange;
import dev.runoff.review.answer.UltimateChange.Movement;
import dev.runoff.review.block.Side;
import dev.runoff.review.request.ReviewRequest;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A review as one table: the gross rows of the segments and the book, then those ceded and net, the groups and the scenarios. */
record ReviewTable(ReviewRequest request, Review review) {

    private static final Map<String, ToDoubleFunction<MovementLine>> LINES = new LinkedHashMap<>();

    static {
        LINES.put("opening", MovementLine::opening);
        LINES.put("restated", MovementLine::restated);
        LINES.put("transferred", MovementLine::transferred);
        LINES.put("currentService", MovementLine::currentService);
        LINES.put("pastService", MovementLine::pastService);
        LINES.put("paid", MovementLine::paid);
        LINES.put("unwind", MovementLine::unwind);
        LINES.put("rateChange", MovementLine::rateChange);
        LINES.put("closing", MovementLine::closing);
    }

    /** The group or scenario that a row belongs to. */
    private record Place(String tag, String group, String scenario) {
        static final Place NONE = new Place("", "", "");
    }

    /**
     * An origin, or a total. Those of the book and of groups have no segment.
     *
     * @param earlier the origin's ultimate at each valuation
     */
    private record Row(
            @Nullable String segment,
            String origin,
            boolean isTotal,
            Side side,
            Place place,
            Optional<ReviewFigures> figures,
            Optional<Movement> change,
            Optional<LiabilityMovement> movement,
            Map<LocalDate, Double> earlier,
            @Nullable Problem problem) {}

    FlatTable table() {
        Map<Optional<String>, String> warnings = review.warnings().stream()
                .collect(Collectors.groupingBy(
                        warning -> Optional.ofNullable(warning.segment()),
                        Collectors.mapping(
                                warning -> warning.code() + ": " + warning.message(), Collectors.joining(" | "))));
        StreamedTable<Row> table = new StreamedTable<>(this::rows)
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
                .column(
                        "warnings",
                        row -> row.isTotal && row.side == Side.GROSS && row.place.equals(Place.NONE)
                                ? warnings.get(Optional.ofNullable(row.segment))
                                : null)
                .column("problem", row -> StreamedTable.worded(row.problem))
                .column("side", row -> row.side.name().toLowerCase(Locale.ROOT))
                .label("tag", row -> row.place.tag)
                .label("group", row -> row.place.group)
                .label("scenario", row -> row.place.scenario)
                .column("expenses", figure(ReviewFigures::expenses))
                .column("discountedExpenses", figure(ReviewFigures::discountedExpenses))
                .column(
                        "allocatedRiskAdjustment",
                        row -> risk(row)
                                .map(ReviewFigures.RiskAdjustment::allocated)
                                .orElse(null))
                .column("liability", figure(ReviewFigures::liability))
                .column("oneYearError", figure(ReviewFigures::oneYearError));
        if (request.previous() != null) {
            addMovement(table, "presentValue", LiabilityMovement::presentValue);
            addMovement(table, "expenses", LiabilityMovement::expenses);
            addMovement(table, "riskAdjustment", LiabilityMovement::riskAdjustment);
            addMovement(table, "total", LiabilityMovement::total);
        }
        review.segments().stream()
                .map(SegmentResult::development)
                .filter(Objects::nonNull)
                .flatMap(development -> development.valuations().stream())
                .distinct()
                .sorted()
                .filter(date -> !date.equals(review.valuation()))
                .forEach(date -> table.column("ultimate " + date, row -> row.earlier.get(date)));
        return table;
    }

    private static void addMovement(
            StreamedTable<Row> table, String part, Function<LiabilityMovement, @Nullable MovementLine> line) {
        LINES.forEach((name, figure) -> table.column(
                part + " " + name,
                row -> row.movement.map(line).map(figure::applyAsDouble).orElse(null)));
    }

    private Stream<Row> rows() {
        List<Side> sides = review.segments().stream().anyMatch(segment -> segment.ceded() != null)
                ? List.of(Side.values())
                : List.of(Side.GROSS);
        Stream<Row> main = sides.stream()
                .flatMap(side -> Stream.concat(
                        review.segments().stream().flatMap(segment -> rowsOf(segment, side)),
                        Stream.of(total(null, review, side, Place.NONE, null))));
        Stream<Row> groups = requireNonNullElse(review.groups(), List.<GroupResult>of()).stream()
                .flatMap(group -> sides.stream()
                        .map(side -> total(null, group, side, new Place(group.tag(), group.value(), ""), null)));
        Stream<Row> scenarios = requireNonNullElse(review.scenarios(), List.<ScenarioResult>of()).stream()
                .flatMap(scenario -> sides.stream().flatMap(side -> {
                    Place place = new Place("", "", scenario.name());
                    return Stream.concat(
                            scenario.segments().stream()
                                    .map(segment -> total(segment.id(), segment, side, place, null)),
                            Stream.of(total(null, scenario, side, place, null)));
                }));
        return Stream.of(main, groups, scenarios).flatMap(rows -> rows);
    }

    private static Stream<Row> rowsOf(SegmentResult segment, Side side) {
        boolean isGross = side == Side.GROSS;
        Map<@Nullable String, Movement> changes = new HashMap<>();
        if (isGross && segment.change() != null) {
            segment.change().origins().forEach(movement -> changes.put(movement.origin(), movement));
        }
        SideResult other = side == Side.CEDED ? segment.ceded() : segment.net();
        List<ReviewFigures> origins = isGross
                ? segment.origins()
                : other == null ? List.of() : requireNonNullElse(other.origins(), List.of());
        return Stream.concat(
                origins.stream()
                        .map(origin -> new Row(
                                segment.id(),
                                requireNonNull(origin.origin()),
                                false,
                                side,
                                Place.NONE,
                                Optional.of(origin),
                                Optional.ofNullable(changes.get(origin.origin())),
                                Optional.empty(),
                                earlier(isGross ? segment.development() : null, origin.origin()),
                                null)),
                Stream.of(total(segment.id(), segment, side, Place.NONE, segment.problem())));
    }

    private static Map<LocalDate, Double> earlier(@Nullable Development development, @Nullable String origin) {
        Map<LocalDate, Double> ultimates = new HashMap<>();
        int row = development == null ? -1 : development.origins().indexOf(origin);
        for (int column = 0;
                development != null
                        && row >= 0
                        && column < development.valuations().size();
                column++) {
            ultimates.put(
                    development.valuations().get(column),
                    development.ultimates().at(row, column));
        }
        ultimates.values().removeIf(ultimate -> ultimate.isNaN());
        return ultimates;
    }

    private static Row total(@Nullable String segment, Sided part, Side side, Place place, @Nullable Problem problem) {
        return new Row(
                segment,
                "Total",
                true,
                side,
                place,
                Optional.ofNullable(part.figures(side)),
                Optional.ofNullable(side == Side.GROSS ? part.change() : null).map(UltimateChange::total),
                Optional.ofNullable(part.movement(side)),
                Map.of(),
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
