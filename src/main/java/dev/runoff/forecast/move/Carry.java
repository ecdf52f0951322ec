package dev.runoff.forecast.move;

import dev.runoff.findings.Warnings;
import dev.runoff.findings.codes.ChangeCode;
import dev.runoff.problem.Refusal;
import dev.runoff.problem.Words;
import dev.runoff.triangle.CellLabel;
import dev.runoff.triangle.Exclusions;
import dev.runoff.triangle.Layer;
import dev.runoff.triangle.Triangle;
import dev.runoff.triangle.succession.AgeMapping;
import dev.runoff.triangle.succession.StepTiming;
import dev.runoff.triangle.succession.Succession;
import dev.runoff.work.Deadline;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The move to the next valuation. It goes by label and age, never by position, and warns of each setting that moves or is lost.
 *
 * @param priceChange the growth of the money in which the model works
 */
public record Carry(AgeMapping ages, double priceChange, Warnings warnings) implements Move {
    @Override
    public double money(String setting) {
        if (priceChange != 1) {
            warnings.notes()
                    .add(
                            ChangeCode.SETTING_MOVED,
                            "Under inflation the model works in the latest money, so its " + setting + " rose by "
                                    + Words.rough(100 * (priceChange - 1)) + "% with the expected prices.");
        }
        return priceChange;
    }

    /** If a triangle lacks the layer the model fails by itself, and until then the paid cells stand in. */
    @Override
    public Move on(UnaryOperator<Triangle> layer) {
        try {
            return new Carry(
                    new AgeMapping(new Succession(layer.apply(ages.before()), layer.apply(ages.today()))),
                    priceChange,
                    warnings);
        } catch (Refusal noLayer) {
            return this;
        }
    }

    /** A faulty setting is carried as it stands, and the next review refuses it. */
    @Override
    public void validate(Consumer<Triangle> check) {}

    /** A new origin takes the entry of the origin before it. */
    @Override
    public @Nullable List<Double> byOrigin(String setting, @Nullable List<Double> entries) {
        Succession succession = ages.succession();
        if (entries == null) {
            return null;
        }
        if (entries.size() != ages.before().origins()) {
            warnings.add(
                    ChangeCode.SETTING_NOT_CARRIED,
                    "The previous " + setting
                            + " do not match the previous origins, so they were copied as they stood.");
            return entries;
        }
        List<Double> carried = new ArrayList<>();
        double nearest = entries.get(succession.monthsByAge() == null ? entries.size() - 1 : 0);
        for (int origin = 0; origin < ages.today().origins(); origin++) {
            int earlier = succession.earlierOrigin(origin);
            nearest = earlier < 0 ? nearest : entries.get(earlier);
            carried.add(nearest);
        }
        warnings.addNames(
                ChangeCode.SETTING_EXTENDED,
                succession.newOrigins(),
                setting + " had no entry for origins {}, which take that of the nearest origin. Give them their own.");
        return carried;
    }

    @Override
    public OptionalInt priorColumns() {
        Triangle before = ages.before();
        Triangle today = ages.today();
        if (!ages.keepsAges() || today.ageMonths(0) != before.ageMonths(0)) {
            warnings.add(
                    ChangeCode.PRIORS_NOT_CARRIED,
                    "The priors were for columns of other ages, so they were left out with the settings that"
                            + " need them, and the model rests on the data alone. Give priors for today's columns.");
            return OptionalInt.empty();
        }
        warnings.addNames(
                ChangeCode.SETTING_EXTENDED,
                today.developmentLabels().subList(Math.min(before.ages(), today.ages()), today.ages()),
                "The priors had no entry for ages {}, which repeat those of the column before. Give them their own.");
        return OptionalInt.of(today.ages() - before.ages());
    }

    @Override
    public int newestOriginMonths() {
        Triangle before = ages.before();
        Triangle today = ages.today();
        Integer months = ages.succession().months();
        return months == null
                ? 0
                : months + before.ageAtValuation(before.origins() - 1) - today.ageAtValuation(today.origins() - 1);
    }

    @Override
    public @Nullable String origin(String setting, String label) {
        int earlier = ages.before().originLabels().indexOf(label);
        int origin = earlier < 0 ? -1 : ages.succession().laterOrigin(earlier);
        if (origin > 0) {
            return label;
        }
        warnings.notesIf(earlier >= 0)
                .add(
                        ChangeCode.SETTING_NOT_CARRIED,
                        setting + " named origin " + label
                                + ", which is not among the later origins of today's triangle, and was left out.");
        return null;
    }

    @Override
    public @Nullable String column(String setting, @Nullable String label) {
        return boundary(setting, label, ages::columnsAt, false);
    }

    /** Link ratios, each named by its first cell. Only those that today's layer has are kept. */
    public @Nullable List<CellLabel> linkRatios(@Nullable List<CellLabel> cells) {
        Layer layer = ages.today().amounts();
        return moved(
                cells,
                this::stepsOfOutlier,
                (origin, age) -> age + 1 < ages.today().ages()
                        && !Double.isNaN(layer.cumulative(origin, age) + layer.cumulative(origin, age + 1)));
    }

    @Override
    public @Nullable List<CellLabel> cells(@Nullable List<CellLabel> cells, Function<Triangle, Exclusions.Rule> rule) {
        Layer layer = ages.today().amounts();
        return moved(
                cells,
                (origin, column) -> ages.columns(column),
                (origin, age) -> !Double.isNaN(layer.given(origin, age)));
    }

    @Override
    public @Nullable List<Integer> diagonals(String setting, @Nullable List<Integer> diagonals, int lowest) {
        if (diagonals == null) {
            return null;
        }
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
                            ChangeCode.SETTING_MOVED,
                            moved,
                            "The diagonals in " + setting + " were renumbered to keep their calendar periods: {}.");
        } else {
            warnings.addNames(
                    ChangeCode.SETTING_MOVED,
                    moved,
                    "The diagonals now end on other dates, so those in " + setting
                            + " went to the nearest: {}. Check that they still hold the unusual period.");
        }
        warnings.addNames(
                ChangeCode.SETTING_NOT_CARRIED,
                lost,
                "Diagonals {} of " + setting + " lie outside today's triangle, and were left out.");
        return carried.isEmpty() && !diagonals.isEmpty() ? null : List.copyOf(carried);
    }

    /** The label of the first or last of a setting's counterparts; null, with a warning, if there is none. */
    public @Nullable String boundary(
            String setting, @Nullable String label, Function<String, List<Integer>> places, boolean last) {
        if (label == null) {
            return null;
        }
        List<Integer> counterparts = places.apply(label);
        if (counterparts.isEmpty()) {
            warnings.add(
                    ChangeCode.SETTING_NOT_CARRIED,
                    setting + " named age " + label + ", which lies outside today's triangle, and was left out.");
            return null;
        }
        String now = ages.label(counterparts.get(last ? counterparts.size() - 1 : 0));
        if (!now.equals(label)) {
            warnings.notes().add(ChangeCode.SETTING_MOVED, setting + " went from age " + label + " to " + now + ".");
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

    private @Nullable List<CellLabel> moved(
            @Nullable List<CellLabel> cells,
            BiFunction<Integer, Integer, List<Integer>> counterparts,
            Exclusions.CellFilter exists) {
        if (cells == null) {
            return null;
        }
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
        warnings.notesIf(withTheirOrigins)
                .addCells(
                        ChangeCode.SETTING_NOT_CARRIED,
                        lost,
                        "These entries of exclude name nothing in today's triangle, and were left out.");
        if (!ages.keepsAges()) {
            warnings.addCells(
                    ChangeCode.SETTING_MOVED,
                    List.copyOf(carried),
                    "The ages have shifted, so the entries of exclude went to these cells. Check that they still hold the outliers.");
        }
        return carried.isEmpty() && !cells.isEmpty() ? null : List.copyOf(carried);
    }
}
