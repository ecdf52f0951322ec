package dev.runoff.report.workings;

import dev.runoff.forecast.Quantile;
import dev.runoff.report.layout.Entry;
import dev.runoff.report.layout.ReportSheet;
import dev.runoff.report.layout.Unit;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The quantiles of a reserve. */
public final class RiskTable {
    private RiskTable() {}

    public static void add(ReportSheet sheet, @Nullable List<Quantile> quantiles) {
        if (quantiles != null && !quantiles.isEmpty()) {
            sheet.heading("Range of the undiscounted reserve");
            sheet.header(
                    "Chance of no more",
                    quantiles.stream()
                            .map(quantile -> Unit.percent(quantile.level()))
                            .toList());
            sheet.line(
                    "Reserve",
                    quantiles.size(),
                    Unit.MONEY,
                    k -> Entry.fixed(quantiles.get(k).reserve()));
        }
    }
}
