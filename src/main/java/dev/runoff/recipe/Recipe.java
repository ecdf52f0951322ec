package dev.runoff.recipe;

import io.soabase.recordbuilder.core.RecordBuilder;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

@Schema(description = "How files become segments: exactly what is read, and what is done with it.")
@RecordBuilder
public record Recipe(
        @Schema(description = "The version of this format, which is 1.") @Min(1) @Max(1) @Nullable
        Integer version,

        @Schema(
                description = "The valuation: a date such as 2025-12-31, or a period's number where the origins are"
                        + " numbered. Later amounts are left out. Default: that of the latest amount.")
        @Nullable
        String asOf,

        @Schema(
                description =
                        "The tables to read. They join on their groups and origins, and amounts of one measure add up.")
        @NotNull
        @NotEmpty
        List<@Valid Source> sources,

        @Schema(description = "The reinsurance, which gives each item that it covers a ceded triangle.")
        @Size(max = MOST_TREATIES)
        @Nullable
        List<@Valid Treaty> treaties,

        @Schema(
                description =
                        "New names for segments, or for values of the groupBy columns. Those that get one name are added up.")
        @Nullable
        Map<String, String> rename,

        @Schema(description = "Segments, or values of the groupBy columns, that are not imported.") @Nullable
        List<String> leaveOut)
        implements RecipeBuilder.With {

    private static final int MOST_TREATIES = 200;

    public static Recipe of(List<Source> sources) {
        return new Recipe(1, null, sources, null, null, null);
    }

    /** Refuses settings that do not go together. */
    public void check() {
        RecipeChecks.check(this);
    }

    /** The valuation, if it is given as a date. */
    public Optional<LocalDate> valuationDate() {
        try {
            return Optional.ofNullable(asOf)
                    .filter(text -> text.length() == 10)
                    .map(LocalDate::parse)
                    .filter(date -> date.getYear() >= 1000);
        } catch (DateTimeException notADate) {
            return Optional.empty();
        }
    }

    /** The valuation, if it is given as the number of a period. */
    public Optional<Integer> valuationPeriod() {
        return Optional.ofNullable(asOf)
                .filter(text -> text.matches("\\d{1,3}"))
                .map(Integer::valueOf);
    }
}
