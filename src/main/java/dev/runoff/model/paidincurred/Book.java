package dev.runoff.model.paidincurred;

import dev.runoff.findings.Warnings;
import dev.runoff.problem.ProblemCode;
import dev.runoff.problem.Violations;
import dev.runoff.triangle.Layer;
import dev.runoff.triangle.Triangle;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Both layers, cut into the runs that are known and those that are not. The tail is one more column, never known. */
record Book(Triangle triangle, List<Layer> layers, List<Origin> origins) {

    /**
     * One origin that has amounts.
     *
     * @param gap incurred less paid to date, which the unknown runs must close
     */
    record Origin(int index, List<Run> known, List<Run> unknown, double gap) {}

    static Book of(Triangle triangle, Layer incurred, Warnings warnings) {
        List<Layer> layers = List.of(triangle.amounts(), incurred);
        Violations violations = new Violations(ProblemCode.NOT_IDENTIFIED);
        List<Origin> origins = new ArrayList<>();
        List<String> empty = new ArrayList<>();
        for (int index = 0; index < triangle.origins(); index++) {
            Origin origin = new Origin(
                    index,
                    new ArrayList<>(),
                    new ArrayList<>(),
                    incurred.latest(index) - triangle.amounts().latest(index));
            for (int layer = Run.PAID; layer <= Run.INCURRED; layer++) {
                cut(origin, layer, layers.get(layer), triangle.ages());
            }
            if (origin.known().isEmpty()) {
                violations.add(
                        "/triangle/values/" + index,
                        triangle.describeOrigin(index)
                                + " has neither a paid nor an incurred amount: give it one, 0 if it has no claims");
            } else if (origin.known().stream().allMatch(run -> run.amount() == 0)) {
                empty.add(triangle.originLabels().get(index));
            } else {
                origins.add(origin);
            }
        }
        Book book = new Book(triangle, layers, origins);
        book.requireEveryColumn(violations);
        violations.refuseIfAny();
        warnings.notes()
                .addNames(
                        "zero-means",
                        empty,
                        "Origins {} have nothing paid and nothing incurred, so their forecasts are 0 with no error.");
        return book;
    }

    int ages() {
        return triangle.ages();
    }

    int observations() {
        return origins.stream().mapToInt(origin -> origin.known().size()).sum();
    }

    private static void cut(Origin origin, int layer, Layer amounts, int ages) {
        int start = 0;
        for (int age = 0; age < ages; age++) {
            if (amounts.isObserved(origin.index(), age)) {
                if (start < age) {
                    origin.unknown().add(new Run(layer, start, age - 1, Double.NaN));
                }
                origin.known().add(new Run(layer, age, age, amounts.incremental(origin.index(), age)));
                start = age + 1;
            } else if (!Double.isNaN(amounts.given(origin.index(), age))) {
                origin.known()
                        .add(new Run(
                                layer,
                                start,
                                age,
                                amounts.cumulative(origin.index(), age)
                                        - (start == 0 ? 0 : amounts.cumulative(origin.index(), start - 1))));
                start = age + 1;
            }
        }
        origin.unknown().add(new Run(layer, start, ages, Double.NaN));
    }

    private void requireEveryColumn(Violations violations) {
        BitSet seen = new BitSet();
        origins.forEach(origin -> origin.known().forEach(run -> seen.set(run.layer() * ages() + run.to())));
        for (int place = seen.nextClearBit(0); place < 2 * ages(); place = seen.nextClearBit(place + 1)) {
            violations.add(
                    layers.get(place / ages()).pointer(),
                    "no origin with amounts has " + (place < ages() ? "a paid" : "an incurred") + " value at "
                            + triangle.describeAge(place % ages()) + ": leave that column out, or use chain-ladder");
        }
    }
}
