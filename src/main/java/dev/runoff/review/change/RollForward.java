package dev.runoff.review.change;

import dev.runoff.findings.codes.BookingCode;
import dev.runoff.findings.codes.ChangeCode;
import dev.runoff.forecast.ModelSpec;
import dev.runoff.json.NumberOrGrid;
import dev.runoff.numeric.Vectors;
import dev.runoff.problem.Refusal;
import dev.runoff.review.answer.WarningLog;
import dev.runoff.review.request.BookedHistory;
import dev.runoff.review.request.Correlations;
import dev.runoff.review.request.HistoryEntry;
import dev.runoff.review.request.MethodSpec;
import dev.runoff.review.request.ReviewBasis;
import dev.runoff.review.request.ReviewChecks;
import dev.runoff.review.request.ReviewRequest;
import dev.runoff.review.request.ReviewRequestBuilder;
import dev.runoff.review.request.ReviewWarning;
import dev.runoff.review.request.RollForwardRequest;
import dev.runoff.review.request.SegmentPlan;
import dev.runoff.review.request.SegmentSpec;
import dev.runoff.review.request.SegmentSpecBuilder;
import dev.runoff.review.request.SelectionSpec;
import dev.runoff.review.request.Valuations;
import dev.runoff.triangle.Grid;
import dev.runoff.triangle.Triangle;
import dev.runoff.work.Parallel;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes the next review's request from the last one and new triangles. */
public final class RollForward {
    private final ReviewRequest previous;
    private final Map<String, SegmentPlan> earlier;
    private final List<RollForwardRequest.Item> given;

    /** The new data, and after them the stated reserves. */
    private final List<SegmentPlan> items;

    private final WarningLog log = new WarningLog(null);

    public RollForward(RollForwardRequest request) {
        this.previous = request.previous().alone();
        List<SegmentPlan> plans = ReviewChecks.plans(previous, "/previous");
        this.earlier = SegmentPlan.byId(plans);
        List<SegmentSpec> bare = new ArrayList<>();
        request.items()
                .forEach(item -> bare.add(SegmentSpecBuilder.builder()
                        .id(item.id())
                        .triangle(item.triangle())
                        .tags(item.tags())
                        .build()));
        Set<String> ids = bare.stream().map(SegmentSpec::id).collect(Collectors.toSet());
        // No import has the stated reserves, so they go on by themselves.
        plans.stream()
                .filter(plan -> !plan.hasTriangle() && !ids.contains(plan.id()))
                .forEach(plan -> bare.add(SegmentSpecBuilder.builder()
                        .id(plan.id())
                        .stated(plan.spec().stated())
                        .build()));
        this.given = request.items();
        try {
            this.items = ReviewChecks.plans(
                    ReviewRequestBuilder.builder().segments(bare).build(), "");
        } catch (Refusal refusal) {
            throw refusal.moved("/segments", "/items");
        }
        Valuations.checkEarlier(plans, SegmentPlan.byId(items));
    }

    /** {@code booker} gives a review's figures as entries of history, by the segments' ids. */
    public ReviewRequest next(Function<ReviewRequest, Map<String, HistoryEntry>> booker) {
        List<WarningLog> logs =
                items.stream().map(item -> new WarningLog(item.id())).toList();
        List<SegmentCarrier.Carried> carried = Parallel.map(items.size(), index -> carry(index, logs.get(index)));
        Map<String, HistoryEntry> booked = booked(booker);
        // A shared setting stays shared unless a segment's triangle has made it come out differently.
        List<MethodSpec> methods = first(carried, SegmentCarrier.Carried::methods, previous.methods());
        ModelSpec risk = first(carried, SegmentCarrier.Carried::risk, previous.risk());
        List<SegmentSpec> segments = carried.stream()
                .map(segment -> withHistory(segment.spec(), booked)
                        .withMethods(
                                segment.methods() == null || segment.methods().equals(methods)
                                        ? segment.spec().methods()
                                        : segment.methods())
                        .withRisk(
                                segment.risk() == null || segment.risk().equals(risk)
                                        ? segment.spec().risk()
                                        : segment.risk()))
                .toList();
        ReviewRequest next = previous.with(review -> review.methods(methods)
                .selections(sharedSelections(segments))
                .risk(risk)
                .segments(segments)
                .correlation(correlation())
                .signOff(null)
                .previous(previous));
        warnAboutBook(next);
        List<ReviewWarning> warnings = new ArrayList<>(log.named());
        logs.forEach(own -> warnings.addAll(own.named()));
        return next.withWarnings(warnings);
    }

    private SegmentCarrier.Carried carry(int index, WarningLog own) {
        SegmentSpec item = index < given.size()
                ? items.get(index)
                        .spec()
                        .withCeded(given.get(index).ceded())
                        .withSharesExposure(given.get(index).sharesExposure())
                : items.get(index).spec();
        try {
            Optional.ofNullable(item.triangle()).ifPresent(Triangle::of);
        } catch (Refusal refusal) {
            throw refusal.moved("/triangle", "/items/" + index + "/triangle");
        }
        SegmentPlan old = earlier.get(item.id());
        if (old != null) {
            return new SegmentCarrier(previous, old, own).carry(item);
        }
        own.add(
                ChangeCode.NEW_SEGMENT,
                "The previous review has no segment of this id, so it starts with the review's methods and selections."
                        + " Check that any exclusions, own factors and ultimates in them suit it.");
        return new SegmentCarrier.Carried(item, null, null);
    }

    /** The previous figures of the segments whose history lacks them. New settings at the same valuation book nothing. */
    private Map<String, HistoryEntry> booked(Function<ReviewRequest, Map<String, HistoryEntry>> booker) {
        LocalDate date = Valuations.dateOf(List.copyOf(earlier.values()));
        List<String> lacking = items.stream()
                .map(item -> earlier.get(item.id()))
                .filter(old -> old != null && BookedHistory.of(old).at(date) == null)
                .map(SegmentPlan::id)
                .toList();
        LocalDate today = Valuations.dateOf(items);
        if (lacking.isEmpty() || (date != null && date.equals(today))) {
            return Map.of();
        }
        Map<String, HistoryEntry> booked = date == null || today == null ? Map.of() : booker.apply(previous);
        log.notesIf(date == null || today == null)
                .addNames(
                        BookingCode.HISTORY_NOT_KEPT,
                        lacking.stream().filter(id -> !booked.containsKey(id)).toList(),
                        "The previous figures of {} were not added to history, because "
                                + (date == null || today == null
                                        ? "it goes by date, and a review has no valuation."
                                        : "they fail in the previous review."));
        return booked;
    }

    private SegmentSpec withHistory(SegmentSpec segment, Map<String, HistoryEntry> booked) {
        SegmentPlan old = earlier.get(segment.id());
        if (old == null) {
            return segment;
        }
        SortedMap<LocalDate, HistoryEntry> entries = BookedHistory.of(old).entries();
        Optional.ofNullable(booked.get(segment.id())).ifPresent(entry -> entries.putIfAbsent(entry.valuation(), entry));
        return segment.withHistory(entries.isEmpty() ? null : List.copyOf(entries.values()))
                .withBookedUltimates(null);
    }

    private static <T> @Nullable T first(
            List<SegmentCarrier.Carried> carried,
            Function<SegmentCarrier.Carried, @Nullable T> setting,
            @Nullable T otherwise) {
        return carried.stream()
                .map(setting)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(otherwise);
    }

    private @Nullable List<SelectionSpec> sharedSelections(List<SegmentSpec> segments) {
        if (previous.selections() == null) {
            return null;
        }
        Set<String> origins = new HashSet<>();
        IntStream.range(0, segments.size())
                .filter(k -> segments.get(k).selections() == null)
                .forEach(k -> origins.addAll(items.get(k).origins()));
        return origins.isEmpty() ? previous.selections() : PlanCarrier.selections(previous.selections(), origins, log);
    }

    /** A matrix follows the segments' ids. A new segment gets the default with every other. */
    private @Nullable NumberOrGrid correlation() {
        Correlations.of(previous.correlation(), earlier.size(), "/previous/correlation");
        Grid matrix =
                previous.correlation() == null ? null : previous.correlation().grid();
        if (matrix == null) {
            return previous.correlation();
        }
        List<String> ids = List.copyOf(earlier.keySet());
        int[] places = items.stream().mapToInt(item -> ids.indexOf(item.id())).toArray();
        double[][] rows = new double[places.length][];
        Arrays.setAll(
                rows,
                row -> Vectors.of(
                        places.length,
                        column -> row == column
                                ? 1
                                : places[row] < 0 || places[column] < 0
                                        ? Correlations.DEFAULT
                                        : matrix.at(places[row], places[column])));
        log.addNames(
                ChangeCode.SETTING_EXTENDED,
                items.stream()
                        .map(SegmentPlan::id)
                        .filter(id -> !earlier.containsKey(id))
                        .toList(),
                "The correlation matrix had no row for {}, which got " + Correlations.DEFAULT
                        + " with every other segment. Give your own.");
        return NumberOrGrid.of(new Grid(rows));
    }

    private void warnAboutBook(ReviewRequest next) {
        Set<String> continuing = SegmentPlan.byId(items).keySet();
        log.addNames(
                ChangeCode.CLOSED_SEGMENTS,
                earlier.keySet().stream().filter(id -> !continuing.contains(id)).toList(),
                "The new data lack these segments, so they and their settings were left out: {}.");
        if (ReviewBasis.of(previous).discounts()) {
            log.add(
                    ChangeCode.DISCOUNT_RATES_CARRIED,
                    "The discount rates are those of the previous valuation. Replace them with today's.");
        }
        log.addNames(
                BookingCode.WORDS_CARRIED,
                Stream.of(previous.title() == null ? null : "title", previous.note() == null ? null : "note")
                        .filter(Objects::nonNull)
                        .toList(),
                "These words were written for the previous review, and are carried unchanged: its {}. Write today's.");
        try {
            ReviewChecks.plans(next, "");
            Correlations.of(next.correlation(), items.size(), "/correlation");
        } catch (Refusal refusal) {
            if (refusal.endsRequest()) {
                throw refusal;
            }
            refusal.violations()
                    .forEach(fault -> log.add(
                            ChangeCode.NEEDS_EDITING,
                            "Before this review can run, " + fault.pointer() + " needs a change: " + fault.message()
                                    + "."));
        }
    }
}
