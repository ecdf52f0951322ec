package dev.runoff.report.review;

import dev.runoff.analysis.exhibits.UltimateRatios;
import dev.runoff.report.layout.Entry;
import dev.runoff.report.layout.ReportSheet;
import dev.runoff.report.layout.Series;
import dev.runoff.report.layout.Table;
import dev.runoff.report.layout.Unit;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** A segment's ultimate frequency, severity and loss ratio, which follow its selected ultimates, and their trends. */
final class RatioTable {
    private RatioTable() {}

    static void add(ReportSheet sheet, UltimateRatios ratios, SegmentCells.Origins cells) {
        List<UltimateRatios.OriginRatios> origins = ratios.origins();
        Series exposure = cells.premium();
        sheet.heading("Ultimate frequency, severity and loss ratio");
        Table table = sheet.tableWithTotal("Origin", cells.labels());
        Series ultimate = table.addSummed(
                "Selected ultimate", origin -> Entry.formula(cells.ultimate().at(origin)));
        if (origins.stream().anyMatch(origin -> origin.claims() != null)) {
            Series claims = table.add(
                    "Ultimate claims",
                    Unit.COUNT,
                    origin -> Entry.fixed(origins.get(origin).claims()));
            if (exposure != null) {
                table.add(
                        "Frequency",
                        Unit.AVERAGE,
                        origin -> Entry.checked(
                                origins.get(origin).frequency(),
                                claims.at(origin).over(exposure.at(origin))));
            }
            table.add(
                    "Severity",
                    Unit.AVERAGE,
                    origin -> Entry.checked(
                            origins.get(origin).severity(), ultimate.at(origin).over(claims.at(origin))));
        }
        if (exposure != null) {
            table.addLossRatio(ultimate, exposure);
        }
        BiConsumer<String, @Nullable Double> trend = (name, rate) -> Optional.ofNullable(rate)
                .ifPresent(known -> sheet.item("Yearly trend of the " + name, Unit.RATE, Entry.fixed(known)));
        trend.accept("frequency", ratios.trends().frequency());
        trend.accept("severity", ratios.trends().severity());
        trend.accept("ultimate over exposure", ratios.trends().lossRatio());
    }
}
