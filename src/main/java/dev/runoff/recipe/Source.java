package dev.runoff.recipe;

import static java.util.Objects.requireNonNullElse;

import io.soabase.recordbuilder.core.RecordBuilder;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

@Schema(
        name = "RecipeSource",
        description = "One table of a file. With valuation or development it holds records."
                + " Without them it is a grid, or a table of exposures if it gives nothing else.")
@RecordBuilder
public record Source(
        @Schema(
                description =
                        "The file's name, in which * stands for any text. It may be left out if there is one file.")
        @Nullable
        String file,

        @Schema(description = "The one sheet in which to look. Default: all visible sheets.") @Nullable
        String sheet,

        @Schema(description = "The cells in which to look, such as B4:L14.") @Nullable
        String range,

        @Schema(
                description =
                        "The table's title, or its number from 1 in reading order. Default: the only one that fits.")
        @Nullable
        String table,

        @Schema(description = "The segment that the table belongs to. With groupBy, it opens the name of each group.")
        @Nullable
        String segment,

        @Schema(description = "The column of origins: periods such as 2021, 2021Q3 or 2021-07, or dates.") @Nullable
        String origin,

        @Schema(description = "Records: the column of booking or valuation dates or periods. Give this or development.")
        @Nullable
        String valuation,

        @Schema(description = "Records: the column of ages. Give this or valuation.") @Nullable
        String development,

        @Schema(description = "The columns that tell the segments apart.") @Nullable
        List<String> groupBy,

        @Schema(
                description = "Records: the column of claim numbers. A cumulative measure is then each claim's latest"
                        + " value, which stands until its next record, and the counts follow.")
        @Nullable
        String claim,

        @Schema(description = "Paid amounts.") @Valid @Nullable
        Amounts paid,

        @Schema(description = "Incurred amounts. Default: paid plus case reserves.") @Valid @Nullable
        Amounts incurred,

        @Schema(description = "Case reserves: cumulative for balances, incremental for their movements.")
        @Valid
        @Nullable
        Amounts caseReserve,

        @Schema(description = "Claim counts.") @Valid @Nullable
        Amounts counts,

        @Schema(description = "The number of claims reported. With claim, a claim is reported at its first record.")
        @Valid
        @Nullable
        Amounts reportedCounts,

        @Schema(description = "The number of claims closed. With claim, they follow from closedWhen.") @Valid @Nullable
        Amounts closedCounts,

        @Schema(
                description = "Premiums or another volume. The rows of a table of exposures add up. Records without a"
                        + " basis for it repeat their origin's.")
        @Valid
        @Nullable
        Amounts exposure,

        @Schema(
                description =
                        "The values, by column, that a claim's latest record has while it is closed. Default: it has no case reserve.")
        @Nullable
        Map<String, List<String>> closedWhen,

        @Schema(description = "Converts every amount of money.") @Valid @Nullable
        Conversion currency,

        @Schema(description = "Parts each segment's claims into attritional, large and events.") @Valid @Nullable
        Split split,

        @Schema(description = "The length of an origin period in months. Default: what the origins show, or else 12.")
        @Min(1)
        @Max(1200)
        @Nullable
        Integer originMonths,

        @Schema(description = "The months from one column to the next. Default: what the file shows.")
        @Min(1)
        @Max(1200)
        @Nullable
        Integer developmentMonths,

        @Schema(description = "The month in which a year starts. Default 1.") @Min(1) @Max(12) @Nullable
        Integer fiscalYearStart,

        @Schema(description = "The decimal mark, where the file does not show it.") @Nullable
        DecimalMark decimal,

        @Schema(description = "The order of day, month and year, where the file does not show it.") @Nullable
        DateOrder dateFormat,

        @Schema(description = "What a dash in a past cell stands for.") @Nullable
        Meaning dash,

        @Schema(
                description =
                        "What a past cell without any entry stands for. Default zero for incremental records, and unknown otherwise.")
        @Nullable
        Meaning absent,

        @Schema(
                description =
                        "What to do with several amounts for one cell. Default sum for incremental records, and refuse otherwise.")
        @Nullable
        Repeats repeats,

        @Schema(description = "What parts the cells of a text file. Default: what the file shows.") @Nullable
        Delimiter delimiter,

        @Schema(description = "The encoding of a text file that is neither Unicode nor Windows-1252.") @Nullable
        String encoding,

        @Schema(
                description =
                        "How the origins of a grid run. Default: down, unless the labels and the shape rule that out.")
        @Nullable
        Orientation orientation,

        @Schema(
                description =
                        "Whether a grid holds money, the default, or loss ratios, which are multiplied by the exposure.")
        @Nullable
        AmountKind amounts)
        implements SourceBuilder.With {

    public enum Kind {
        RECORDS,
        EXPOSURES,
        GRID
    }

    public Kind kind() {
        if (valuation != null || development != null) {
            return Kind.RECORDS;
        }
        return measures().keySet().equals(Set.of(Quantity.EXPOSURE)) ? Kind.EXPOSURES : Kind.GRID;
    }

    /** Those that are given, in a fixed order. */
    public Map<Quantity, Amounts> measures() {
        Map<Quantity, Amounts> given = new EnumMap<>(Quantity.class);
        for (Quantity quantity : Quantity.values()) {
            Optional.ofNullable(measure(quantity)).ifPresent(measure -> given.put(quantity, measure));
        }
        return given;
    }

    public Source with(Quantity quantity, @Nullable Amounts measure) {
        return switch (quantity) {
            case PAID -> withPaid(measure);
            case INCURRED -> withIncurred(measure);
            case CASE_RESERVE -> withCaseReserve(measure);
            case COUNTS -> withCounts(measure);
            case REPORTED_COUNTS -> withReportedCounts(measure);
            case CLOSED_COUNTS -> withClosedCounts(measure);
            case EXPOSURE -> withExposure(measure);
        };
    }

    public List<String> groupColumns() {
        return requireNonNullElse(groupBy, List.of());
    }

    private @Nullable Amounts measure(Quantity quantity) {
        return switch (quantity) {
            case PAID -> paid;
            case INCURRED -> incurred;
            case CASE_RESERVE -> caseReserve;
            case COUNTS -> counts;
            case REPORTED_COUNTS -> reportedCounts;
            case CLOSED_COUNTS -> closedCounts;
            case EXPOSURE -> exposure;
        };
    }
}
