package dev.runoff.table.reading;

import static java.util.Objects.requireNonNull;

import dev.runoff.findings.Warning;
import dev.runoff.findings.Warnings;
import dev.runoff.findings.codes.FileCode;
import dev.runoff.findings.codes.Severity;
import dev.runoff.problem.Refusal;
import dev.runoff.recipe.AmountKind;
import dev.runoff.recipe.Amounts;
import dev.runoff.recipe.Conversion;
import dev.runoff.recipe.Quantity;
import dev.runoff.recipe.Source;
import dev.runoff.table.catalog.NamedTable;
import dev.runoff.table.catalog.TableCatalog;
import dev.runoff.table.catalog.TableChoice;
import dev.runoff.table.catalog.TableLookup;
import dev.runoff.table.catalog.TableReader;
import dev.runoff.table.cell.Decimals;
import dev.runoff.table.layout.Control;
import dev.runoff.table.layout.ControlTotals;
import dev.runoff.table.layout.FileSettings;
import dev.runoff.table.layout.TableCalendar;
import dev.runoff.table.layout.TableContent;
import dev.runoff.table.segment.SegmentName;
import dev.runoff.table.segment.Volume;
import dev.runoff.work.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A source whose measures are grids. */
record GridSource(SourcePlace place, FileSettings settings, TableCatalog catalog, Harvest harvest, Limits limits) {

    /** Returns the tables that it has read. */
    List<NamedTable> read() {
        Source source = place.source();
        Conversion currency = source.currency();
        double rate =
                currency == null ? 1 : currency.rates().values().iterator().next();
        List<NamedTable> used = new ArrayList<>();
        source.measures().forEach((quantity, measure) -> {
            if (quantity == Quantity.EXPOSURE) {
                readExposure(used.get(0), measure, rate);
                return;
            }
            if (measure.added().isEmpty()) {
                used.add(read(ownTable(), quantity, measure, 1, rate));
            }
            for (int term = 0; term < measure.terms().size(); term++) {
                NamedTable table = new TableLookup(catalog)
                        .layer(
                                quantity.field + (measure.sign(term) > 0 ? "/add" : "/subtract"),
                                measure.terms().get(term),
                                Optional.empty());
                used.add(read(table, quantity, measure, measure.sign(term), rate));
            }
        });
        return used;
    }

    private NamedTable ownTable() {
        List<NamedTable> wanted =
                new TableChoice(catalog, settings.withAmounts(place.source().amounts())).wanted;
        if (wanted.size() > 1) {
            throw Refusal.invalid(
                    "/table", "a source is one table; set table to one of " + NamedTable.describe(wanted));
        }
        return wanted.get(0);
    }

    private NamedTable read(NamedTable table, Quantity quantity, Amounts measure, int sign, double rate) {
        FileSettings own = settings.withBasis(requireNonNull(measure.basis()));
        if (quantity.isMoney && place.source().amounts() == AmountKind.LOSS_RATIOS) {
            own = own.withAmounts(AmountKind.LOSS_RATIOS)
                    .withExposure(
                            requireNonNull(place.source().exposure()).terms().get(0));
        }
        TableContent content = content(table, own);
        harvest.add(
                place,
                quantity,
                content,
                harvest.control(place.file(), quantity),
                sign,
                quantity.isMoney ? rate : 1,
                false);
        Warnings warnings = new Warnings();
        warnings.addAll(
                table.name(),
                content.warnings().stream()
                        .filter(warning -> place.source().exposure() == null || !namesExposure(warning))
                        .toList());
        harvest.note(
                place,
                "Its " + quantity.field + (sign < 0 ? " is less " : " is ") + table.describe() + ". "
                        + content.reading(),
                warnings.list());
        return table;
    }

    /** The note on other columns would ask for an exposure that the source has. */
    private static boolean namesExposure(Warning warning) {
        return warning.is(FileCode.COLUMNS_LEFT_OUT)
                && warning.severity() == Severity.NOTE
                && warning.message().startsWith("Columns")
                && !warning.message().contains("; ");
    }

    private void readExposure(NamedTable table, Amounts measure, double rate) {
        ControlTotals control = harvest.control(place.file(), Quantity.EXPOSURE);
        SegmentName segment = harvest.names.of(place.position(), List.of());
        for (int term = 0; term < measure.terms().size(); term++) {
            TableContent content = content(
                    table,
                    settings.withExposure(measure.terms().get(term))
                            .withAmounts(place.source().amounts()));
            TableCalendar calendar = content.calendar();
            List<Double> exposures = requireNonNull(content.first().exposure());
            for (int row = 0; row < exposures.size(); row++) {
                double amount = measure.sign(term) * exposures.get(row);
                double converted = Decimals.times(amount, rate);
                control.read(amount);
                control.leaveOut(Control.Cause.CONVERSION, amount - converted);
                if (segment.isLeftOut()) {
                    control.leaveOut(Control.Cause.LEAVE_OUT, converted);
                } else if (amount != 0) {
                    harvest.join.add(new Volume(
                            segment,
                            place.position(),
                            0,
                            calendar.origins() == TableCalendar.Origins.DATED,
                            calendar.startOf(content.triangles().get(0).firstRow() + row),
                            calendar.originMonths(),
                            converted,
                            false,
                            control));
                }
            }
        }
    }

    private TableContent content(NamedTable table, FileSettings own) {
        try {
            return new TableReader(catalog, own, limits, harvest.budget).read(table, Map.of());
        } catch (Refusal refusal) {
            throw catalog.tables().size() > 1 ? refusal.about(table.describe()) : refusal;
        }
    }
}
