package dev.runoff.model.chainladder;

import static java.util.Objects.requireNonNullElse;

import dev.runoff.findings.Figures;
import dev.runoff.findings.Findings;
import dev.runoff.findings.Warnings;
import dev.runoff.findings.codes.ChangeCode;
import dev.runoff.forecast.Options;
import dev.runoff.forecast.move.Carry;
import dev.runoff.numeric.Vectors;
import dev.runoff.problem.Refusal;
import dev.runoff.problem.Words;
import dev.runoff.triangle.Triangle;
import dev.runoff.triangle.succession.AgeMapping;
import dev.runoff.triangle.succession.MonotoneCurve;
import dev.runoff.triangle.succession.ShareDeveloped;
import dev.runoff.triangle.succession.StepTiming;
import dev.runoff.triangle.succession.Succession;
import dev.runoff.triangle.succession.VolumeFactors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Carries a development pattern's exclusions, steps, own factors and tail to today's triangle. */
final class LaterPattern {

    private static final int MOST_PERIODS = 10_000;

    private final AgeMapping ages;
    private final Carry cells;
    private final Warnings warnings;
    private final ChainLadder previous;
    /** The triangles with the layer selected that the model fits. */
    private final Triangle before;

    private final Triangle today;
    /** The previous pattern's own factors, from factors and from steps; NaN where it estimated. */
    private final double[] own;

    LaterPattern(Carry move, ChainLadder previous) {
        this.ages = move.ages();
        this.cells = move;
        this.warnings = move.warnings();
        this.previous = previous;
        this.before = ages.before();
        this.today = ages.today();
        this.own = ownFactors();
    }

    ChainLadder carry() {
        if (previous.factors() != null && previous.factors().size() != before.ages() - 1) {
            warnings.add(
                    ChangeCode.SETTING_NOT_CARRIED,
                    "The previous factors do not match the previous triangle's steps, so the pattern was copied as it stood.");
            return previous;
        }
        ChainLadder pattern = previous.withExclude(cells.linkRatios(previous.exclude()))
                .withExcludeDiagonals(cells.diagonals("excludeDiagonals", previous.excludeDiagonals(), 2));
        boolean hasOwn = Arrays.stream(own).anyMatch(Double::isFinite);
        boolean shrinks = lastAge(today) < lastAge(before);
        ShareDeveloped developed = (hasOwn && !ages.keepsAges()) || (shrinks && (hasOwn || previous.tail() != null))
                ? shareDeveloped()
                : null;
        double[] factors = ages.keepsAges() ? atTheSameAges(own) : interpolated(developed);
        double[] listed = ages.keepsAges() ? atTheSameAges(listedFactors()) : factors;
        if (previous.factors() != null) {
            pattern = pattern.withFactors(Arrays.stream(listed)
                    .<@Nullable Double>mapToObj(Figures::orAbsent)
                    .toList());
        }
        if (previous.steps() != null) {
            pattern = pattern.withSteps(steps(previous.steps(), previous.factors() == null ? factors : null));
        }
        if (!ages.keepsLength() && (previous.dropAbove() != null || previous.dropBelow() != null)) {
            warnings.add(
                    ChangeCode.SETTING_NOT_CARRIED,
                    "The steps have another length now, so dropAbove and dropBelow were left out.");
            pattern = pattern.withDropAbove(null).withDropBelow(null);
        }
        return pattern.withTail(tail(developed)).withBenchmark(benchmark());
    }

    /** Its factors move to today's ages as the caller's own do. */
    private @Nullable FactorBenchmark benchmark() {
        FactorBenchmark benchmark = previous.benchmark();
        return benchmark == null || benchmark.factors() == null
                ? benchmark
                : benchmark.withFactors(new LaterPattern(cells, ChainLadder.PLAIN.withFactors(benchmark.factors()))
                        .carry()
                        .factors());
    }

    private double[] listedFactors() {
        List<@Nullable Double> listed = previous.factors();
        return Vectors.of(
                before.ages() - 1,
                step -> listed == null || step >= listed.size()
                        ? Double.NaN
                        : requireNonNullElse(listed.get(step), Double.NaN));
    }

    private double[] ownFactors() {
        double[] factors = listedFactors();
        for (StepSelection step : requireNonNullElse(previous.steps(), List.<StepSelection>of())) {
            int place = before.developmentLabels().indexOf(step.development());
            if (step.factor() != null && place >= 0 && place < factors.length) {
                factors[place] = step.factor();
            }
        }
        return factors;
    }

    private double[] atTheSameAges(double[] factors) {
        return Vectors.of(today.ages() - 1, step -> {
            int earlier = Succession.columnAt(before, today.ageMonths(step));
            return earlier < 0 || earlier >= factors.length ? Double.NaN : factors[earlier];
        });
    }

    /** The share of the last column's amount that the previous pattern had developed, by age; null if it has none. */
    private @Nullable ShareDeveloped shareDeveloped() {
        DevelopmentPattern fitted;
        // A pool is known only to its review, so the triangle's own factors stand in for it.
        FactorBenchmark known =
                previous.benchmark() == null || previous.benchmark().factors() == null ? null : previous.benchmark();
        try {
            fitted = DevelopmentPattern.of(
                    before, previous.withLayer(null).withBenchmark(known), "", Options.BARE, new Findings(before));
        } catch (Refusal refusal) {
            if (refusal.endsRequest()) {
                throw refusal;
            }
            warnings.add(
                    ChangeCode.SETTING_NOT_CARRIED,
                    "The previous pattern cannot be fitted, so its factors were not moved to today's ages: "
                            + refusal.getMessage() + ".");
            return null;
        }
        double tail = fitted.toUltimate(before.ages() - 1);
        MonotoneCurve curve = new MonotoneCurve(
                Vectors.of(before.ages() + 1, knot -> knot == 0 ? 0 : before.ageMonths(knot - 1)),
                Vectors.of(before.ages() + 1, knot -> knot == 0 ? 0 : tail / fitted.toUltimate(knot - 1)));
        return new ShareDeveloped(curve, new StepTiming(ages.succession(), before.amounts(), today.amounts()));
    }

    /** A step gets a factor if it overlaps one that had its own, unless neither pattern nor data tell of its start. */
    private double[] interpolated(@Nullable ShareDeveloped developed) {
        double[] factors = Vectors.filled(today.ages() - 1, Double.NaN);
        List<String> given = new ArrayList<>();
        List<String> estimated = new ArrayList<>();
        List<String> partly = new ArrayList<>();
        for (int step = 0; developed != null && step < factors.length; step++) {
            int from = today.ageMonths(step);
            int to = today.ageMonths(step + 1);
            if (!hasOwnBetween(from, to)) {
                continue;
            }
            double factor =
                    developed.at(to) / developed.at(from) * (to > lastAge(before) ? observedBeyond(step + 1) : 1);
            boolean usable = factor > 0 && Double.isFinite(factor);
            factors[step] = usable ? factor : Double.NaN;
            (usable ? given : estimated).add(ages.label(step));
            if (usable && (from < before.ageMonths(0) || hasEstimateBetween(from, to))) {
                partly.add(ages.label(step));
            }
        }
        warnings.addNames(
                ChangeCode.FACTORS_INTERPOLATED,
                given,
                "The ages have shifted, so your own factors were interpolated to the steps from ages {}.");
        warnings.addNames(
                ChangeCode.SETTING_EXTENDED,
                partly,
                "The steps from ages {} lie only partly within your own factors. They are now fixed whole, and no longer"
                        + " follow the data. Select them again, or remove their factors to have them estimated.");
        warnings.addNames(
                ChangeCode.SETTING_NOT_CARRIED,
                estimated,
                "The previous pattern says too little about ages {}, so the steps from there are"
                        + " estimated from the data, although they overlap your own factors.");
        return factors;
    }

    private boolean hasOwnBetween(int from, int to) {
        return IntStream.range(0, own.length)
                .anyMatch(step ->
                        !Double.isNaN(own[step]) && before.ageMonths(step) < to && before.ageMonths(step + 1) > from);
    }

    private boolean hasEstimateBetween(int from, int to) {
        return IntStream.range(0, own.length)
                .anyMatch(step ->
                        Double.isNaN(own[step]) && before.ageMonths(step) < to && before.ageMonths(step + 1) > from);
    }

    /** {@code factors} are today's own factors if the steps must hold them all, and null if the list does. */
    private @Nullable List<StepSelection> steps(List<StepSelection> steps, double @Nullable [] factors) {
        Map<Integer, StepSelection> carried = new TreeMap<>();
        List<String> lost = new ArrayList<>();
        List<String> moved = new ArrayList<>();
        for (StepSelection step : steps) {
            boolean placed = false;
            for (int place : ages.stepsAt(step.development())) {
                placed |= carried.putIfAbsent(place, moved(step, place)) == null;
            }
            if (!placed) {
                lost.add(step.development() + (step.note() == null ? "" : " (" + Words.quote(step.note()) + ")"));
            } else if (!ages.keepsAges()) {
                moved.add(step.development() + " to "
                        + String.join(
                                " and ",
                                ages.stepsAt(step.development()).stream()
                                        .map(ages::label)
                                        .toList()));
            }
        }
        for (int place = 0; factors != null && place < factors.length; place++) {
            if (!Double.isNaN(factors[place])) {
                StepSelection step = carried.getOrDefault(
                        place,
                        StepSelectionBuilder.builder()
                                .development(ages.label(place))
                                .build());
                carried.put(place, step.withFactor(factors[place]));
            }
        }
        warnings.notes()
                .addNames(
                        ChangeCode.SETTING_MOVED,
                        moved,
                        "The ages have shifted, so the choices in steps went from ages {}.");
        warnings.addNames(
                ChangeCode.SETTING_NOT_CARRIED,
                lost,
                "The choices in steps for ages {} have no step of their own in today's triangle, and were left out.");
        if (!ages.keepsLength() && steps.stream().anyMatch(step -> step.sigma() != null)) {
            warnings.add(
                    ChangeCode.SETTING_NOT_CARRIED, "The steps have another length now, so their sigma was left out.");
        }
        if (!ages.keepsAges() && steps.stream().anyMatch(StepSelection::hasThreshold)) {
            warnings.add(
                    ChangeCode.SETTING_NOT_CARRIED,
                    "The ages have shifted, so the steps' own dropAbove and dropBelow were left out. Set them for today's ratios.");
        }
        return carried.isEmpty() && !steps.isEmpty() ? null : List.copyOf(carried.values());
    }

    private StepSelection moved(StepSelection step, int place) {
        StepSelection moved = step.withDevelopment(ages.label(place));
        moved = ages.keepsAges()
                ? moved
                : moved.with(shifted -> shifted.factor(null).dropAbove(null).dropBelow(null));
        return ages.keepsLength() ? moved : moved.withSigma(null);
    }

    private @Nullable TailSpec tail(@Nullable ShareDeveloped developed) {
        TailSpec tail = previous.tail();
        if (tail == null) {
            return developed != null
                            && hasOwnBetween(lastAge(today), lastAge(before))
                            && lastAge(today) < lastAge(before)
                    ? rebased(TailSpec.fixed(1), 1, developed)
                    : null;
        }
        if (tail.factor() != null) {
            return rebased(tail, tail.factor(), developed);
        }
        return tail.withFitFrom(cells.boundary("fitFrom", tail.fitFrom(), ages::stepsAt, false))
                .withFitTo(cells.boundary("fitTo", tail.fitTo(), ages::stepsAt, true))
                .withAttachAt(cells.boundary("attachAt", tail.attachAt(), ages::stepsAt, false))
                .withPeriods(tail.periods() == null ? null : periodsToTheSameEnd(tail.periods()));
    }

    /** A fixed tail stands for the development from the previous last age on, so that much must stay the same. */
    private TailSpec rebased(TailSpec tail, double factor, @Nullable ShareDeveloped developed) {
        double rebased = factor;
        if (lastAge(today) > lastAge(before)) {
            rebased = Math.max(
                    Math.min(1, factor), Math.min(Math.max(1, factor), factor / observedBeyond(today.ages() - 1)));
        } else if (developed != null && developed.at(lastAge(today)) > 0) {
            rebased = factor / developed.at(lastAge(today));
        }
        if (rebased != factor) {
            warnings.add(
                    ChangeCode.TAIL_REBASED,
                    "The tail now starts at " + lastAge(today) + " months in place of " + lastAge(before)
                            + ", so its factor went from " + Words.number(factor) + " to "
                            + Words.number(rebased) + ". The development between them counts once.");
        }
        return tail.withFactor(rebased);
    }

    /** The default stands for "long enough", and stays. Ages round as in {@link AgeMapping}, so that quarters add up. */
    private int periodsToTheSameEnd(int periods) {
        if (periods == TailSpec.DEFAULT_PERIODS && ages.keepsLength()) {
            return periods;
        }
        int end = Collections.max(ages.columns(before.ages() - 1 + periods));
        int carried = Math.max(1, Math.min(MOST_PERIODS, end - (today.ages() - 1)));
        if (carried != periods) {
            warnings.add(
                    ChangeCode.TAIL_REBASED,
                    "The tail's periods went from " + periods + " to " + carried
                            + ", so that it ends at about the same age.");
        }
        return carried;
    }

    /** The development that the data show from the previous last age to a later column of today's. */
    private double observedBeyond(int column) {
        int last = before.ages() - 1;
        int same = Succession.columnAt(today, lastAge(before));
        if (same >= 0) {
            return VolumeFactors.between(today, today.amounts(), same, column);
        }
        double start = 0;
        double end = 0;
        for (int earlier = 0; earlier < before.origins(); earlier++) {
            int origin = ages.succession().laterOrigin(earlier);
            if (origin >= 0
                    && !Double.isNaN(before.amounts().cumulative(earlier, last)
                            + today.amounts().cumulative(origin, column))) {
                start += before.amounts().cumulative(earlier, last);
                end += today.amounts().cumulative(origin, column);
            }
        }
        return start > 0 && end > 0 ? end / start : 1;
    }

    private static int lastAge(Triangle triangle) {
        return triangle.ageMonths(triangle.ages() - 1);
    }
}
