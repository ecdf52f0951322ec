package dev.runoff.table.layout;

import dev.runoff.findings.Warning;
import dev.runoff.findings.codes.FileCode;
import dev.runoff.problem.Refusal;
import dev.runoff.problem.Words;
import dev.runoff.recipe.DateOrder;
import dev.runoff.recipe.DecimalMark;
import dev.runoff.recipe.Delimiter;
import dev.runoff.recipe.Meaning;
import dev.runoff.table.cell.Amount;
import dev.runoff.table.cell.AmountReader;
import dev.runoff.table.cell.PeriodReader;
import dev.runoff.table.cell.WritingConvention;
import dev.runoff.table.layout.ReadingNotes.Remark;
import dev.runoff.table.source.CellAddress;
import dev.runoff.table.source.CellMark;
import dev.runoff.table.source.CellRange;
import dev.runoff.table.source.MemoryBudget;
import dev.runoff.table.source.SourceRow;
import dev.runoff.triangle.Basis;
import dev.runoff.triangle.Measure;
import dev.runoff.work.Limits;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the steps of reading one table share. */
public final class TableReading {
    public final FileSettings settings;
    final Limits limits;
    final MemoryBudget budget;

    /** Null for a workbook. */
    final @Nullable Delimiter delimiter;

    final ReadingNotes notes;
    final CellFaults faults;
    final boolean holdsRecords;
    final boolean sumsRepeats;
    public final AmountReader amounts;
    final PeriodReader periods;

    private final WritingConvention<DecimalMark> decimal;
    private final WritingConvention<DateOrder> dateOrder;

    public TableReading(FileSettings settings, @Nullable Delimiter delimiter, Limits limits, MemoryBudget budget) {
        this.settings = settings;
        this.holdsRecords = settings.namesRecords();
        this.sumsRepeats = settings.sumsRepeats();
        this.notes = new ReadingNotes();
        this.faults = new CellFaults();
        this.delimiter = delimiter;
        this.limits = limits;
        this.budget = budget;
        this.decimal = new WritingConvention<>("decimal", settings.decimal());
        this.dateOrder = new WritingConvention<>("dateFormat", settings.dateFormat());
        this.amounts = new AmountReader(decimal, settings.givesLossRatios(), limits);
        this.periods = new PeriodReader(dateOrder, settings.yearOffset());
    }

    private TableReading(TableReading whole, FileSettings settings, ReadingNotes notes, MemoryBudget budget) {
        this.settings = settings;
        this.holdsRecords = whole.holdsRecords;
        this.sumsRepeats = settings.sumsRepeats();
        this.notes = notes;
        this.faults = whole.faults;
        this.delimiter = whole.delimiter;
        this.limits = whole.limits;
        this.budget = budget;
        this.decimal = whole.decimal;
        this.dateOrder = whole.dateOrder;
        this.amounts = whole.amounts;
        this.periods = whole.periods;
    }

    /** The reading of one measure of this listing, with notes of its own, and memory that outlasts the file. */
    public TableReading ofMeasure(Basis basis, MemoryBudget lasting) {
        return new TableReading(this, settings.withBasis(basis), new ReadingNotes(), lasting);
    }

    TableReading valuedAt(LocalDate asOf) {
        return new TableReading(this, settings.withAsOf(asOf), notes, budget);
    }

    /** The control totals of the first layer. */
    public ControlTotals control() {
        return notes.control(0);
    }

    public String sentences() {
        return notes.reading();
    }

    public List<Warning> warnings() {
        return notes.warnings();
    }

    public void noteLater(CellAddress place, double amount) {
        notes.noteLater(place, amount);
    }

    public void noteBlank(int row) {
        notes.remark(Remark.RECORDS_WITHOUT_AMOUNT, () -> "row " + row);
    }

    /** What a dash stands for: 0 or NaN. */
    public double dash(CellAddress place) {
        if (settings.dash() == null) {
            throw EntryLedger.unsettledDash(place);
        }
        return settings.dash() == Meaning.ZERO ? 0 : Double.NaN;
    }

    /** The amount of a cell that goes into no triangle, or NaN. It is neither refused nor taken as evidence. */
    public double glance(SourceRow row, int column) {
        try {
            AmountReader apart = new AmountReader(new WritingConvention<>("decimal", decimal.choice()), true, limits);
            return new Amount().set(apart.read(row, column)).value();
        } catch (Refusal notAnAmount) {
            return Double.NaN;
        }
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

    void noteConventions() {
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
    }

    /** Lays the entries out as triangles. */
    TableContent finish(EntryLedger ledger) {
        faults.refuseIfAny();
        TriangleFrame frame = TriangleFrame.of(ledger, this);
        List<TableContent.GroupTriangle> triangles = new ArrayList<>();
        for (EntryLedger.Group group : ledger.groups()) {
            TableContent.GroupTriangle triangle = TriangleAssembly.of(ledger, group, frame, this);
            if (triangle == null) {
                notes.remark(Remark.GROUPS_LEFT_OUT, () -> Words.quote(group.id()));
            } else {
                triangles.add(triangle);
            }
        }
        faults.refuseIfAny();
        if (triangles.isEmpty()) {
            throw Refusal.invalid("", "the file holds no amount up to the valuation");
        }
        Map<Measure, ControlTotals> controls = new EnumMap<>(Map.of(Measure.PAID, control()));
        List<Measure> further = List.copyOf(settings.layers().keySet());
        for (int layer = 1; layer < ledger.layers(); layer++) {
            controls.put(further.get(layer - 1), notes.control(layer));
        }
        return new TableContent(triangles, frame.calendar(), controls, notes.reading(), notes.warnings());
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
