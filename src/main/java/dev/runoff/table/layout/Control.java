package dev.runoff.table.layout;

import dev.runoff.problem.Kebab;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Schema(
        name = "ImportControl",
        description =
                "Where the amounts of one measure of one file went. inFile is inTriangles plus all that is left out.")
public record Control(
        @Schema(description = "The file's name, if it was sent with a recipe.") @Nullable
        String file,

        @Schema(description = "paid, incurred, caseReserve, exposure, or one of the counts.")
        String measure,

        @Schema(description = "The sum of the measure's columns or cells as the file has them, before any conversion.")
        double inFile,

        @Schema(description = "What the triangles hold of it: their latest amounts, or their exposures.")
        double inTriangles,

        @Schema(description = "The differences, by their cause.")
        List<LeftOut> leftOut) {

    @Schema(name = "ImportDifference", description = "Amounts of a file that are not in its triangles.")
    public record LeftOut(
            @Schema(description = "A stable code for the cause. Later releases may add codes.")
            String cause,

            @Schema(description = "Their sum.") double amount,
            @Schema(description = "The cause in words.") String message) {}

    public enum Cause implements Kebab {
        TOTALS("Rows of totals repeat other rows."),
        PRIOR_ORIGINS("A row for all earlier origins has no single age."),
        FILTERED("The records meet the where of no measure."),
        LEAVE_OUT("The recipe leaves their segments out."),
        CONVERSION("Exchange rates, or the exposure that multiplies loss ratios, changed the amounts by this much."),
        AFTER_VALUATION("The amounts are dated after the valuation."),
        BETWEEN_VALUATIONS("The cumulative amounts fall between two columns."),
        EARLIER_POSITIONS("Later cumulative amounts take the place of these."),
        REPEATED("The records repeat their origin's exposure, which counts once."),
        UNMATCHED("No triangle has their segment, origin or cell."),
        NOT_NEEDED("Paid and incurred are both given, and settle the case reserves."),
        OTHER("None of the other causes explains this difference.");

        final String words;

        Cause(String words) {
            this.words = words;
        }
    }
}
