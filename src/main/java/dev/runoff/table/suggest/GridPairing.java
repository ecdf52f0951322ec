package dev.runoff.table.suggest;

import static java.util.Objects.requireNonNullElse;

import dev.runoff.recipe.Amounts;
import dev.runoff.recipe.Quantity;
import dev.runoff.table.cell.LabelText;
import dev.runoff.triangle.Basis;
import dev.runoff.work.Deadline;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Sorts the grids of a file into segments. Names propose, and the numbers confirm or decide. */
final class GridPairing {
    /** At maturity, incurred exceeds its own paid amounts by less than this share. */
    private static final double MEETS = 0.25;

    private static final int MOST_COMBINED = 50;

    final List<GridSegment> segments = new ArrayList<>();

    /** Those that no segment has taken yet. */
    private final List<GridSample> free = new ArrayList<>();

    GridPairing(List<GridSample> grids) {
        grids.stream().filter(grid -> grid.cells.length > 0).forEach(free::add);
        if (free.stream().anyMatch(grid -> !grid.holdsSwitches())) {
            free.removeIf(grid -> grid.holdsSwitches() && grid.holding.quantity == null);
        }
        dropCommonWords();
        dropCopies();
        nameByIdentity();
        boolean hasPaid = free.stream().anyMatch(grid -> grid.holding == Holding.PAID);
        boolean hasAmounts = free.stream()
                .anyMatch(grid -> grid.holding == Holding.PAID
                        || grid.holding == Holding.INCURRED
                        || grid.holding == Holding.UNKNOWN);
        take(
                grid -> grid.holding == Holding.PAID
                        || (!hasPaid && grid.holding == Holding.UNKNOWN && !isIncurredOfAnother(grid)),
                Quantity.PAID);
        pair(Holding.INCURRED);
        pair(Holding.UNKNOWN);
        take(grid -> grid.holding == Holding.INCURRED, Quantity.INCURRED).stream()
                .filter(segment -> segments.stream().anyMatch(other -> other.layers.containsKey(Quantity.PAID)))
                .forEach(segment -> segment.doubt = "no table of paid amounts goes with it");
        free.removeIf(this::isCaseReserveOfPair);
        Stream.of(Holding.CASE_RESERVE, Holding.COUNTS, Holding.REPORTED_COUNTS, Holding.CLOSED_COUNTS)
                .forEach(this::pair);
        take(grid -> grid.holding == Holding.UNKNOWN, Quantity.PAID)
                .forEach(segment -> segment.doubt = "its title does not say what it holds");
        if (!hasAmounts) {
            take(grid -> true, Quantity.PAID)
                    .forEach(segment -> segment.questions.add(Question.of(
                            "/paid",
                            segment.first.table.describe()
                                    + " is not titled as paid or incurred amounts. Should it be projected as such?",
                            new Question.Choice("Yes", GridSegment.measure(segment.first)))));
        }
        askAboutOthers();
        segments.sort(Comparator.comparingInt(segment -> segment.first.table.number()));
    }

    /** A word that all tables share, such as the company's name, tells none apart. */
    private void dropCommonWords() {
        Set<String> common =
                new HashSet<>(free.stream().findFirst().map(GridSample::key).orElse(Set.of()));
        free.forEach(grid -> common.retainAll(grid.key()));
        if (free.stream().anyMatch(grid -> !common.containsAll(grid.key()))) {
            free.forEach(grid -> grid.label = grid.label.stream()
                    .filter(word -> !common.contains(LabelText.folded(word)))
                    .toList());
        }
    }

    /** Of a table and its increments, the cumulative one stays, and takes over what the other's title says. */
    private void dropCopies() {
        for (GridSample copy : List.copyOf(free)) {
            Deadline.check();
            for (GridSample kept : free) {
                boolean mayBe = !kept.equals(copy)
                        && kept.origins.equals(copy.origins)
                        && Math.abs(firstCell(kept) - firstCell(copy)) <= 1
                        && (kept.holding == copy.holding
                                || kept.holding.quantity == null
                                || copy.holding.quantity == null);
                boolean isIncrements = mayBe && Cells.isRunningSum(kept.cells, copy.cells);
                boolean isSame = mayBe
                        && kept.table.number() < copy.table.number()
                        && Cells.areEqual(kept.cells, copy.cells)
                        && (kept.key().containsAll(copy.key())
                                || copy.key().containsAll(kept.key())
                                || Labels.isWhole(String.join(" ", copy.label)));
                if (isIncrements || isSame) {
                    kept.holding = kept.holding == Holding.UNKNOWN ? copy.holding : kept.holding;
                    kept.label = kept.label.isEmpty() ? copy.label : kept.label;
                    kept.basis = isIncrements ? Basis.CUMULATIVE : kept.basis;
                    kept.isBasisSure |= isIncrements;
                    free.remove(copy);
                    break;
                }
            }
        }
    }

    private static double firstCell(GridSample grid) {
        return Cells.known(grid.cells).findFirst().orElse(0);
    }

    private List<GridSegment> take(Predicate<GridSample> test, Quantity quantity) {
        List<GridSegment> taken = free.stream()
                .filter(test)
                .map(grid -> new GridSegment(quantity, grid))
                .toList();
        taken.forEach(segment -> free.remove(segment.first));
        segments.addAll(taken);
        return taken;
    }

    private boolean isIncurredOfAnother(GridSample grid) {
        Deadline.check();
        return free.stream().anyMatch(other -> other.holding == Holding.UNKNOWN && converges(grid, other));
    }

    /** Where an untitled table is a rising one plus one that dies away, the three are incurred, paid and case reserves. */
    private void nameByIdentity() {
        List<GridSample> untitled = free.stream()
                .filter(grid -> grid.holding == Holding.UNKNOWN)
                .limit(MOST_COMBINED)
                .toList();
        for (GridSample whole : untitled) {
            Deadline.check();
            for (GridSample paid : converging(whole, untitled)) {
                untitled.stream()
                        .filter(rest -> !rest.equals(paid)
                                && rest.basis == Basis.INCREMENTAL
                                && agree(whole, rest)
                                && Cells.isSum(whole.cells, List.of(paid.toDate(), rest.cells)))
                        .forEach(rest -> {
                            rest.holding = Holding.CASE_RESERVE;
                            rest.basis = Basis.CUMULATIVE;
                        });
            }
        }
    }

    private static List<GridSample> converging(GridSample upper, List<GridSample> grids) {
        return grids.stream().filter(lower -> converges(upper, lower)).toList();
    }

    private boolean isCaseReserveOfPair(GridSample grid) {
        Deadline.check();
        return segments.stream().anyMatch(segment -> {
            GridSample incurred = segment.layers.get(Quantity.INCURRED);
            return incurred != null
                    && !incurred.equals(segment.first)
                    && Cells.isSum(incurred.toDate(), List.of(segment.first.toDate(), grid.cells));
        });
    }

    /** Whether an untitled table lies well above another at first and meets it at maturity. */
    private static boolean converges(GridSample upper, GridSample lower) {
        if (upper.equals(lower)
                || !upper.isAlike(lower)
                || !agree(upper, lower)
                || !Cells.liesAbove(upper.toDate(), lower.toDate())) {
            return false;
        }
        double gap = Cells.gapAtMaturity(upper.toDate(), lower.toDate());
        return gap < MEETS && Cells.gapAtFirst(upper.toDate(), lower.toDate()) > 2 * gap + 0.1;
    }

    /** Whether nothing in their labels says that they belong to different segments. */
    private static boolean agree(GridSample one, GridSample other) {
        return one.key().containsAll(other.key()) || other.key().containsAll(one.key());
    }

    /** Each step of evidence pairs what it alone settles, and leaves the rest to the next. */
    private void pair(Holding holding) {
        Quantity quantity = requireNonNullElse(holding.quantity, Quantity.INCURRED);
        boolean isIncurred = quantity == Quantity.INCURRED;
        BiPredicate<GridSample, GridSample> fits = (layer, paid) -> holding == Holding.UNKNOWN
                ? converges(layer, paid)
                : layer.isAlike(paid) && (!isIncurred || Cells.liesAbove(layer.toDate(), paid.toDate()));
        BiPredicate<GridSample, GridSample> meets =
                (layer, paid) -> isIncurred && Cells.gapAtMaturity(layer.toDate(), paid.toDate()) < MEETS;
        settle(holding, quantity, fits.and((layer, paid) -> layer.key().equals(paid.key())));
        settle(holding, quantity, fits.and(GridPairing::agree).and(meets));
        settle(
                holding,
                quantity,
                fits.and(GridPairing::agree)
                        .and((layer, paid) -> layer.table.sheet().equals(paid.table.sheet())));
        settle(holding, quantity, fits.and(GridPairing::agree));
        settle(holding, quantity, fits.and(meets));
        for (GridSegment segment : holding == Holding.UNKNOWN ? List.<GridSegment>of() : lacking(quantity)) {
            Deadline.check();
            List<GridSample> open = free.stream()
                    .filter(grid -> grid.holding == holding && grid.isAlike(segment.first))
                    .sorted(Comparator.<GridSample, Boolean>comparing(grid -> !agree(grid, segment.first))
                            .thenComparing(grid ->
                                    isIncurred ? Cells.gapAtMaturity(grid.toDate(), segment.first.toDate()) : 0))
                    .toList();
            if (open.stream().anyMatch(grid -> agree(grid, segment.first))
                    || (open.size() == 1 && lacking(quantity).size() == 1)) {
                List<Question.Choice> choices = new ArrayList<>();
                open.stream()
                        .limit(12)
                        .forEach(
                                grid -> choices.add(new Question.Choice(grid.table.name(), GridSegment.measure(grid))));
                choices.add(new Question.Choice("None", null));
                segment.questions.add(new Question(
                        "/" + quantity.field,
                        "Which table holds " + quantity.field + " for " + segment.first.table.describe()
                                + "? The titles and the amounts do not settle it together.",
                        choices));
                attach(segment, quantity, open.get(0));
            }
        }
    }

    /** Pairs a layer and a segment where the test holds for them, and for neither of them with another. */
    private void settle(Holding holding, Quantity quantity, BiPredicate<GridSample, GridSample> test) {
        Map<GridSample, List<GridSegment>> candidates = new LinkedHashMap<>();
        Map<GridSegment, Integer> offers = new HashMap<>();
        List<GridSegment> open = lacking(quantity);
        for (GridSample layer : free) {
            Deadline.check();
            if (layer.holding == holding) {
                List<GridSegment> fitting = open.stream()
                        .filter(segment -> test.test(layer, segment.first))
                        .toList();
                candidates.put(layer, fitting);
                fitting.forEach(segment -> offers.merge(segment, 1, Integer::sum));
            }
        }
        candidates.forEach((layer, fitting) -> {
            if (fitting.size() == 1 && offers.getOrDefault(fitting.get(0), 0) == 1) {
                attach(fitting.get(0), quantity, layer);
                layer.isBasisSure |= quantity == Quantity.INCURRED && layer.basis == Basis.CUMULATIVE;
            }
        });
    }

    private List<GridSegment> lacking(Quantity quantity) {
        return segments.stream()
                .filter(segment -> !segment.layers.containsKey(quantity))
                .filter(segment -> quantity != Quantity.CASE_RESERVE
                        || segment.layers.keySet().stream()
                                        .filter(Quantity::isLoss)
                                        .count()
                                == 1)
                .toList();
    }

    private void attach(GridSegment segment, Quantity quantity, GridSample layer) {
        segment.layers.put(quantity, layer);
        free.remove(layer);
    }

    /** Recoveries and bulk reserves may or may not be part of the amounts beside them. */
    private void askAboutOthers() {
        for (GridSample other : free) {
            Quantity quantity = other.holding == Holding.RECOVERY ? Quantity.PAID : Quantity.INCURRED;
            for (GridSegment segment : other.holding == Holding.RECOVERY || other.holding == Holding.BULK
                    ? segments
                    : List.<GridSegment>of()) {
                GridSample whole = segment.layers.get(quantity);
                if (whole != null && whole.isAlike(other) && agree(whole, other) && whole.basis == other.basis) {
                    Amounts own = GridSegment.measure(whole);
                    segment.questions.add(Question.of(
                            "/" + quantity.field,
                            "Should " + other.table.describe() + " be taken off " + whole.table.describe() + "?",
                            new Question.Choice("No", own),
                            new Question.Choice(
                                    "Yes",
                                    new Amounts(
                                            own.add(),
                                            GridSegment.measure(other).add(),
                                            own.basis(),
                                            null))));
                }
            }
        }
    }
}
