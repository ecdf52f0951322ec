package dev.runoff.table.layout;

import static java.util.Objects.requireNonNullElse;

import dev.runoff.problem.Violations;
import dev.runoff.problem.Words;
import dev.runoff.recipe.AmountKind;
import dev.runoff.recipe.DateOrder;
import dev.runoff.recipe.DecimalMark;
import dev.runoff.recipe.Delimiter;
import dev.runoff.recipe.Meaning;
import dev.runoff.recipe.Orientation;
import dev.runoff.recipe.Recipe;
import dev.runoff.recipe.Repeats;
import dev.runoff.recipe.Source;
import dev.runoff.table.find.SearchHints;
import dev.runoff.table.source.SheetRange;
import dev.runoff.triangle.Basis;
import dev.runoff.triangle.Measure;
import io.soabase.recordbuilder.core.RecordBuilder;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

@Schema(
        description = "How to read a file. Without value it is a grid, with origins down"
                + " and ages across; with value it is records.")
@RecordBuilder
public record FileSettings(
        @Schema(
                description =
                        "Whether an amount is the total to date or that of its period alone. It is never guessed.")
        @NotNull
        Basis basis,

        @Schema(description = "The length of an origin period in months. Default: what the origins show, or else 12.")
        @Min(1)
        @Max(1200)
        @Nullable
        Integer originMonths,

        @Schema(
                description = "The months from one column to the next. Default: what the ages"
                        + " or valuations show, or else originMonths.")
        @Min(1)
        @Max(1200)
        @Nullable
        Integer developmentMonths,

        @Schema(
                description =
                        "The column of origins: periods such as 2021, 2021Q3 or 2021-07, or dates. Records need it.")
        @Nullable
        String origin,

        @Schema(description = "Records: the column of amounts.") @Nullable
        String value,

        @Schema(
                description =
                        "Records: the column of ages, as 0, 1, 2 or 1, 2, 3 or 12, 24, 36. Give this or valuation.")
        @Nullable
        String development,

        @Schema(description = "Records: the column of payment or valuation dates or periods. Give this or development.")
        @Nullable
        String valuation,

        @Schema(description = "Records: the columns that tell the triangles apart, with commas between them.") @Nullable
        String groupBy,

        @Schema(
                description = "The column with each origin's exposure, such as its premium. For a grid it may"
                        + " stand in another table with the same origins.")
        @Nullable
        String exposure,

        @Schema(description = "Claim counts: a column of the records, or for a grid another table, as for incurred.")
        @Nullable
        String counts,

        @Schema(
                description = "Incurred amounts: a column of the records, or for a grid another table, by its"
                        + " title, number, sheet or range.")
        @Nullable
        String incurred,

        @Schema(description = "The month in which a year starts, from 1 for January, which is the default.")
        @Min(1)
        @Max(12)
        @Nullable
        Integer fiscalYearStart,

        @Schema(
                description =
                        "The valuation date, or a period's number where the origins are numbered. Later amounts are left out. Default: that of the latest amount.")
        @Nullable
        LocalDate asOf,

        @Schema(description = "The one sheet in which to look for tables. Default: all visible sheets.") @Nullable
        String sheet,

        @Schema(description = "The decimal mark, where the file does not show it.") @Nullable
        DecimalMark decimal,

        @Schema(description = "The order of day, month and year, where the file does not show it.") @Nullable
        DateOrder dateFormat,

        @Schema(description = "What a dash in a past cell stands for.") @Nullable
        Meaning dash,

        @Schema(
                description = "What a past cell without any entry stands for. Default zero for"
                        + " incremental records, and unknown otherwise. For cumulative amounts, zero applies to the origins"
                        + " that have no entry at all.")
        @Nullable
        Meaning absent,

        @Schema(
                description = "What to do with several amounts for one cell. Default sum for"
                        + " incremental records, and refuse otherwise.")
        @Nullable
        Repeats repeats,

        @Schema(description = "What parts the cells of a text file. Default: what the file shows.") @Nullable
        Delimiter delimiter,

        @Schema(
                description =
                        "The encoding of a text file that is neither Unicode nor Windows-1252, such as windows-1250.")
        @Nullable
        String encoding,

        @Schema(description = "The one table to read: its title, or its number from 1 in reading order. Default: all.")
        @Nullable
        String table,

        @Schema(description = "The cells in which to look for tables, such as B4:L14. Text files have cells too.")
        @Nullable
        String range,

        @Schema(description = "Reported claim counts: a column of the records, or for a grid another table.") @Nullable
        String reportedCounts,

        @Schema(description = "Closed claim counts: a column of the records, or for a grid another table.") @Nullable
        String closedCounts,

        @Schema(
                description =
                        "How the origins of a grid run. Default: down, unless the labels and the shape rule that out.")
        @Nullable
        Orientation orientation,

        @Schema(
                description =
                        "Whether the cells hold money, the default, or loss ratios, which are multiplied by the exposure.")
        @Nullable
        AmountKind amounts,

        @Schema(description = "asOf, where it is a period's number.") @Nullable
        Integer asOfPeriod)
        implements FileSettingsBuilder.With {

    public boolean namesRecords() {
        return Stream.of(value, development, valuation, groupBy).anyMatch(Objects::nonNull);
    }

    /** How a source of a recipe finds and reads its table. {@code value} is one of its columns of amounts, or null for a grid. */
    public static FileSettings of(Recipe recipe, Source source, Basis basis, @Nullable String value) {
        return FileSettingsBuilder.builder()
                .basis(basis)
                .value(value)
                .asOf(recipe.valuationDate().orElse(null))
                .asOfPeriod(recipe.valuationPeriod().orElse(null))
                .sheet(source.sheet())
                .range(source.range())
                .table(source.table())
                .origin(source.origin())
                .valuation(source.valuation())
                .development(source.development())
                .groupBy(source.groupColumns().isEmpty() ? null : String.join(",", source.groupColumns()))
                .originMonths(source.originMonths())
                .developmentMonths(source.developmentMonths())
                .fiscalYearStart(source.fiscalYearStart())
                .decimal(source.decimal())
                .dateFormat(source.dateFormat())
                .dash(source.dash())
                .absent(source.absent())
                .repeats(source.repeats())
                .delimiter(source.delimiter())
                .encoding(source.encoding())
                .orientation(source.orientation())
                .build();
    }

    /** The further layers that are named, in a fixed order. */
    public Map<Measure, String> layers() {
        Map<Measure, String> layers = new EnumMap<>(Measure.class);
        Optional.ofNullable(counts).ifPresent(name -> layers.put(Measure.COUNTS, name));
        Optional.ofNullable(incurred).ifPresent(name -> layers.put(Measure.INCURRED, name));
        Optional.ofNullable(reportedCounts).ifPresent(name -> layers.put(Measure.REPORTED_COUNTS, name));
        Optional.ofNullable(closedCounts).ifPresent(name -> layers.put(Measure.CLOSED_COUNTS, name));
        return layers;
    }

    /** The names by which the header of the records is known, origin first; none for a grid. */
    public List<String> keyColumns() {
        return namesRecords()
                ? Stream.of(origin, value, development, valuation)
                        .filter(Objects::nonNull)
                        .toList()
                : List.of();
    }

    /** {@code isOnlySheet} says that no other sheet is searched, so that a faint likeness to a grid counts. */
    public SearchHints hints(boolean isOnlySheet) {
        List<String> others = Stream.of(
                        groupColumns().stream(), layers().values().stream(), Stream.ofNullable(exposure))
                .flatMap(names -> names)
                .toList();
        return new SearchHints(
                origin,
                exposure,
                keyColumns(),
                others,
                orientation,
                repeats == Repeats.SUM,
                isOnlySheet && !namesRecords());
    }

    public boolean givesLossRatios() {
        return amounts == AmountKind.LOSS_RATIOS;
    }

    List<String> groupColumns() {
        return groupBy == null ? List.of() : List.of(groupBy.split(",", -1));
    }

    boolean cumulates() {
        return basis == Basis.CUMULATIVE;
    }

    boolean sumsRepeats() {
        return repeats == null ? namesRecords() && !cumulates() : repeats == Repeats.SUM;
    }

    public boolean fillsWithZeros() {
        return !cumulates() && (absent == null ? namesRecords() : absent == Meaning.ZERO);
    }

    /** Whether an origin without any entry has had no claims. */
    boolean zeroesEmptyOrigins() {
        return fillsWithZeros() || absent == Meaning.ZERO;
    }

    /** The months from January to the start of the year. */
    int yearOffset() {
        return requireNonNullElse(fiscalYearStart, 1) - 1;
    }

    /** Refuses settings that do not go together. */
    public void check() {
        Violations violations = Violations.invalidRequest();
        if (namesRecords() && origin == null) {
            violations.add("/origin", "origin is missing; records need the name of the column of origins");
        }
        if (namesRecords() && value == null) {
            violations.add("/value", "value is missing; records need the name of the column of amounts");
        }
        if (namesRecords() && (development == null) == (valuation == null)) {
            violations.add(
                    "/development",
                    "records need exactly one of development (a column of ages) and"
                            + " valuation (a column of dates or periods)");
        }
        if (namesRecords() && orientation == Orientation.ORIGINS_ACROSS) {
            violations.add(
                    "/orientation", "orientation applies to a grid, and value names records; leave out one of them");
        }
        if (givesLossRatios() && exposure == null) {
            violations.add(
                    "/exposure", "loss ratios are multiplied by the exposure; name the column of premiums as exposure");
        }
        if (range != null && SheetRange.parse(range).isEmpty()) {
            violations.add("/range", Words.quote(range) + " is not a range; give its corners, as in B4:L14");
        }
        if (asOf != null && (asOf.getYear() < 1000 || asOf.getYear() > 9999)) {
            violations.add("/asOf", "needs a year of four digits, as in 2025-12-31");
        }
        violations.refuseIfAny();
    }
}
