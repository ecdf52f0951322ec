package dev.runoff.analysis.exhibits;

import dev.runoff.problem.Kebab;
import dev.runoff.triangle.Triangle;
import io.swagger.v3.oas.annotations.media.Schema;

@Schema(
        name = "HandlingShift",
        description = "The likeliest change in case reserving or in settlement, and whether it is real.")
public record Shift(
        @Schema(description = "What was tested.") Subject name,

        @Schema(description = "Whether the change is both significant and large enough to matter.")
        boolean found,

        @Schema(description = "Whether it is a drift over all diagonals, and not a step.")
        boolean gradual,

        @Schema(description = "The number of latest diagonals that it covers.")
        int diagonals,

        @Schema(description = "The first of them: its date, or without a valuation date its number from 1.")
        String from,

        @Schema(description = "The whole change, with 0.3 for 30% stronger or faster.")
        double size,

        @Schema(description = "The chance of so clear a change somewhere in a steady book.")
        double pValue) {

    @Schema(name = "HandlingSubject")
    public enum Subject implements Kebab {
        CASE_STRENGTH,
        SETTLEMENT
    }

    private static final double SIGNIFICANCE = 0.02;

    /** {@code least} is the smallest change of the log that matters. */
    static Shift of(Subject subject, Triangle triangle, DiagonalSearch.Change change, double least) {
        int first = Math.max(0, change.onset());
        return new Shift(
                subject,
                change.pValue() < SIGNIFICANCE && Math.abs(change.size()) >= least,
                change.onset() == DiagonalSearch.DRIFT,
                triangle.valuation() + 1 - first,
                triangle.periodLabel(first),
                Math.expm1(change.size()),
                change.pValue());
    }
}
