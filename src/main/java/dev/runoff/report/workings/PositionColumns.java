package dev.runoff.report.workings;

import dev.runoff.report.layout.Entry;
import dev.runoff.report.layout.Formula;
import dev.runoff.report.layout.Series;
import dev.runoff.report.layout.Table;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The columns with which a table of results begins: what is known of each origin at the valuation. */
public record PositionColumns(
        Table table,
        @Nullable Series premium,
        Series paid,
        @Nullable Series gaps,
        @Nullable Series incurred) {

    /** Adds them. {@code reconstructed} gives the estimate of an origin's past gaps. */
    public static PositionColumns addTo(Table table, Workings workings, IntToDoubleFunction reconstructed) {
        Series premium = workings.premium() == null ? null : copy(table, "Premium or exposure", workings.premium());
        Series paid = copy(table, "Paid to date", workings.paid());
        boolean hasGaps = IntStream.range(0, paid.size()).anyMatch(origin -> reconstructed.applyAsDouble(origin) != 0);
        Series gaps = hasGaps
                ? table.addSummed("Estimate of past gaps", origin -> Entry.fixed(reconstructed.applyAsDouble(origin)))
                : null;
        Series incurred = workings.incurred() == null ? null : copy(table, "Incurred to date", workings.incurred());
        return new PositionColumns(table, premium, paid, gaps, incurred);
    }

    /** The part of an ultimate that is still to be paid. */
    public Formula unpaid(Formula ultimate, int origin) {
        Formula unpaid = ultimate.minus(paid.at(origin));
        return gaps == null ? unpaid : unpaid.minus(gaps.at(origin));
    }

    public void addLossRatio(Series ultimate) {
        if (premium != null) {
            table.addLossRatio(ultimate, premium);
        }
    }

    /** Splits the reserve into the case reserve, which it returns, and IBNR. It needs incurred amounts. */
    public @Nullable Series addSplit(
            Series reserve, IntFunction<@Nullable Double> caseReserves, IntFunction<@Nullable Double> ibnr) {
        if (incurred == null) {
            return null;
        }
        Series known = incurred;
        Series cases = table.addSummedIfWhole(
                "Case reserve",
                origin -> Entry.checked(
                        caseReserves.apply(origin), known.at(origin).minus(paid.at(origin))));
        table.addSummedIfWhole(
                "IBNR",
                origin -> Entry.checked(ibnr.apply(origin), reserve.at(origin).minus(cases.at(origin))));
        return cases.isWhole() ? cases : null;
    }

    private static Series copy(Table table, String header, Series source) {
        return table.addSummed(header, origin -> Entry.formula(source.at(origin)));
    }
}
