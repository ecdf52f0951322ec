package dev.runoff.table.layout;

import dev.runoff.findings.codes.FileCode;
import dev.runoff.problem.Refusal;
import dev.runoff.problem.Words;
import dev.runoff.table.cell.AmountReader;
import dev.runoff.table.cell.DateOrder;
import dev.runoff.table.cell.DecimalMark;
import dev.runoff.table.cell.PeriodReader;
import dev.runoff.table.cell.WritingConvention;
import dev.runoff.table.layout.ReadingNotes.Remark;
import dev.runoff.table.source.CellAddress;
import dev.runoff.table.source.CellMark;
import dev.runoff.table.source.CellRange;
import dev.runoff.table.source.Delimiter;
import dev.runoff.table.source.MemoryBudget;
import dev.runoff.table.source.SourceRow;
import dev.runoff.triangle.TriangleSpec;
import dev.runoff.work.Limits;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the steps of reading one table share. */
public final class TableReading {
    final FileSettings settings;
    final Limits limits;
    final MemoryBudget budget;

    /** Null for a workbook. */
    final @Nullable Delimiter delimiter;

    final ReadingNotes notes = new ReadingNotes();
    final CellFaults faults = new CellFaults();
    final AmountReader amounts;
    final PeriodReader periods;

    private final WritingConvention<DecimalMark> decimal;
    private final WritingConvention<DateOrder> dateOrder;

    public TableReading(FileSettings settings, @Nullable Delimiter delimiter, Limits limits, MemoryBudget budget) {
        this.settings = settings;
        this.delimiter = delimiter;
        this.limits = limits;
        this.budget = budget;
        this.decimal = new WritingConvention<>("decimal", settings.decimal());
        this.dateOrder = new WritingConvention<>("dateFormat", settings.dateFormat());
        this.amounts = new AmountReader(decimal, settings.givesLossRatios(), limits);
        this.periods = new PeriodReader(dateOrder, settings.yearOffset());
    }

    /** A reading under the same settings, for a trial that is to leave no trace. */
    TableReading unnoted() {
        return new TableReading(settings, delimiter, limits, budget);
    }

    /** How many cells have been read before their convention was known. */
    int doubts() {
        return decimal.doubts() + dateOrder.doubts();
    }

    boolean isInDoubt() {
        return decimal.isInDoubt() || dateOrder.isInDoubt();
    }

    /** Ends the wait for a cell that settles the doubts, and refuses the table if any fault or doubt is left. */
    void settle() {
        if (decimal.isInDoubt() && delimiter == Delimiter.COMMA) {
            decimal.assume(DecimalMark.POINT);
            if (amounts.hasCommaInDoubt()) {
                notes.warn(
                        FileCode.THOUSANDS_COMMA_ASSUMED,
                        "The comma in amounts such as \"3,973\" was taken to mark thousands, because commas part the"
                                + " cells. If it is the decimal mark, set decimal=comma.");
            } else {
                notes.warn(
                        FileCode.DECIMAL_POINT_ASSUMED,
                        "The point in amounts such as 1.234 was taken as the decimal mark, because commas"
                                + " part the cells. If it marks thousands, set decimal=comma.");
            }
        }
        decimal.doubt().ifPresent(faults::add);
        dateOrder.doubt().ifPresent(faults::add);
        faults.refuseIfAny();
    }

    /** Lays the entries out as triangles. */
    TableContent finish(EntryLedger ledger) {
        faults.refuseIfAny();
        decimal.evidence().ifPresent(notes::say);
        dateOrder.evidence().ifPresent(notes::say);
        periods.firstDayNumber()
                .ifPresent(example -> notes.warn(
                        FileCode.DAY_NUMBERS_AS_DATES,
                        "Numbers in place of dates were taken as a spreadsheet's days: " + example + "."));
        if (amounts.sawPercentage() && !settings.givesLossRatios()) {
            notes.warn(
                    FileCode.PERCENTAGES_AS_MONEY,
                    "Cells that are formatted as percentages were read as money. If they are loss ratios, set"
                            + " amounts=loss-ratios and name the column of premiums as exposure.");
        }
        TriangleFrame frame = TriangleFrame.of(ledger, this);
        List<TableContent.GroupTriangle> triangles = new ArrayList<>();
        for (EntryLedger.Group group : ledger.groups()) {
            TriangleSpec triangle = TriangleAssembly.of(ledger, group, frame, this);
            if (triangle == null) {
                notes.remark(Remark.GROUPS_LEFT_OUT, () -> Words.quote(group.id()));
            } else {
                triangles.add(new TableContent.GroupTriangle(group.id(), triangle));
            }
        }
        faults.refuseIfAny();
        if (triangles.isEmpty()) {
            throw Refusal.invalid("", "the file holds no amount up to the valuation");
        }
        return new TableContent(triangles, notes.reading(), notes.warnings());
    }

    boolean isHidden(SourceRow row) {
        return row.marks().length > 0
                && row.filled(0, CellRange.OPEN)
                        .allMatch(column -> row.is(CellMark.HIDDEN, column) || row.is(CellMark.MERGED, column));
    }

    void noteIfHidden(SourceRow row) {
        if (isHidden(row)) {
            notes.remark(Remark.HIDDEN_CELLS, row::describe);
        }
    }

    void noteIfDoubtful(SourceRow row, int column) {
        if (row.is(CellMark.DOUBTFUL_ZERO, column)) {
            notes.remark(
                    Remark.FORMULAS_SAVED_AS_ZERO,
                    () -> CellAddress.of(row, column).describe());
        }
    }

    /** The text, which is to be a label in the answer. */
    String label(String text, CellAddress place) {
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
