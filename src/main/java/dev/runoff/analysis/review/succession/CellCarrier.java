package dev.runoff.analysis.review.succession;

import dev.runoff.findings.Warnings;
import dev.runoff.triangle.CellLabel;
import dev.runoff.triangle.Exclusions;
import dev.runoff.triangle.Layer;
import dev.runoff.work.Deadline;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Carries the settings that name cells, steps or diagonals, and warns of each that moves or is lost. */
record CellCarrier(AgeMapping ages, Warnings warnings) {
    static final String MOVED = "setting-moved";
    static final String LOST = "setting-not-carried";

    /** Link ratios, each named by its first cell. Only those that today's layer has are kept. */
    @Nullable
    List<CellLabel> linkRatios(List<CellLabel> cells, Layer layer) {
        return cells(
                cells,
                this::stepsOfOutlier,
                (origin, age) -> age + 1 < ages.today().ages()
                        && !Double.isNaN(layer.cumulative(origin, age) + layer.cumulative(origin, age + 1)));
    }

    @Nullable
    List<CellLabel> amounts(List<CellLabel> cells, Layer layer) {
        return cells(
                cells,
                (origin, column) -> ages.columns(column),
                (origin, age) -> !Double.isNaN(layer.given(origin, age)));
    }

    /** Diagonals by their number, of which {@code lowest} is the first that the setting may name. */
    @Nullable
    List<Integer> diagonals(String setting, List<Integer> diagonals, int lowest) {
        Set<Integer> carried = new LinkedHashSet<>();
        List<String> moved = new ArrayList<>();
        List<String> lost = new ArrayList<>();
        for (int diagonal : diagonals) {
            List<Integer> now = ages.diagonals(diagonal).stream()
                    .filter(number -> number >= lowest && number <= ages.today().valuation() + 1)
                    .toList();
            carried.addAll(now);
            if (now.isEmpty()) {
                lost.add(Integer.toString(diagonal));
            } else if (!ages.keepsAges() || now.get(0) != diagonal) {
                moved.add(diagonal + " to "
                        + String.join(" and ", now.stream().map(String::valueOf).toList()));
            }
        }
        if (ages.keepsAges()) {
            warnings.notes()
                    .addNames(
                            MOVED,
                            moved,
                            "The diagonals in " + setting + " were renumbered to keep their calendar periods: {}.");
        } else {
            warnings.addNames(
                    MOVED,
                    moved,
                    "The diagonals now end on other dates, so those in " + setting
                            + " went to the nearest: {}. Check that they still hold the unusual period.");
        }
        warnings.addNames(
                LOST, lost, "Diagonals {} of " + setting + " lie outside today's triangle, and were left out.");
        return carried.isEmpty() && !diagonals.isEmpty() ? null : List.copyOf(carried);
    }

    /** The label of the first or last of a setting's counterparts; null, with a warning, if there is none. */
    @Nullable
    String boundary(String setting, String label, List<Integer> counterparts, boolean last) {
        if (counterparts.isEmpty()) {
            warnings.add(
                    LOST, setting + " named age " + label + ", which lies outside today's triangle, and was left out.");
            return null;
        }
        String now = ages.label(counterparts.get(last ? counterparts.size() - 1 : 0));
        if (!now.equals(label)) {
            warnings.notes().add(MOVED, setting + " went from age " + label + " to " + now + ".");
        }
        return now;
    }

    /**
     * A shifted step falls into two of today's. An exclusion goes to the other one if that holds much the larger outlier:
     * a large claim also damps the ratios after it.
     */
    private List<Integer> stepsOfOutlier(int origin, int step) {
        List<Integer> usual = ages.steps(step);
        if (ages.keepsAges() || !ages.keepsLength()) {
            return usual;
        }
        int inside = Math.floorDiv(
                        ages.before().ageMonths(step) - ages.today().ageMonths(0),
                        ages.today().developmentMonths())
                + 1;
        double[] outlying = new StepTiming(
                        ages.succession(), ages.before().amounts(), ages.today().amounts())
                .outlyingParts(origin, step, ages.today().ageMonths(inside));
        int usualPart = usual.get(0) == inside ? 1 : 0;
        return outlying[1 - usualPart] > (usual.get(0) < 0 ? 0 : 2 * outlying[usualPart])
                ? List.of(inside - usualPart)
                : usual;
    }

    private @Nullable List<CellLabel> cells(
            List<CellLabel> cells,
            BiFunction<Integer, Integer, List<Integer>> counterparts,
            Exclusions.CellFilter exists) {
        Set<CellLabel> carried = new LinkedHashSet<>();
        List<CellLabel> lost = new ArrayList<>();
        boolean withTheirOrigins = true;
        for (CellLabel cell : cells) {
            Deadline.check();
            int earlier = ages.before().originLabels().indexOf(cell.origin());
            int column = ages.before().developmentLabels().indexOf(cell.development());
            int origin = earlier < 0 || column < 0 ? -1 : ages.succession().laterOrigin(earlier);
            List<CellLabel> now = origin < 0
                    ? List.of()
                    : counterparts.apply(earlier, column).stream()
                            .filter(age -> age >= 0 && age < ages.today().ages() && exists.picks(origin, age))
                            .map(age -> ages.today().label(origin, age))
                            .toList();
            carried.addAll(now);
            if (now.isEmpty()) {
                lost.add(cell);
                withTheirOrigins &= earlier >= 0 && column >= 0 && origin < 0;
            }
        }
        (withTheirOrigins ? warnings.notes() : warnings)
                .addCells(LOST, lost, "These entries of exclude name nothing in today's triangle, and were left out.");
        if (!ages.keepsAges()) {
            warnings.addCells(
                    MOVED,
                    List.copyOf(carried),
                    "The ages have shifted, so the entries of exclude went to these cells. Check that they still hold the outliers.");
        }
        return carried.isEmpty() && !cells.isEmpty() ? null : List.copyOf(carried);
    }
}
