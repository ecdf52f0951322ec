package dev.runoff.table;

import dev.runoff.findings.Severity;
import dev.runoff.findings.Warning;
import dev.runoff.findings.Warnings;
import dev.runoff.problem.Kebab;
import dev.runoff.problem.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;

/** What the answer says of how a file was read. Its size does not grow with the file. */
final class Notes {
    private static final int MOST_NAMED = 12;

    private final List<String> sentences = new ArrayList<>();
    private final Map<Remark, List<String>> subjects = new TreeMap<>();
    private final Map<Remark, Integer> counts = new HashMap<>();
    private final Warnings warnings = new Warnings();
    private double laterTotal;

    /** A warning that names the rows, columns or cells that it concerns. */
    enum Remark implements Kebab {
        TOTALS_LEFT_OUT("Totals were left out: {}."),
        ROWS_LEFT_OUT("Rows that hold no amount were left out: {}."),
        COLUMNS_LEFT_OUT(
                "Columns that are not ages were left out: {}. If one holds the exposure, name it as exposure."),
        GROUPS_LEFT_OUT("Groups that hold no amount were left out: {}."),
        TOTALS_COUNTED("Records that say Total in a column outside groupBy were counted like the"
                + " others: {}. If they repeat other records, remove them."),
        SIMILAR_GROUPS("Groups whose names differ only in letter case or punctuation were kept"
                + " apart: {}. If they are one, spell them alike."),
        RECORDS_WITHOUT_AMOUNT("Records without an amount add nothing to the sums of their cells: {}."),
        AFTER_VALUATION("Entries after the valuation were left out: {}."),
        BETWEEN_VALUATIONS("Cumulative amounts that fall between two columns were left out:"
                + " {}. A smaller developmentMonths keeps them."),
        ORIGINS_WITHOUT_DATA("Origins without any entry were put in to keep the calendar whole, with"
                + " an exposure of 0 where there is exposure: {}."),
        ABSENT_CELLS_ZERO("Past cells without any entry were taken as 0: {}. If the file"
                + " does not cover them, set absent=unknown.");

        private final String message;

        Remark(String message) {
            this.message = message;
        }
    }

    void say(String sentence) {
        sentences.add(sentence);
    }

    void warn(String code, String message) {
        warnings.add(code, message);
    }

    void remark(Remark remark, Supplier<String> subject) {
        if (counts.merge(remark, 1, Integer::sum) <= MOST_NAMED) {
            subjects.computeIfAbsent(remark, first -> new ArrayList<>()).add(subject.get());
        }
    }

    void remark(Remark remark, int row) {
        remark(remark, () -> "row " + row);
    }

    /** Notes an entry after the valuation, and keeps the total for reconciling the triangle with the file. */
    void leaveOutAsLater(Tally entry) {
        remark(Remark.AFTER_VALUATION, () -> entry.place(0).describe());
        laterTotal += entry.isKnown() ? entry.sum(0) : 0;
    }

    String reading(String format) {
        return "The file was read as " + format + ". " + String.join(" ", sentences);
    }

    List<Warning> warnings() {
        List<Warning> all = new ArrayList<>(warnings.list());
        subjects.forEach((remark, named) -> {
            int more = counts.getOrDefault(remark, 0) - named.size();
            String list = String.join("; ", named) + (more > 0 ? " and " + more + " more" : "");
            all.add(new Warning(
                    remark.label(),
                    Severity.CAUTION,
                    remark.message.replace("{}", list)
                            + (remark == Remark.AFTER_VALUATION
                                    ? " They add up to " + Words.number(laterTotal) + "."
                                    : ""),
                    null));
        });
        return all;
    }
}
