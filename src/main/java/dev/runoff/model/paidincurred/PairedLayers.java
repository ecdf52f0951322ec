package dev.runoff.model.paidincurred;

import dev.runoff.findings.Warnings;
import dev.runoff.findings.codes.ModelCode;
import dev.runoff.problem.ProblemCode;
import dev.runoff.problem.Violations;
import dev.runoff.triangle.Layer;
import dev.runoff.triangle.Triangle;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Both layers, cut into the runs that are known and those that are not. The tail is one more column, never known. */
record PairedLayers(Triangle triangle, List<Layer> layers, List<Origin> origins) {

    /**
     * One origin that has amounts.
     *
     * @param gap incurred less paid to date, which the unknown runs must close
     */
    record Origin(int index, List<CellRun> known, List<CellRun> unknown, double gap) {}

    static PairedLayers of(Triangle triangle, Layer incurred, Warnings warnings) {
        List<Layer> layers = List.of(triangle.amounts(), incurred);
        Violations violations = new Violations(ProblemCode.NOT_IDENTIFIED);
        List<Origin> origins = new ArrayList<>();
        List<String> empty = new ArrayList<>();
        boolean hidesReserve = false;
        int opening = openingPeriod(triangle, layers, warnings);
        for (int index = 0; index < triangle.origins(); index++) {
            Origin origin = new Origin(
                    index,
                    new ArrayList<>(),
                    new ArrayList<>(),
                    incurred.latest(index) - triangle.amounts().latest(index));
            for (int layer = CellRun.PAID; layer <= CellRun.INCURRED; layer++) {
                cut(origin, layer, layers.get(layer), triangle.ages(), opening - triangle.period(index, 0));
            }
            if (origin.known().isEmpty()) {
                violations.add(
                        "/triangle/values/" + index,
                        triangle.describeOrigin(index)
                                + " has neither a paid nor an incurred amount: give it one, 0 if it has no claims");
            } else if (origin.known().stream().allMatch(run -> run.amount() == 0)) {
                empty.add(triangle.originLabels().get(index));
                hidesReserve |= triangle.firstFuture(index) < triangle.ages()
                        && hasBusiness(triangle, index, !origins.isEmpty());
            } else {
                origins.add(origin);
            }
        }
        PairedLayers book = new PairedLayers(triangle, layers, origins);
        book.requireEveryColumn(violations);
        violations.refuseIfAny();
        warnings.notesIf(!hidesReserve)
                .addNames(
                        ModelCode.ZERO_MEANS,
                        empty,
                        "Origins {} have nothing paid and nothing incurred, so their forecasts are 0 with no error."
                                + (hidesReserve
                                        ? " An origin with business may still have claims to come: cape-cod reserves for it from its premium."
                                        : ""));
        return book;
    }

    /** Without premiums, the origins before the first amount are taken to have had no business. */
    private static boolean hasBusiness(Triangle triangle, int origin, boolean afterAmounts) {
        List<Double> premiums = triangle.spec().exposure();
        return premiums == null ? afterAmounts : premiums.get(origin) > 0;
    }

    int ages() {
        return triangle.ages();
    }

    int observations() {
        return origins.stream().mapToInt(origin -> origin.known().size()).sum();
    }

    /**
     * The calendar period in which the records begin. It is the first, unless three or more origins show nothing at all
     * and then have amounts together, as in a book that was taken over.
     */
    private static int openingPeriod(Triangle triangle, List<Layer> layers, Warnings warnings) {
        int opening = Integer.MAX_VALUE;
        List<String> together = new ArrayList<>();
        for (int origin = 0; origin < triangle.origins(); origin++) {
            int age = 0;
            while (age < triangle.ages()
                    && layers.get(CellRun.PAID).incremental(origin, age) == 0
                    && layers.get(CellRun.INCURRED).incremental(origin, age) == 0) {
                age++;
            }
            int period = triangle.period(origin, age);
            if (age == triangle.ages() || triangle.isFuture(origin, age) || period > opening) {
                continue;
            }
            if (period < opening) {
                together.clear();
                opening = period;
            }
            if (!layers.get(CellRun.PAID).isObserved(origin, age)
                    || !layers.get(CellRun.INCURRED).isObserved(origin, age)) {
                return 0;
            }
            together.add(triangle.originLabels().get(origin));
        }
        if (together.size() < 3) {
            return 0;
        }
        warnings.addNames(
                ModelCode.LATE_RECORDS,
                together,
                "The book has nothing paid or incurred until origins {} all have amounts in the same period, as when"
                        + " a book is taken over. The fit reads those amounts as opening balances, and not as late"
                        + " claims. If they were late claims, the reserve is too low: give premiums as exposure, and use incremental-additive.");
        return opening;
    }

    /** The cells up to {@code openingAge} are known only as one sum. */
    private static void cut(Origin origin, int layer, Layer amounts, int ages, int openingAge) {
        int start = 0;
        if (openingAge > 0 && openingAge < ages && !Double.isNaN(amounts.cumulative(origin.index(), openingAge))) {
            origin.known().add(new CellRun(layer, 0, openingAge, amounts.cumulative(origin.index(), openingAge)));
            start = openingAge + 1;
        }
        for (int age = start; age < ages; age++) {
            if (amounts.isObserved(origin.index(), age)) {
                if (start < age) {
                    origin.unknown().add(new CellRun(layer, start, age - 1, Double.NaN));
                }
                origin.known().add(new CellRun(layer, age, age, amounts.incremental(origin.index(), age)));
                start = age + 1;
            } else if (!Double.isNaN(amounts.given(origin.index(), age))) {
                double before = start == 0 ? 0 : amounts.cumulative(origin.index(), start - 1);
                origin.known().add(new CellRun(layer, start, age, amounts.cumulative(origin.index(), age) - before));
                start = age + 1;
            }
        }
        origin.unknown().add(new CellRun(layer, start, ages, Double.NaN));
    }

    private void requireEveryColumn(Violations violations) {
        BitSet seen = new BitSet();
        for (Origin origin : origins) {
            for (int place = 0; place < 2 * ages(); place++) {
                if (!Double.isNaN(layers.get(place / ages()).given(origin.index(), place % ages()))) {
                    seen.set(place);
                }
            }
        }
        for (int place = seen.nextClearBit(0); place < 2 * ages(); place = seen.nextClearBit(place + 1)) {
            violations.add(
                    layers.get(place / ages()).pointer(),
                    "no origin with amounts has " + (place < ages() ? "a paid" : "an incurred") + " value at "
                            + triangle.describeAge(place % ages()) + ": leave that column out, or use chain-ladder");
        }
    }
}
