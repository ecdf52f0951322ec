package dev.runoff.table;

import dev.runoff.table.FileSettings.DateOrder;
import dev.runoff.table.FileSettings.DecimalMark;
import dev.runoff.table.source.Budget;
import dev.runoff.table.source.Rows;
import dev.runoff.work.Limits;

/** What the steps of one import share. */
final class Reading {
    final FileSettings settings;
    final Limits limits;
    final Budget budget;
    final Notes notes = new Notes();
    final Faults faults = new Faults();
    final Amounts amounts;
    final Periods periods;

    private final Convention<DecimalMark> decimal;
    private final Convention<DateOrder> dateOrder;

    Reading(FileSettings settings, Limits limits) {
        this.settings = settings;
        this.limits = limits;
        this.budget = new Budget(limits);
        this.decimal = new Convention<>("decimal", settings.decimal());
        this.dateOrder = new Convention<>("dateFormat", settings.dateFormat());
        this.amounts = new Amounts(decimal, limits);
        this.periods = new Periods(dateOrder, settings.yearOffset());
    }

    /** How many cells have been read before their convention was known. */
    int doubts() {
        return decimal.doubts() + dateOrder.doubts();
    }

    boolean isInDoubt() {
        return decimal.isInDoubt() || dateOrder.isInDoubt();
    }

    /** Ends the wait for a cell that settles the doubts, and refuses the file if any fault or doubt is left. */
    void settle(Rows rows) {
        if (decimal.isInDoubt() && rows.isCommaSeparated() && !amounts.hasCommaInDoubt()) {
            decimal.assume(DecimalMark.POINT);
            notes.warn(
                    "decimal-point-assumed",
                    "The point in amounts such as 1.234 was taken as the decimal mark, because commas"
                            + " part the cells. If it marks thousands, set decimal=comma.");
        }
        decimal.addDoubtTo(faults);
        dateOrder.addDoubtTo(faults);
        faults.refuseIfAny();
    }

    void reportConventions() {
        decimal.report(notes);
        dateOrder.report(notes);
    }

    /** The text, which is to be a label in the answer. */
    String label(String text, Place place) {
        if (text.length() > limits.labelLength()) {
            Limits.require(
                    text.length(),
                    limits.labelLength(),
                    place.pointer(),
                    "characters in the label at " + place.describe(),
                    "label-length");
        }
        return text;
    }
}
