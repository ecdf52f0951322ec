package dev.runoff.table.layout;

import dev.runoff.findings.Severity;
import dev.runoff.findings.Warning;
import dev.runoff.problem.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;

/** What the answer says of how a table was read. Its size does not grow with the file. */
final class ReadingNotes {
    private static final int MOST_NAMED = 12;

    private final List<String> sentences = new ArrayList<>();
    private final Map<Remark, List<String>> subjects = new TreeMap<>();
    private final Map<Remark, Integer> counts = new HashMap<>();
    private final Set<Warning> warnings = new LinkedHashSet<>();
    private double laterTotal;

    /** A warning that names the rows, columns or cells that it concerns. */
    enum Remark {
        TOTALS_LEFT_OUT("totals-left-out", Severity.NOTE, "Totals were left out: {}."),
        ROWS_LEFT_OUT("rows-left-out", Severity.NOTE, "Rows that hold no amount were left out: {}."),
        WORKINGS_LEFT_OUT(
                "rows-left-out",
                Severity.NOTE,
                "Rows that are no origins, such as factors, averages and checks, were left out: {}."),
        PRIOR_LEFT_OUT(
                "rows-left-out",
                Severity.CAUTION,
                "A row for all earlier origins has no single age, and was left out: {}. No reserve is estimated for those origins."),
        NEWEST_LEFT_OUT(
                "rows-left-out",
                Severity.NOTE,
                "The newest origins hold no amount up to the valuation, and were left out: {}."),
        COLUMNS_LEFT_OUT(
                "columns-left-out",
                Severity.NOTE,
                "Columns that are not ages were left out: {}. If one holds the exposure, name it as exposure."),
        UNNAMED_LEFT_OUT(
                "columns-left-out",
                Severity.CAUTION,
                "Numbers just before the first age may be an earlier one, but were left out: {}. If they are, head them like the"
                        + " other ages."),
        ULTIMATES_LEFT_OUT(
                "columns-left-out",
                Severity.NOTE,
                "The last age has an amount for every origin, so it was taken to hold ultimates and left out: {}."),
        GROUPS_LEFT_OUT("groups-left-out", Severity.NOTE, "Groups that hold no amount were left out: {}."),
        HIDDEN_CELLS(
                "hidden-rows", Severity.NOTE, "Rows or columns that the sheet hides were read like the others: {}."),
        ERRORS_AS_FUTURE(
                "errors-as-future", Severity.NOTE, "Error values after the latest diagonal were taken as blank: {}."),
        FORMULAS_SAVED_AS_ZERO(
                "formulas-saved-as-zero",
                Severity.CAUTION,
                "Formulas that are saved as 0 may never have been calculated: {}. Open the file in a spreadsheet,"
                        + " recalculate it and save it again."),
        TOTALS_COUNTED(
                "totals-counted",
                Severity.CAUTION,
                "Records that say Total in a column outside groupBy were counted like the"
                        + " others: {}. If they repeat other records, remove them."),
        SIMILAR_GROUPS(
                "similar-groups",
                Severity.CAUTION,
                "Groups whose names differ only in letter case or punctuation were kept"
                        + " apart: {}. If they are one, spell them alike."),
        BLANK_GROUP(
                "blank-group",
                Severity.CAUTION,
                "Records without a group were kept together as (blank), the first in {}. If a blank cell stands for the"
                        + " group above it, fill that in."),
        RECORDS_WITHOUT_AMOUNT(
                "records-without-amount",
                Severity.CAUTION,
                "Records without an amount add nothing to the sums of their cells: {}."),
        AFTER_VALUATION("after-valuation", Severity.NOTE, "Entries after the valuation were left out: {}."),
        BETWEEN_VALUATIONS(
                "between-valuations",
                Severity.NOTE,
                "Cumulative amounts that fall between two columns were left out: {}. A smaller developmentMonths keeps them."),
        ORIGINS_UNKNOWN(
                "origins-without-data",
                Severity.CAUTION,
                "Origins without any entry were put in as unknown to keep the calendar whole, with an exposure of 0 where"
                        + " there is exposure: {}. If they had no claims, set absent=zero."),
        ORIGINS_ZERO(
                "origins-without-data",
                Severity.NOTE,
                "Origins without any entry were put in with amounts of 0, and an exposure of 0 where there is exposure: {}."),
        ABSENT_CELLS_ZERO(
                "absent-cells-zero",
                Severity.NOTE,
                "Past cells without any entry were taken as 0: {}. If the file does not cover them, set absent=unknown.");

        private final String code;
        private final Severity severity;
        private final String message;

        Remark(String code, Severity severity, String message) {
            this.code = code;
            this.severity = severity;
            this.message = message;
        }
    }

    void say(String sentence) {
        sentences.add(sentence);
    }

    void note(String code, String message) {
        warnings.add(new Warning(code, Severity.NOTE, message, null));
    }

    void caution(String code, String message) {
        warnings.add(new Warning(code, Severity.CAUTION, message, null));
    }

    void remark(Remark remark, Supplier<String> subject) {
        if (counts.merge(remark, 1, Integer::sum) <= MOST_NAMED) {
            subjects.computeIfAbsent(remark, first -> new ArrayList<>()).add(subject.get());
        }
    }

    /** Notes an entry after the valuation, and keeps the total for reconciling the triangle with the file. */
    void leaveOutAsLater(CellTally entry) {
        remark(Remark.AFTER_VALUATION, () -> entry.place(0).describe());
        laterTotal += entry.isKnown() ? entry.sum(0) : 0;
    }

    String reading() {
        return String.join(" ", sentences);
    }

    List<Warning> warnings() {
        List<Warning> all = new ArrayList<>(warnings);
        subjects.forEach((remark, named) -> {
            int more = counts.getOrDefault(remark, 0) - named.size();
            String list = String.join("; ", named) + (more > 0 ? " and " + more + " more" : "");
            String total = remark == Remark.AFTER_VALUATION ? " They add up to " + Words.number(laterTotal) + "." : "";
            all.add(new Warning(remark.code, remark.severity, remark.message.replace("{}", list) + total, null));
        });
        return all;
    }
}
