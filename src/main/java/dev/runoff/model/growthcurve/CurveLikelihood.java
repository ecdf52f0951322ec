package dev.runoff.model.growthcurve;

import dev.runoff.findings.Warnings;
import dev.runoff.findings.codes.ModelCode;
import dev.runoff.numeric.QuasiNewton;
import dev.runoff.numeric.Vectors;
import dev.runoff.problem.ProblemCode;
import dev.runoff.problem.Refusal;
import dev.runoff.problem.Violations;
import dev.runoff.problem.Words;
import dev.runoff.triangle.Exposure;
import dev.runoff.triangle.Layer;
import dev.runoff.triangle.Span;
import dev.runoff.triangle.Triangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The quasi-likelihood of a growth curve. A cell's mean is level × volume × share. Origins that share a level form a
 * group, and each level has a closed form, which leaves only the curve's two parameters to search.
 */
final class CurveLikelihood {
    private final Triangle triangle;
    private final GrowthCurve spec;
    private final double[] volumes;
    private final double[] ages;
    private final double[] groupTotals;
    private final double[] columnTotals;
    /** The observed volume of each group in each column. */
    private final double[][] observed;

    /** Every known movement of an origin with volume. A single increment is a span of one column. */
    private final List<Span> movements = new ArrayList<>();

    /** Those that cross a gap and count in the likelihood. */
    private final List<Span> acrossGaps = new ArrayList<>();

    private final BitSet leftOut = new BitSet();

    /** The increments of the {@code levelled} columns are fitted as if they were 0. */
    CurveLikelihood(Triangle triangle, GrowthCurve spec, BitSet levelled, Warnings warnings) {
        this.triangle = triangle;
        this.spec = spec;
        this.volumes = isPerOrigin()
                ? Vectors.filled(triangle.origins(), 1)
                : Exposure.premiums(triangle, "growth-curve with the level exposure");
        this.ages = Vectors.of(
                triangle.ages() + 1, age -> age < triangle.ages() ? triangle.ageMonths(age) : spec.endMonths());
        this.groupTotals = new double[isPerOrigin() ? triangle.origins() : 1];
        this.columnTotals = new double[triangle.ages()];
        this.observed = new double[groupTotals.length][triangle.ages()];
        double[] sizes = new double[groupTotals.length];
        collectMovements(levelled);
        for (Span movement : movements) {
            int group = group(movement.origin());
            groupTotals[group] += movement.amount();
            sizes[group] += Math.abs(movement.amount());
            for (int age = movement.from(); age <= movement.to(); age++) {
                observed[group][age] += volumes[movement.origin()];
            }
        }
        Arrays.setAll(groupTotals, group -> Vectors.withoutRounding(groupTotals[group], sizes[group]));
        leaveOutNegativeOrigins(warnings);
        for (Span movement : movements) {
            if (movement.amount() == 0 || groupTotals[group(movement.origin())] == 0) {
                continue;
            }
            if (movement.from() == movement.to()) {
                columnTotals[movement.to()] += movement.amount();
            } else {
                acrossGaps.add(movement);
            }
        }
        checkGroups(warnings);
    }

    private void collectMovements(BitSet levelled) {
        Layer amounts = triangle.amounts();
        for (int origin = 0; origin < triangle.origins(); origin++) {
            for (int age = 0; age < triangle.firstFuture(origin); age++) {
                if (amounts.isObserved(origin, age)) {
                    movements.add(new Span(origin, age, age, levelled.get(age) ? 0 : amounts.incremental(origin, age)));
                }
            }
        }
        movements.addAll(amounts.spans());
        movements.removeIf(movement -> volumes[movement.origin()] == 0);
    }

    /** A level cannot be negative. Where other origins carry the curve, such an origin is left at its latest amount. */
    private void leaveOutNegativeOrigins(Warnings warnings) {
        if (Arrays.stream(groupTotals).noneMatch(total -> total > 0)) {
            return;
        }
        List<String> negative = new ArrayList<>();
        for (int group = 0; group < groupTotals.length; group++) {
            if (groupTotals[group] < 0) {
                groupTotals[group] = 0;
                leftOut.set(group);
                negative.add(triangle.originLabels().get(group));
            }
        }
        warnings.addNames(
                ModelCode.NEGATIVE_ORIGINS,
                negative,
                "The amounts of origins {} add up to less than 0, so they take no part in the curve and get no reserve."
                        + " The level exposure would reserve them from their premium.");
    }

    /** The columns whose increments add up to less than 0, which no rising curve can follow. */
    BitSet fallingColumns() {
        BitSet falling = new BitSet();
        IntStream.range(0, columnTotals.length)
                .filter(age -> columnTotals[age] < 0)
                .forEach(falling::set);
        return falling;
    }

    List<Span> movements() {
        return movements;
    }

    Triangle triangle() {
        return triangle;
    }

    GrowthCurve spec() {
        return spec;
    }

    boolean isPerOrigin() {
        return spec.level() == GrowthCurve.Level.PER_ORIGIN;
    }

    int group(int origin) {
        return isPerOrigin() ? origin : 0;
    }

    double volume(int origin) {
        return volumes[origin];
    }

    CurveShares growth(double[] point) {
        return CurveShares.of(spec.curve(), point, ages, triangle.earning());
    }

    double[] levels(CurveShares growth) {
        return Vectors.of(
                groupTotals.length,
                group -> groupTotals[group] == 0
                        ? 0
                        : groupTotals[group] / Vectors.dot(observed[group], growth.shares()));
    }

    /** The best (log ω, log θ), searched from curves that are half done early, midway and late in the triangle. */
    double[] maximise() {
        double lastAge = ages[triangle.ages() - 1];
        return DoubleStream.of(0.3, 0.1, 1)
                .mapToObj(share ->
                        QuasiNewton.minimise(this::negativeLog, new double[] {0, Math.log(share * lastAge)}, 1e-10))
                .filter(minimum -> minimum.slope() < 1e-7)
                .findFirst()
                .orElseThrow(
                        () -> Refusal.of(
                                ProblemCode.NOT_CONVERGED,
                                triangle.amounts().pointer(),
                                "no " + spec.curve().label()
                                        + " curve settles on these amounts, as when nearly all is paid in one column: try the other curve, or chain-ladder"))
                .point();
    }

    private double negativeLog(double[] point, double[] gradient) {
        CurveShares growth = growth(point);
        double scale = Vectors.sum(groupTotals);
        double[] byShare = new double[columnTotals.length];
        double value = 0;
        for (int age = 0; age < columnTotals.length; age++) {
            if (columnTotals[age] != 0) {
                value -= columnTotals[age] / scale * Math.log(growth.shares()[age]);
                byShare[age] = -columnTotals[age] / scale / growth.shares()[age];
            }
        }
        for (Span span : acrossGaps) {
            double share = span.sum(growth.shares());
            value -= span.amount() / scale * Math.log(share);
            for (int age = span.from(); age <= span.to(); age++) {
                byShare[age] -= span.amount() / scale / share;
            }
        }
        for (int group = 0; group < groupTotals.length; group++) {
            if (groupTotals[group] != 0) {
                double emerged = Vectors.dot(observed[group], growth.shares());
                value += groupTotals[group] / scale * Math.log(emerged);
                Vectors.addScaled(byShare, groupTotals[group] / scale / emerged, observed[group]);
            }
        }
        Arrays.setAll(gradient, parameter -> Vectors.dot(byShare, growth.slopes()[parameter]));
        return value;
    }

    private void checkGroups(Warnings warnings) {
        Violations unseen = new Violations(ProblemCode.NOT_IDENTIFIED);
        Violations negative = new Violations(ProblemCode.NEGATIVE_CELLS);
        List<String> empty = new ArrayList<>();
        BitSet columns = new BitSet();
        boolean followsBusiness = false;
        for (int group = 0; group < groupTotals.length; group++) {
            String name = isPerOrigin() ? triangle.describeOrigin(group) : "the triangle";
            String pointer = triangle.amounts().pointer() + (isPerOrigin() ? "/" + group : "");
            if (Vectors.sum(observed[group]) == 0) {
                unseen.add(
                        pointer,
                        name
                                + " has no amount to fit its level to: give it one, or use"
                                + " the level exposure with premiums");
            } else if (groupTotals[group] < 0) {
                negative.add(
                        pointer,
                        "a growth curve needs a positive total, but that of " + name + " is "
                                + Words.number(groupTotals[group]) + ": use chain-ladder");
            } else if (groupTotals[group] == 0 && !leftOut.get(group)) {
                empty.add(name);
                followsBusiness |= Arrays.stream(groupTotals, 0, group).anyMatch(total -> total > 0);
            }
        }
        movements.stream()
                .filter(movement -> groupTotals[group(movement.origin())] > 0)
                .forEach(movement -> columns.set(movement.to()));
        if (columns.cardinality() <= CurveShares.PARAMETERS) {
            unseen.add(
                    triangle.amounts().pointer(),
                    "a growth curve needs origins with a positive total in at least three columns, but there are "
                            + columns.cardinality() + ": use chain-ladder");
        }
        negative.refuseIfAny();
        unseen.refuseIfAny();
        warnings.notesIf(!followsBusiness)
                .addNames(
                        ModelCode.ZERO_MEANS,
                        empty,
                        "The amounts of {} add up to 0, so their forecasts are 0 with no error. The"
                                + " level exposure would reserve them from their premium.");
    }
}
