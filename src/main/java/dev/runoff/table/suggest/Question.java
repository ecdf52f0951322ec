package dev.runoff.table.suggest;

import dev.runoff.triangle.Basis;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Schema(name = "RecipeQuestion", description = "A choice that moves the figures, and that the file does not settle.")
public record Question(
        @Schema(description = "The place in the recipe that the answer fills, as a JSON Pointer.")
        String pointer,

        @Schema(description = "What is open, and why.") String message,

        @Schema(
                description =
                        "The likely answers. The recipe holds the first, unless that needs figures from you. There are none where only a change to the file or to the recipe helps.")
        List<Choice> choices) {

    @Schema(name = "RecipeChoice", description = "One answer to a question.")
    public record Choice(
            @Schema(description = "The answer in words.") String label,

            @Schema(description = "The JSON to put at the pointer. If it is absent, remove what is there.") @Nullable
            Object value) {}

    static Question of(String pointer, String message, Choice... choices) {
        return new Question(pointer, message, List.of(choices));
    }

    static Question ofBasis(String pointer, String subject, Basis likely) {
        Choice cumulative = new Choice("Totals or balances to date", Basis.CUMULATIVE);
        Choice incremental = new Choice("The movement of each period", Basis.INCREMENTAL);
        return new Question(
                pointer + "/basis",
                "Is " + subject + " cumulative or incremental? The amounts do not settle it.",
                likely == Basis.CUMULATIVE ? List.of(cumulative, incremental) : List.of(incremental, cumulative));
    }

    /** The question of a source, once its place in the recipe is known. */
    Question under(int source) {
        return new Question("/sources/" + source + pointer, message, choices);
    }
}
