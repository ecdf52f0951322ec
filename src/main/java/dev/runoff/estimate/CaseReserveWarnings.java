package dev.runoff.estimate;

import dev.runoff.findings.Warnings;
import dev.runoff.findings.codes.DataCode;
import dev.runoff.findings.codes.ReserveCode;
import dev.runoff.problem.Words;
import dev.runoff.triangle.Measure;
import dev.runoff.triangle.Triangle;
import java.util.ArrayList;
import java.util.List;

/** Warns of an incurred layer that does not give a sound case reserve. */
public final class CaseReserveWarnings {
    /** A negative case reserve is material beyond these shares of its origin's payments, and of all case reserves. */
    private static final double MATERIAL_OF_PAID = 0.02;

    private static final double MATERIAL_OF_ALL = 0.02;

    private CaseReserveWarnings() {}

    public static void addTo(Warnings warnings, Triangle triangle, List<ValuationPosition> positions) {
        if (!triangle.has(Measure.INCURRED)) {
            return;
        }
        List<String> unknown = new ArrayList<>();
        double caseReserves = 0;
        double size = positions.stream()
                .mapToDouble(position -> Math.abs(position.caseReserve()))
                .filter(Double::isFinite)
                .sum();
        for (int origin = 0; origin < positions.size(); origin++) {
            double caseReserve = positions.get(origin).caseReserve();
            if (Double.isNaN(caseReserve)) {
                unknown.add(triangle.originLabels().get(origin));
            } else {
                caseReserves += caseReserve;
            }
        }
        warnings.addNames(
                DataCode.CASE_RESERVE_UNKNOWN,
                unknown,
                "Origins {} lack a paid or an incurred cumulative at the valuation, so they and the total have no caseReserve or ibnr.");
        if (caseReserves < -1e-9 * triangle.amounts().size()) {
            warnings.add(
                    DataCode.INCURRED_BELOW_PAID,
                    "The incurred amounts are " + Words.rough(-caseReserves) + " below the paid ones at the valuation."
                            + " Check that incurred holds paid plus case reserves, and that the two layers are not swapped.");
        } else {
            warnings.addNames(
                    DataCode.NEGATIVE_CASE_RESERVE,
                    triangle.originsWhere(origin -> -positions.get(origin).caseReserve()
                            > Math.max(
                                    MATERIAL_OF_PAID
                                            * Math.abs(positions.get(origin).latest()),
                                    MATERIAL_OF_ALL * size)),
                    "The incurred amounts of origins {} are well below the paid ones, so their case reserves are negative. Unless recoveries are expected, correct them: a method on incurred takes them off the reserve.");
        }
    }

    /** Case reserves are often a little redundant, but seldom by half. */
    public static void addIfUncovered(Warnings warnings, ValuationPosition total, double reserve) {
        double caseReserve = total.caseReserve();
        if (caseReserve > 0 && reserve < caseReserve / 2 && caseReserve - reserve > 0.01 * Math.abs(total.latest())) {
            warnings.add(
                    ReserveCode.RESERVE_BELOW_CASE_RESERVES,
                    "The reserve of " + Words.rough(reserve) + " is less than half of the case reserves of "
                            + Words.rough(caseReserve)
                            + ". Unless those are redundant, the model misses payments: compare with the layer incurred, or with consensus.");
        }
    }
}
