package dev.runoff.table.layout;

import dev.runoff.findings.Warning;
import dev.runoff.findings.codes.FileCode;
import dev.runoff.findings.codes.Severity;
import dev.runoff.findings.codes.WarningCode;
import dev.runoff.problem.Words;
import dev.runoff.table.source.CellAddress;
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
    private final List<ControlTotals> controls = new ArrayList<>();
    private double laterTotal;

    /** A warning that names the rows, columns or cells that it concerns. */
    enum Remark {
        TOTALS_LEFT_OUT(FileCode.TOTALS_LEFT_OUT, "Totals were left out: {}."),
        ROWS_LEFT_OUT(FileCode.ROWS_LEFT_OUT, Severity.NOTE, "Rows that hold no amount were left out: {}."),
        WORKINGS_LEFT_OUT(
                FileCode.ROWS_LEFT_OUT,
                Severity.NOTE,
                "Rows that are no origins, such as factors, averages and checks, were left out: {}."),
        PRIOR_LEFT_OUT(
                FileCode.ROWS_LEFT_OUT,
                "A row for all earlier origins has no single age, and was left out: {}. No reserve is estimated for those origins."),
        NEWEST_LEFT_OUT(
                FileCode.ROWS_LEFT_OUT,
                Severity.NOTE,
                "The newest origins hold no amount up to the valuation, and were left out: {}."),
        COLUMNS_LEFT_OUT(
                FileCode.COLUMNS_LEFT_OUT,
                Severity.NOTE,
                "Columns that are not ages were left out: {}. If one holds the exposure, name it as exposure."),
        UNNAMED_LEFT_OUT(
                FileCode.COLUMNS_LEFT_OUT,
                "Numbers just before the first age may be an earlier one, but were left out: {}. If they are, head them like the"
                        + " other ages."),
        ULTIMATES_LEFT_OUT(
                FileCode.COLUMNS_LEFT_OUT,
                Severity.NOTE,
                "The last age has an amount for every origin, so it was taken to hold ultimates and left out: {}."),
        GROUPS_LEFT_OUT(FileCode.GROUPS_LEFT_OUT, "Groups that hold no amount were left out: {}."),
        HIDDEN_CELLS(FileCode.HIDDEN_ROWS, "Rows or columns that the sheet hides were read like the others: {}."),
        ERRORS_AS_FUTURE(FileCode.ERRORS_AS_FUTURE, "Error values after the latest diagonal were taken as blank: {}."),
        FORMULAS_SAVED_AS_ZERO(
                FileCode.FORMULAS_SAVED_AS_ZERO,
                "Formulas that are saved as 0 may never have been calculated: {}. Open the file in a spreadsheet,"
                        + " recalculate it and save it again."),
        TOTALS_COUNTED(
                FileCode.TOTALS_COUNTED,
                "Records that say Total in a column outside groupBy were counted like the"
                        + " others: {}. If they repeat other records, remove them."),
        SIMILAR_GROUPS(
                FileCode.SIMILAR_GROUPS,
                "Groups whose names differ only in letter case or punctuation were kept"
                        + " apart: {}. If they are one, spell them alike."),
        BLANK_GROUP(
                FileCode.BLANK_GROUP,
                "Records without a group were kept together as (blank), the first in {}. If a blank cell stands for the"
                        + " group above it, fill that in."),
        RECORDS_WITHOUT_AMOUNT(
                FileCode.RECORDS_WITHOUT_AMOUNT,
                "Records without an amount add nothing to the sums of their cells: {}."),
        AFTER_VALUATION(FileCode.AFTER_VALUATION, "Entries after the valuation were left out: {}."),
        BETWEEN_VALUATIONS(
                FileCode.BETWEEN_VALUATIONS,
                "Cumulative amounts that fall between two columns were left out: {}. A smaller developmentMonths keeps them."),
        ORIGINS_UNKNOWN(
                FileCode.ORIGINS_WITHOUT_DATA,
                "Origins without any entry were put in as unknown to keep the calendar whole, with an exposure of 0 where"
                        + " there is exposure: {}. If they had no claims, set absent=zero."),
        ORIGINS_ZERO(
                FileCode.ORIGINS_WITHOUT_DATA,
                Severity.NOTE,
                "Origins without any entry were put in with amounts of 0, and an exposure of 0 where there is exposure: {}."),
        EXPOSURE_MISSING(
                FileCode.EXPOSURE_MISSING,
                "Origins without any entry have no exposure in the file, and were given 0, so a method that uses it"
                        + " gives them no IBNR: {}. Give the exposures in a table of their own, with a recipe."),
        ABSENT_CELLS_ZERO(
                FileCode.ABSENT_CELLS_ZERO,
                "Past cells without any entry were taken as 0: {}. If the file does not cover them, set absent=unknown.");

        private final String code;
        private final Severity severity;
        private final String message;

        Remark(FileCode code, String message) {
            this(code, code.declaration().severity(), message);
        }

        Remark(FileCode code, Severity severity, String message) {
            this.code = code.label();
            this.severity = severity;
            this.message = message;
        }
    }

    void say(String sentence) {
        if (!sentences.contains(sentence)) {
            sentences.add(sentence);
        }
    }

    void warn(WarningCode code, String message) {
        warnings.add(Warning.of(code, message));
    }

    void remark(Remark remark, Supplier<String> subject) {
        if (counts.merge(remark, 1, Integer::sum) <= MOST_NAMED) {
            subjects.computeIfAbsent(remark, first -> new ArrayList<>()).add(subject.get());
        }
    }

    /** Notes an entry after the valuation, and keeps the total for reconciling the triangle with the file. */
    void leaveOutAsLater(CellTally entry) {
        leaveOut(Control.Cause.AFTER_VALUATION, entry);
        if (entry.isKnown()) {
            noteLater(entry.place(0), entry.sum(0));
        }
    }

    void noteLater(CellAddress place, double amount) {
        remark(Remark.AFTER_VALUATION, place::describe);
        laterTotal += amount;
    }

    void leaveOut(Control.Cause cause, CellTally entry) {
        for (int layer = 0; layer < entry.layers(); layer++) {
            control(layer).leaveOut(cause, entry.sum(layer));
        }
    }

    ControlTotals control(int layer) {
        while (controls.size() <= layer) {
            controls.add(new ControlTotals());
        }
        return controls.get(layer);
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
