package dev.runoff.report.workings;

import static dev.runoff.report.layout.Formula.ONE;
import static dev.runoff.report.layout.Formula.ZERO;
import static dev.runoff.report.layout.Formula.sumProduct;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.runoff.model.chainladder.TailDecay;
import dev.runoff.model.chainladder.TailSpec;
import dev.runoff.model.expectedloss.ExpectedLoss;
import dev.runoff.report.layout.Entry;
import dev.runoff.report.layout.Formula;
import dev.runoff.report.layout.ReportSheet;
import dev.runoff.report.layout.Series;
import dev.runoff.report.layout.Unit;
import dev.runoff.report.workings.UltimateTable.MethodCells;
import dev.runoff.triangle.Triangle;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The rows that say at which ages a method's reserve is paid. The ages go on past the last column, through the tail. */
final class PayoutPattern {
    private static final double SLOWEST_TAIL_A_YEAR = 0.9;
    private static final double NEGLIGIBLE = 1e-3;

    private static final int MONTHS_FOR_TAIL = 36;
    private static final Formula WITHOUT_EVIDENCE = Formula.of(0.5);

    private final ReportSheet sheet;
    private final Triangle triangle;
    private final NamedMethod fit;
    private final MethodCells cells;
    private final int ages;
    private final int length;

    /** The share of the ultimate that is paid at each age, or for incurred the share of the unpaid that outlasts it. */
    private final Series shares;

    PayoutPattern(ReportSheet sheet, Triangle triangle, TriangleCells data, NamedMethod fit, MethodCells cells) {
        this.sheet = sheet;
        this.triangle = triangle;
        this.fit = fit;
        this.cells = cells;
        this.ages = triangle.ages();
        this.length = ages + fit.worked().tailTiming().length;
        sheet.header(
                "Age in months",
                IntStream.range(0, length)
                        .mapToObj(age -> String.valueOf(triangle.ageMonths(age)))
                        .toList());
        this.shares = fit.isOnIncurred() ? stayingUnpaid(data) : emerging();
        sheet.gap();
    }

    int length() {
        return length;
    }

    /**
     * An origin's payments at the ages from {@code from} up to {@code to}.
     *
     * @param earlier what it pays in the periods before
     */
    Formula payment(int origin, int from, int to, List<Series> earlier) {
        Formula reserve = cells.reserve().at(origin);
        if (fit.isOnIncurred()) {
            Formula unpaid = earlier.isEmpty()
                    ? reserve
                    : reserve.minus(Series.across(earlier, origin).sum());
            return to == length
                    ? unpaid
                    : unpaid.times(ONE.minus(shares.range(from, to).product()));
        }
        Formula share = shares.range(from, to).sum();
        if (fit.model() instanceof ExpectedLoss) {
            Formula open = shares.range(triangle.firstFuture(origin), length).sum();
            return open.ifZero(
                    from <= ages && ages < to ? reserve : ZERO,
                    reserve.times(share).over(open));
        }
        return cells.emerging().at(origin).times(share);
    }

    private Series emerging() {
        Series toUltimate = cells.toUltimate();
        Formula decay = decayOfTail();
        Series timing = sheet.line("Timing of the tail", length, Unit.RATE, age -> {
            if (age < ages) {
                return Entry.BLANK;
            }
            double share = fit.worked().tailTiming()[age - ages];
            if (decay == null) {
                return Entry.fixed(share);
            }
            Formula left = age == ages ? ONE : decay.power(Formula.of(age - ages));
            return Entry.checked(share, age == length - 1 ? left : left.times(ONE.minus(decay)));
        });
        return sheet.line("Share of the ultimate paid", length, Unit.RATE, age -> {
            if (age >= ages) {
                return Entry.formula(
                        ONE.minus(ONE.over(toUltimate.at(ages - 1))).times(timing.at(age)));
            }
            Formula developed = ONE.over(toUltimate.at(age));
            return Entry.formula(age == 0 ? developed : developed.minus(ONE.over(toUltimate.at(age - 1))));
        });
    }

    /** A period's payments in a fixed tail over those of the period before; null if the tail is timed otherwise. */
    private @Nullable Formula decayOfTail() {
        TailSpec tail = requireNonNull(fit.pattern()).tail();
        if (tail == null || tail.factor() == null || fit.worked().tailTiming().length < 2) {
            return null;
        }
        Formula yearly = sheet.item(
                "Yearly decay of the tail",
                Unit.RATE,
                tail.decay() != null ? Entry.input(tail.decay()) : impliedDecay());
        return triangle.developmentMonths() == 12
                ? yearly
                : yearly.power(Formula.of(triangle.developmentMonths()).over(Formula.of(12)));
    }

    /** The decay at which the payments of the last years run on to the tail factor. */
    private Entry impliedDecay() {
        Series toUltimate = cells.toUltimate();
        Formula beyond = toUltimate.at(ages - 1).minus(ONE);
        for (int years = 1; years <= TailDecay.LONGEST_RUN; years++) {
            int columns = TailDecay.columns(triangle, years);
            Formula paid =
                    columns == ages ? ONE : ONE.minus(toUltimate.at(ages - 1).over(toUltimate.at(ages - 1 - columns)));
            Formula decay = beyond.over(beyond.plus(paid))
                    .power(Formula.of(12).over(Formula.of(columns * triangle.developmentMonths())));
            if (paid.value() * beyond.value() > 0 && decay.value() <= TailDecay.SLOWEST) {
                Formula slowest = Formula.of(TailDecay.SLOWEST);
                return Entry.formula(paid.times(beyond).ifAbove(ZERO, Formula.min(slowest, decay), ZERO));
            }
        }
        return Entry.fixed(TailDecay.SLOWEST);
    }

    /** The book's own speed of payment, given the method's ultimates. */
    private Series stayingUnpaid(TriangleCells data) {
        List<Series> paid = data.paid.cumulative();
        Series before = sheet.line("Unpaid before this age", ages, Unit.MONEY, age -> unpaid(paid, age, age - 1));
        Series after = sheet.line("Unpaid after it", ages, Unit.MONEY, age -> unpaid(paid, age, age));
        int from = Math.max(0, ages - Math.max(1, MONTHS_FOR_TAIL / triangle.developmentMonths()));
        Formula decay = sheet.item(
                "Share staying unpaid in the tail",
                Unit.RATE,
                Entry.formula(Formula.min(
                        Formula.of(SLOWEST_TAIL_A_YEAR)
                                .power(Formula.of(triangle.developmentMonths()).over(Formula.of(12))),
                        share(
                                after.range(from, ages).sum(),
                                before.range(from, ages).sum()))));
        // A tail cannot be paid sooner than it is reported.
        Formula reporting = requireNonNullElse(decayOfTail(), ZERO);
        double[] timing = fit.worked().tailTiming();
        return sheet.line("Share staying unpaid", length, Unit.RATE, age -> {
            if (age < ages) {
                return Entry.checked(fit.worked().unpaidShares().get(age), share(after.at(age), before.at(age)));
            }
            int step = age - ages;
            double left = Arrays.stream(timing, step, timing.length).sum();
            Formula own = decay.power(Formula.of(step + 1)).ifAbove(Formula.of(NEGLIGIBLE), decay, ZERO);
            double staying = left == 0 ? 0 : 1 - timing[step] / left;
            return reporting.equals(ZERO) ? Entry.checked(staying, own) : Entry.checked(staying, own, reporting);
        });
    }

    /** The ultimates less what was paid by the column {@code at}, over the origins that have made the step to {@code age}. */
    private Entry unpaid(List<Series> paid, int age, int at) {
        int[] origins = IntStream.range(0, triangle.origins())
                .filter(origin -> paid.get(age).has(origin)
                        && (age == 0 || paid.get(age - 1).has(origin)))
                .toArray();
        if (origins.length == 0) {
            return Entry.BLANK;
        }
        int from = origins[0];
        int to = origins[origins.length - 1] + 1;
        Formula ultimates = cells.ultimate().range(from, to);
        return Entry.formula(
                at < 0
                        ? ultimates.sum()
                        : sumProduct(ultimates.minus(paid.get(at).range(from, to))));
    }

    private static Formula share(Formula after, Formula before) {
        return before.ifAbove(ZERO, Formula.max(ZERO, Formula.min(ONE, after.over(before))), WITHOUT_EVIDENCE);
    }
}
