package dev.runoff.table;

import static java.util.Objects.requireNonNullElse;

import dev.runoff.problem.Kebab;
import dev.runoff.problem.Violations;
import dev.runoff.table.source.Delimiter;
import dev.runoff.triangle.Basis;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import java.time.LocalDate;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

@Schema(
        description = "How to read a file. Without value it is a grid, with origins down"
                + " and ages across; with value it is records.")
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

        @Schema(description = "The column with each origin's exposure, such as its premium.") @Nullable
        String exposure,

        @Schema(description = "Records: the column of claim counts.") @Nullable
        String counts,

        @Schema(description = "Records: the column of incurred amounts.") @Nullable
        String incurred,

        @Schema(description = "The month in which a year starts, from 1 for January, which is the default.")
        @Min(1)
        @Max(12)
        @Nullable
        Integer fiscalYearStart,

        @Schema(description = "The valuation date. Later amounts are left out. Default: that of the latest amount.")
        @Nullable
        LocalDate asOf,

        @Schema(description = "The name of the sheet, where several hold a table.") @Nullable
        String sheet,

        @Schema(description = "The decimal mark, where the file does not show it.") @Nullable
        DecimalMark decimal,

        @Schema(description = "The order of day, month and year, where the file does not show it.") @Nullable
        DateOrder dateFormat,

        @Schema(description = "What a dash in a past cell stands for.") @Nullable
        Meaning dash,

        @Schema(
                description = "What a past cell without any entry stands for. Default zero for"
                        + " incremental records, and unknown otherwise.")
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
        String encoding) {

    public enum DecimalMark implements Kebab {
        POINT,
        COMMA
    }

    public enum DateOrder implements Kebab {
        DMY,
        MDY,
        YMD
    }

    public enum Meaning implements Kebab {
        ZERO,
        UNKNOWN
    }

    public enum Repeats implements Kebab {
        SUM,
        REFUSE
    }

    boolean namesRecords() {
        return Stream.of(value, development, valuation, groupBy, counts, incurred)
                .anyMatch(Objects::nonNull);
    }

    boolean cumulates() {
        return basis == Basis.CUMULATIVE;
    }

    boolean sumsRepeats() {
        return repeats == null ? namesRecords() && !cumulates() : repeats == Repeats.SUM;
    }

    boolean fillsWithZeros() {
        return absent == null ? namesRecords() && !cumulates() : absent == Meaning.ZERO;
    }

    /** The months from January to the start of the year. */
    int yearOffset() {
        return requireNonNullElse(fiscalYearStart, 1) - 1;
    }

    /** Refuses settings that do not go together. */
    void check() {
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
        if (cumulates() && absent == Meaning.ZERO) {
            violations.add("/absent", "absent=zero applies to incremental amounts only; leave it out");
        }
        if (asOf != null && (asOf.getYear() < 1000 || asOf.getYear() > 9999)) {
            violations.add("/asOf", "needs a year of four digits, as in 2025-12-31");
        }
        violations.refuseIfAny();
    }
}
