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

/**
 * Takes settings from one valuation of a triangle to another: back for a back-test, or on for the next review. There
 * is a method for each kind of setting that names a part of the triangle, and each passes null through.
 */
public sealed interface Move permits Cut, Carry {
    /** The same move between these views of its two triangles. */
    Move on(UnaryOperator<Triangle> layer);

    /** Checks the settings against the triangle that they were made for, if the move could hide a fault. */
    void validate(Consumer<Triangle> check);

    /** The factor for a setting that is given in the money of the latest period. */
    double money(String setting);

    /** A list with an entry for each origin. */
    @Nullable
    List<Double> byOrigin(String setting, @Nullable List<Double> entries);

    /** The columns that a list of priors gains, or below 0 loses; empty if the columns now have other ages. */
    OptionalInt priorColumns();

    /** Amounts that are left out of a fit. */
    @Nullable
    List<CellLabel> cells(@Nullable List<CellLabel> cells, Function<Triangle, Exclusions.Rule> rule);

    /** Diagonals by their number, of which {@code lowest} is the first that the setting may name. */
    @Nullable
    List<Integer> diagonals(String setting, @Nullable List<Integer> diagonals, int lowest);

    /** The months by which the start of the newest origin moves on; below 0 for a move back. */
    int newestOriginMonths();

    /** The origin from which something holds; null if it has gone. */
    @Nullable
    String origin(String setting, String label);

    /** The column from which something holds. */
    @Nullable
    String column(String setting, @Nullable String label);
}
