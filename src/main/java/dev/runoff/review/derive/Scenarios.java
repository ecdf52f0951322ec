package dev.runoff.review.derive;

import static java.util.Objects.requireNonNullElse;

import dev.runoff.findings.Warnings;
import dev.runoff.findings.codes.BookingCode;
import dev.runoff.numeric.Vectors;
import dev.runoff.problem.Words;
import dev.runoff.review.block.DiscountCurve;
import dev.runoff.review.block.Figure;
import dev.runoff.review.block.Reserves;
import dev.runoff.review.block.Sides;
import dev.runoff.review.request.ReviewBasis;
import dev.runoff.review.request.ScenarioSpec;
import dev.runoff.review.select.SelectedUltimates;
import java.util.ArrayList;
import java.util.List;

/** Shocks a segment's selected cash flows. */
public final class Scenarios {
    private Scenarios() {}

    /** A scenario that moves the rates gives every segment a present value, so that they add up. */
    private static ReviewBasis basisOf(ScenarioSpec scenario, ReviewBasis basis, boolean reached) {
        List<Double> rates = basis.options().discountRates();
        Double shift = scenario.discount();
        return basis.totalsAt(
                shift == null
                        ? rates
                        : requireNonNullElse(rates, List.of(0.0)).stream()
                                .map(rate -> reached ? rate + shift : rate)
                                .toList());
    }

    /**
     * The segment's totals under the scenario.
     *
     * @param partOfExposure the segment's part of an exposure that it shares, so that a loss ratio counts that once
     */
    public static Sides shock(
            ScenarioSpec scenario,
            SegmentReserves segment,
            double partOfExposure,
            ReviewBasis review,
            Warnings warnings) {
        boolean reached = scenario.reaches(segment.plan());
        ReviewBasis basis = basisOf(scenario, review, reached);
        Cession cession = segment.cession();
        List<Reserves> gross = new ArrayList<>(segment.gross());
        List<Reserves> ceded = new ArrayList<>(cession.origins());
        if (reached) {
            double[] additions = additions(scenario, segment, partOfExposure, review, warnings);
            double inflation = requireNonNullElse(scenario.inflation(), 0.0);
            for (int origin = 0; origin < additions.length; origin++) {
                gross.set(origin, raised(gross.get(origin), additions[origin]));
                ceded.set(
                        origin,
                        raised(ceded.get(origin), additions[origin] * cession.shares()[origin] * cession.recovered()));
            }
            gross = inflated(gross, inflation);
            ceded = inflated(ceded, inflation);
        }
        return new SegmentReserves(
                        segment.plan(),
                        null,
                        basis.discounted(gross),
                        new Cession(basis.discounted(ceded), cession.shares(), cession.recovered(), null))
                .total(basis);
    }

    private static double[] additions(
            ScenarioSpec scenario,
            SegmentReserves segment,
            double partOfExposure,
            ReviewBasis basis,
            Warnings warnings) {
        List<Reserves> origins = segment.gross();
        double[] additions = Vectors.of(
                origins.size(),
                origin -> requireNonNullElse(scenario.ultimate(), 0.0)
                        * (origins.get(origin).ultimate()
                                - (basis.includeUnearned()
                                        ? 0
                                        : origins.get(origin).get(Figure.UNEARNED))));
        SelectedUltimates selected = segment.selected();
        if (scenario.lossRatio() == null || selected == null) {
            return additions;
        }
        if (selected.triangle().spec().exposure() == null) {
            warnings.add(
                    BookingCode.SCENARIO_LACKS_EXPOSURE,
                    "The segment has no exposure, so the loss ratio of the scenario " + Words.quote(scenario.name())
                            + " does not reach it.");
            return additions;
        }
        for (int origin = Math.max(0, additions.length - requireNonNullElse(scenario.latest(), additions.length));
                origin < additions.length;
                origin++) {
            additions[origin] += scenario.lossRatio()
                    * partOfExposure
                    * origins.get(origin).get(Figure.EXPOSURE)
                    * (1 - basis.shareLeftOut(selected.triangle(), origin));
        }
        return additions;
    }

    private static Reserves raised(Reserves origin, double addition) {
        return addition == 0 ? origin : origin.reserving(origin.reserve() + addition, 1);
    }

    private static List<Reserves> inflated(List<Reserves> origins, double inflation) {
        if (inflation == 0) {
            return origins;
        }
        int periods = origins.stream()
                .mapToInt(origin -> origin.payments().amounts().length)
                .max()
                .orElseThrow();
        DiscountCurve growth = years -> Math.pow(1 + inflation, years);
        double[] factors = growth.factors(origins.get(0).payments().months(), periods);
        return origins.stream()
                .map(origin -> {
                    double[] amounts = origin.payments().amounts();
                    double[] inflated = Vectors.of(amounts.length, period -> amounts[period] * factors[period]);
                    return origin.repaid(inflated, Vectors.sum(inflated));
                })
                .toList();
    }
}
