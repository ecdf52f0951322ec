package dev.runoff.table.suggest;

import static java.util.Objects.requireNonNull;

import dev.runoff.table.cell.LabelText;
import dev.runoff.table.segment.Segment;
import dev.runoff.work.Deadline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the segments of a trial that count amounts a second time: totals of others, and net or ceded views. */
final class Overlaps {
    /** Up to this many smaller segments, every set of them is tried as the parts of a total. */
    private static final int MOST_COMBINED = 14;

    private static final int MOST_COMPARED = 200;

    private final Draft draft;
    private final List<Segment> segments;
    private final Map<String, double[][]> cells = new HashMap<>();
    private final Map<String, Double> sizes = new HashMap<>();

    private Overlaps(Draft draft, List<Segment> all) {
        this.draft = draft;
        this.segments = new ArrayList<>(all);
        List<String> origins = all.stream()
                .flatMap(segment -> segment.triangle().originLabels().stream())
                .distinct()
                .toList();
        for (Segment segment : all) {
            List<String> own = segment.triangle().originLabels();
            double[][] rows = origins.stream()
                    .map(origin -> own.contains(origin)
                            ? segment.triangle().values().rows()[own.indexOf(origin)]
                            : new double[0])
                    .toArray(double[][]::new);
            cells.put(segment.id(), rows);
            sizes.put(segment.id(), Cells.known(rows).sum());
        }
    }

    static void leaveOut(Draft draft, List<Segment> segments) {
        if (segments.size() > 1) {
            Overlaps overlaps = new Overlaps(draft, segments);
            overlaps.views();
            overlaps.otherMeasures();
            overlaps.namedTotals();
            overlaps.otherTotals();
        }
    }

    private static Stream<String> names(Segment segment) {
        return segment.tags().isEmpty() ? Stream.of(segment.id()) : segment.tags().values().stream();
    }

    private void views() {
        Predicate<String> isView = name -> Labels.isAfterCession(name)
                && Labels.words(name).size() <= 3
                && !name.toLowerCase(Locale.ROOT).contains("reinsurance");
        boolean hasGross = segments.stream()
                .flatMap(Overlaps::names)
                .anyMatch(name -> name.toLowerCase(Locale.ROOT).matches(".*\\b(gross|brutto?|direct)\\b.*"));
        if (segments.stream().anyMatch(segment -> names(segment).noneMatch(isView))
                && (hasGross || segments.get(0).tags().isEmpty())) {
            segments.stream()
                    .flatMap(Overlaps::names)
                    .filter(isView)
                    .forEach(name -> draft.doubt(name, "it seems to be a net or ceded view of other amounts"));
            segments.removeIf(segment -> names(segment).anyMatch(isView));
        }
    }

    private void otherMeasures() {
        Predicate<String> isOther = name -> Set.of(Holding.INCURRED, Holding.CASE_RESERVE, Holding.COUNTS, Holding.BULK)
                .contains(Holding.of(name));
        if (segments.size() <= MOST_COMBINED
                && segments.stream().anyMatch(segment -> names(segment).noneMatch(isOther))) {
            segments.stream()
                    .flatMap(segment -> segment.tags().values().stream())
                    .filter(isOther)
                    .forEach(name -> draft.doubt(name, "it is named like another measure than paid amounts"));
            segments.removeIf(segment -> segment.tags().values().stream().anyMatch(isOther));
        }
    }

    /** A value such as Total stands for all the other values of its column. */
    private void namedTotals() {
        for (String name : segments.stream()
                .flatMap(Overlaps::names)
                .filter(Labels::isWhole)
                .distinct()
                .limit(MOST_COMPARED)
                .toList()) {
            Map<Boolean, List<Segment>> sides = segments.stream()
                    .collect(Collectors.partitioningBy(segment -> names(segment).anyMatch(name::equals)));
            List<Segment> totals = requireNonNull(sides.get(true));
            List<Segment> others = requireNonNull(sides.get(false));
            double whole = totals.stream().mapToDouble(this::size).sum();
            boolean addsUp = totals.size() == 1
                    ? partsOf(totals.get(0)).isPresent()
                            || Cells.isSum(
                                    cells(totals.get(0)),
                                    others.stream().map(this::cells).toList())
                    : Math.abs(whole - others.stream().mapToDouble(this::size).sum()) <= 1e-3 * whole;
            if (addsUp && !totals.isEmpty()) {
                draft.leaveOut.add(name);
                segments.removeAll(totals);
            } else if (!others.isEmpty()
                    && others.stream().allMatch(other -> size(other) < whole)
                    && (LabelText.isTotal(name) || segments.size() <= MOST_COMBINED)) {
                draft.doubt(name, "it is named like a total, but is not the sum of the others");
                segments.removeAll(totals);
            }
        }
    }

    /** Groups of records that are all multiples of each other add up by one chance, and not by one for each cell. */
    private void otherTotals() {
        for (Segment whole : segments.size() > MOST_COMPARED
                ? List.<Segment>of()
                : segments.stream()
                        .sorted(Comparator.comparingDouble(this::size))
                        .toList()) {
            Optional<List<Segment>> parts = partsOf(whole);
            if (parts.isPresent()
                    && (whole.tags().isEmpty() || !parts.get().stream().allMatch(part -> isMultiple(part, whole)))) {
                draft.leaveOut.add(whole.id());
                segments.remove(whole);
            }
        }
    }

    private Optional<List<Segment>> partsOf(Segment whole) {
        List<Segment> smaller = segments.stream()
                .filter(other -> size(other) > 0 && size(other) < size(whole))
                .toList();
        int count = smaller.size();
        Stream<List<Segment>> sets = count <= MOST_COMBINED
                ? IntStream.range(1, 1 << count)
                        .filter(set -> Integer.bitCount(set) > 1)
                        .mapToObj(set -> IntStream.range(0, count)
                                .filter(k -> (set >> k & 1) != 0)
                                .mapToObj(smaller::get)
                                .toList())
                : count > MOST_COMPARED
                        ? Stream.of(smaller)
                        : IntStream.range(0, count)
                                .boxed()
                                .flatMap(from -> runFrom(smaller, from, size(whole)).stream());
        Deadline.check();
        return sets.filter(parts ->
                        Math.abs(parts.stream().mapToDouble(this::size).sum() - size(whole)) <= 0.01 * size(whole))
                .filter(parts -> Cells.isSum(
                        cells(whole), parts.stream().map(this::cells).toList()))
                .findFirst();
    }

    /** The neighbours from here on whose sizes come closest to the given one. */
    private Optional<List<Segment>> runFrom(List<Segment> all, int from, double size) {
        double sum = 0;
        int to = from;
        while (to < all.size() && sum + size(all.get(to)) / 2 < size) {
            sum += size(all.get(to++));
        }
        return to - from > 1 ? Optional.of(all.subList(from, to)) : Optional.empty();
    }

    private boolean isMultiple(Segment part, Segment whole) {
        double factor = size(part) / size(whole);
        return Cells.isSum(
                cells(part),
                List.<double[][]>of(Arrays.stream(cells(whole))
                        .map(row ->
                                Arrays.stream(row).map(cell -> factor * cell).toArray())
                        .toArray(double[][]::new)));
    }

    private double size(Segment segment) {
        return sizes.getOrDefault(segment.id(), 0.0);
    }

    private double[][] cells(Segment segment) {
        return requireNonNull(cells.get(segment.id()));
    }
}
