package dev.runoff.triangle;

import dev.runoff.problem.Kebab;
import dev.runoff.problem.Refusal;

/**
 * Where each cell of a triangle falls in a coarser one (Taylor 2025, section 2.3). Origins are grouped from the newest,
 * so only the first group can be short. Preserved calendar periods end at the valuation.
 */
public final class CoarseMesh {
    private final Triangle fine;
    private final Preserve preserve;
    private final int months;
    private final int originsPerRow;
    private final int agesPerColumn;
    private final int missingOrigins;
    private final int missingAges;

    /** The periods that an aggregation keeps whole. */
    public enum Preserve implements Kebab {
        CALENDAR,
        DEVELOPMENT
    }

    private CoarseMesh(Triangle fine, int months, Preserve preserve) {
        this.fine = fine;
        this.preserve = preserve;
        this.months = months;
        this.originsPerRow = Math.max(1, months / fine.extent().originMonths());
        this.agesPerColumn = months / fine.developmentMonths();
        this.missingOrigins = Math.floorMod(-fine.origins(), originsPerRow);
        boolean hasFuture = fine.isFuture(fine.origins() - 1, fine.ages() - 1);
        this.missingAges = preserve == Preserve.CALENDAR && hasFuture
                ? Math.floorMod(
                        -1 - fine.valuation() - missingOrigins * fine.extent().agesPerOrigin(), agesPerColumn)
                : 0;
    }

    public static CoarseMesh of(Triangle fine, int months, Preserve preserve) {
        int originMonths = fine.extent().originMonths();
        if (months % fine.developmentMonths() != 0) {
            throw Refusal.invalid(
                    "/months",
                    "the triangle's development period of " + fine.developmentMonths() + " months does not divide "
                            + months
                            + "; give a multiple of it, or set originMonths and"
                            + " developmentMonths if its periods are shorter");
        }
        if (months % originMonths != 0 && originMonths % months != 0) {
            throw Refusal.invalid(
                    "/months",
                    months + " neither divides the origin period of " + originMonths
                            + " months nor is a multiple of it; give one that does");
        }
        return new CoarseMesh(fine, months, preserve);
    }

    public Triangle fine() {
        return fine;
    }

    public Preserve preserve() {
        return preserve;
    }

    public int months() {
        return months;
    }

    public int rows() {
        return row(fine.origins() - 1) + 1;
    }

    /** 1 if the first row lacks some of its origins, and otherwise 0. */
    public int firstWholeRow() {
        return missingOrigins > 0 ? 1 : 0;
    }

    public int wholeRows() {
        return rows() - firstWholeRow();
    }

    /** The columns that the first row has whole. */
    public int columns() {
        return (fine.ages() + offset(missingOrigins)) / agesPerColumn;
    }

    public int originsPerRow() {
        return originsPerRow;
    }

    /** The number of fine origins that the first row lacks. */
    public int missingOrigins() {
        return missingOrigins;
    }

    /** The number of fine periods by which the first column is short. */
    public int missingAges() {
        return missingAges;
    }

    public int row(int origin) {
        return (origin + missingOrigins) / originsPerRow;
    }

    public int firstOrigin(int row) {
        return Math.max(0, row * originsPerRow - missingOrigins);
    }

    /** The origin's place within its row, from 0. */
    public int place(int origin) {
        return (origin + missingOrigins) % originsPerRow;
    }

    public int column(int origin, int age) {
        return columnAtPlace(place(origin), age);
    }

    public int columnAtPlace(int place, int age) {
        return (offset(place) + age) / agesPerColumn;
    }

    /** The origin's last fine column within a coarse one. It is below 0 before the origin starts. */
    public int lastAge(int origin, int column) {
        return (column + 1) * agesPerColumn - 1 - offset(place(origin));
    }

    /** Whether every part of the coarse cell lies within the fine triangle's columns. */
    public boolean isWhole(int row, int column) {
        return lastAge(firstOrigin(row), column) < fine.ages();
    }

    private int offset(int place) {
        return preserve == Preserve.CALENDAR ? place * fine.extent().agesPerOrigin() + missingAges : 0;
    }
}
