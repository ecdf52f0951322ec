package dev.runoff.forecast.move;

import dev.runoff.triangle.CellLabel;
import dev.runoff.triangle.Exclusions;
import dev.runoff.triangle.Triangle;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The move to a part of the triangle, such as an earlier valuation. The settings of the other cells go. */
public record Cut(Triangle whole, Triangle earlier) implements Move {
    @Override
    public Move on(UnaryOperator<Triangle> layer) {
        return new Cut(layer.apply(whole), layer.apply(earlier));
    }

    @Override
    public void validate(Consumer<Triangle> check) {
        check.accept(whole);
    }

    @Override
    public @Nullable List<Double> byOrigin(String setting, @Nullable List<Double> entries) {
        return entries == null || entries.size() != whole.origins() ? entries : entries.subList(0, earlier.origins());
    }

    @Override
    public double money(String setting) {
        return 1;
    }

    @Override
    public OptionalInt priorColumns() {
        return OptionalInt.of(earlier.ages() - whole.ages());
    }

    @Override
    public @Nullable List<CellLabel> cells(@Nullable List<CellLabel> cells, Function<Triangle, Exclusions.Rule> rule) {
        return Exclusions.retained(earlier, cells, rule.apply(earlier));
    }

    @Override
    public @Nullable List<Integer> diagonals(String setting, @Nullable List<Integer> diagonals, int lowest) {
        return diagonals == null
                ? null
                : diagonals.stream()
                        .filter(diagonal -> diagonal <= earlier.valuation() + 1)
                        .toList();
    }

    @Override
    public @Nullable String column(String setting, @Nullable String label) {
        return label != null && earlier.developmentLabels().contains(label) ? label : null;
    }

    @Override
    public @Nullable String origin(String setting, String label) {
        return earlier.originLabels().contains(label) ? label : null;
    }

    @Override
    public int newestOriginMonths() {
        return (earlier.origins() - whole.origins()) * whole.extent().originMonths();
    }
}
