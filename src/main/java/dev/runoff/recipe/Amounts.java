package dev.runoff.recipe;

import static java.util.Objects.requireNonNullElse;

import dev.runoff.triangle.Basis;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

@Schema(name = "RecipeMeasure", description = "Where a source has the amounts of one measure.")
public record Amounts(
        @Schema(
                description =
                        "The columns to add. For a grid they are tables, and the default is the source's own; its exposure is a column.")
        @Size(max = MOST_TERMS)
        @Nullable
        List<String> add,

        @Schema(description = "The columns, or for a grid the tables, to subtract.") @Size(max = MOST_TERMS) @Nullable
        List<String> subtract,

        @Schema(
                description =
                        "Whether an amount is the total to date or that of its period alone. Every measure but exposure needs it.")
        @Nullable
        Basis basis,

        @Schema(description = "The values, by column, that a record must have. Letter case does not count.") @Nullable
        Map<String, List<String>> where) {

    private static final int MOST_TERMS = 200;

    public static Amounts of(String column, @Nullable Basis basis) {
        return new Amounts(List.of(column), null, basis, null);
    }

    public List<String> added() {
        return requireNonNullElse(add, List.of());
    }

    /** Those added, and then those subtracted. */
    public List<String> terms() {
        return Stream.concat(added().stream(), Stream.ofNullable(subtract).flatMap(List::stream))
                .toList();
    }

    /** 1 or -1 for a position among the terms. */
    public int sign(int term) {
        return term < added().size() ? 1 : -1;
    }

    public boolean cumulates() {
        return basis == Basis.CUMULATIVE;
    }
}
