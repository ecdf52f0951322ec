package dev.runoff.report.workings;

import static java.util.Objects.requireNonNull;

import dev.runoff.analysis.exhibits.Ratio;
import dev.runoff.report.layout.Entry;
import dev.runoff.report.layout.Formula;
import dev.runoff.report.layout.ReportSheet;
import dev.runoff.report.layout.Unit;
import dev.runoff.triangle.Measure;
import dev.runoff.triangle.Triangle;
import java.util.Arrays;
import java.util.function.Function;
import java.util.function.Supplier;

/** The exhibits of one triangle, as formulas on its data. */
final class ExhibitSheet {
    private final TriangleCells data;

    private ExhibitSheet(TriangleCells data) {
        this.data = data;
    }

    static void fill(ReportSheet sheet, Triangle triangle, TriangleCells data) {
        ExhibitSheet exhibits = new ExhibitSheet(data);
        for (Ratio ratio : Ratio.allowedBy(triangle.spec())) {
            double[][] values = ratio.of(triangle);
            TriangleCells.grid(
                    sheet,
                    ratio.title,
                    triangle,
                    unitOf(ratio, values),
                    (origin, age) -> Double.isNaN(values[origin][age])
                            ? Entry.BLANK
                            : Entry.checked(values[origin][age], exhibits.formula(ratio, origin, age)));
        }
    }

    private Formula formula(Ratio ratio, int origin, int age) {
        Function<Measure, Formula> cell = measure -> data.cumulative(measure, origin, age);
        Supplier<Formula> exposure = () -> requireNonNull(data.premium).at(origin);
        return switch (ratio) {
            case PAID_TO_INCURRED -> cell.apply(Measure.PAID).over(cell.apply(Measure.INCURRED));
            case CASE_RESERVES -> cell.apply(Measure.INCURRED).minus(cell.apply(Measure.PAID));
            case PAID_LOSS_RATIO -> cell.apply(Measure.PAID).over(exposure.get());
            case INCURRED_LOSS_RATIO -> cell.apply(Measure.INCURRED).over(exposure.get());
            case OPEN_COUNTS -> cell.apply(Measure.REPORTED_COUNTS).minus(cell.apply(Measure.CLOSED_COUNTS));
            case CLOSURE_RATE -> cell.apply(Measure.CLOSED_COUNTS).over(cell.apply(Measure.REPORTED_COUNTS));
            case FREQUENCY -> cell.apply(Measure.REPORTED_COUNTS).over(exposure.get());
            case AVERAGE_CASE_RESERVE ->
                formula(Ratio.CASE_RESERVES, origin, age).over(formula(Ratio.OPEN_COUNTS, origin, age));
            case AVERAGE_PAID -> cell.apply(Measure.PAID).over(cell.apply(Measure.CLOSED_COUNTS));
            case AVERAGE_INCURRED -> cell.apply(Measure.INCURRED).over(cell.apply(Measure.REPORTED_COUNTS));
        };
    }

    private static Unit unitOf(Ratio ratio, double[][] values) {
        return switch (ratio) {
            case PAID_TO_INCURRED, CLOSURE_RATE -> Unit.PERCENT;
            case CASE_RESERVES -> Unit.MONEY;
            case PAID_LOSS_RATIO, INCURRED_LOSS_RATIO ->
                Unit.ofLossRatio(
                        Arrays.stream(values).flatMapToDouble(Arrays::stream).toArray());
            case OPEN_COUNTS -> Unit.COUNT;
            case FREQUENCY, AVERAGE_CASE_RESERVE, AVERAGE_PAID, AVERAGE_INCURRED -> Unit.AVERAGE;
        };
    }
}
