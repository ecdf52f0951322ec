package dev.runoff.report.workings;

import static dev.runoff.report.layout.Formula.ONE;
import static dev.runoff.report.layout.Formula.sumProduct;
import static java.util.Objects.requireNonNull;

import dev.runoff.forecast.ModelSpec;
import dev.runoff.model.chainladder.ChainLadder;
import dev.runoff.model.expectedloss.BornhuetterFerguson;
import dev.runoff.model.expectedloss.CapeCod;
import dev.runoff.model.expectedloss.ExpectedLoss;
import dev.runoff.numeric.Vectors;
import dev.runoff.report.layout.Entry;
import dev.runoff.report.layout.Formula;
import dev.runoff.report.layout.ReportSheet;
import dev.runoff.report.layout.Series;
import dev.runoff.report.layout.Table;
import dev.runoff.report.layout.Unit;
import dev.runoff.triangle.Layer;
import dev.runoff.triangle.Triangle;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Works out the ultimates of the chain ladder or of an expected-loss method from its factors. */
final class UltimateTable {
    private final NamedMethod fit;
    private final TriangleCells data;
    private final Series toUltimate;
    private final Triangle fitted;
    private final Table table;
    private final Series latest;

    /** The settings above the table, where the model has them. */
    private final @Nullable Formula lossRatio;

    private final @Nullable Formula decay;
    private final @Nullable Formula trend;

    /**
     * A method's cells.
     *
     * @param emerging the amount of which the pattern's shares are still to emerge
     */
    record MethodCells(Series toUltimate, Series ultimate, Series reserve, Series emerging) {}

    UltimateTable(ReportSheet sheet, NamedMethod fit, TriangleCells data, Series toUltimate) {
        this.fit = fit;
        this.data = data;
        this.toUltimate = toUltimate;
        this.fitted = fit.worked().fitted();
        ModelSpec model = fit.model();
        Double oneRatio = model instanceof BornhuetterFerguson prior
                ? prior.expectedLossRatio()
                : model instanceof ExpectedLoss prior ? prior.expectedLossRatio() : null;
        this.lossRatio = oneRatio == null
                ? null
                : sheet.item(priorName(Unit.ofLossRatio(oneRatio)), Unit.ofLossRatio(oneRatio), Entry.input(oneRatio));
        CapeCod weighted =
                model instanceof CapeCod pooled && (pooled.decay() != 1 || pooled.trend() != 0) ? pooled : null;
        this.decay = weighted == null ? null : sheet.item("Decay", Unit.WEIGHT, Entry.input(weighted.decay()));
        this.trend = weighted == null ? null : sheet.item("Yearly trend", Unit.RATE, Entry.input(weighted.trend()));
        this.table = sheet.tableWithTotal("Origin", fitted.originLabels());
        Series given = FactorSheet.layerOf(fit, data).toDate();
        this.latest = table.addSummed(
                fit.layerName() + " to date",
                origin -> Entry.checked(fitted.amounts().latest(origin), given.at(origin)));
    }

    MethodCells add() {
        ModelSpec model = fit.model();
        Layer amounts = fitted.amounts();
        if (model instanceof ChainLadder) {
            Series factor = table.add(
                    "Factor to ultimate",
                    Unit.FACTOR,
                    origin -> amounts.lastKnown(origin) < 0
                            ? Entry.BLANK
                            : Entry.formula(toUltimate.at(amounts.lastKnown(origin))));
            return finish(origin -> latest.at(origin).times(factor.at(origin)), null);
        }
        Series developed = table.add(
                "Share developed",
                Unit.PERCENT,
                origin -> amounts.lastKnown(origin) < 0
                        ? Entry.fixed(0.0)
                        : Entry.formula(ONE.over(toUltimate.at(amounts.lastKnown(origin)))));
        List<Double> volumes = requireNonNull(fitted.spec().exposure());
        Series premium = table.addSummed(
                Unit.ofLossRatio(fit.worked().lossRatios()) == Unit.PERCENT ? "Premium" : "Exposure",
                origin -> data.premium == null
                        ? Entry.fixed(volumes.get(origin))
                        : Entry.checked(volumes.get(origin), data.premium.at(origin)));
        Unit unit = Unit.ofLossRatio(fit.worked().lossRatios());
        Series ratios =
                table.add(priorName(unit), unit, model instanceof CapeCod ? pooled(premium, developed) : this::given);
        Series prior = table.addSummed(
                "Expected loss", origin -> Entry.formula(premium.at(origin).times(ratios.at(origin))));
        if (model instanceof ExpectedLoss) {
            return finish(prior::at, null);
        }
        Series expected = model instanceof BornhuetterFerguson iterated && iterated.iterations() > 1
                ? iterated(prior, developed, iterated.iterations() - 1)
                : prior;
        return finish(
                origin -> latest.at(origin).plus(expected.at(origin).times(ONE.minus(developed.at(origin)))), expected);
    }

    private static String priorName(Unit unit) {
        return "Expected " + unit.lossRatioName().toLowerCase(Locale.ROOT);
    }

    private Entry given(int origin) {
        return lossRatio == null ? Entry.input(ratioOf(origin)) : Entry.checked(ratioOf(origin), lossRatio);
    }

    /** Cape Cod: the losses over the used-up premium, both weighted by distance and brought to the origin's level. */
    private IntFunction<Entry> pooled(Series premium, Series developed) {
        Series used = table.addSummed(
                "Used-up premium", origin -> Entry.formula(premium.at(origin).times(developed.at(origin))));
        if (decay == null || trend == null) {
            return origin -> Entry.checked(ratioOf(origin), latest.total().over(used.total()));
        }
        Series place = table.add("Origin number", Unit.COUNT, origin -> Entry.formula(Formula.of(origin)));
        Formula years = Formula.of(fitted.extent().originMonths() / 12.0);
        Series level = table.add(
                "Trend index",
                Unit.FACTOR,
                origin -> Entry.formula(ONE.plus(trend).power(place.at(origin).times(years))));
        return origin -> {
            Formula weights = decay.power(place.all().minus(place.at(origin)).abs());
            return Entry.checked(
                    ratioOf(origin),
                    level.at(origin)
                            .times(sumProduct(weights, latest.all().over(level.all())))
                            .over(sumProduct(weights, used.all())),
                    latest.at(origin).over(used.at(origin)));
        };
    }

    /** Each iteration puts the last ultimate in place of the expected loss, which sums to this. */
    private Series iterated(Series prior, Series developed, int times) {
        return table.addSummed("Expected loss, iterated", origin -> {
            Formula share = developed.at(origin);
            Formula kept = ONE.minus(share).power(Formula.of(times));
            return Entry.formula(share.ifZero(
                    prior.at(origin),
                    kept.times(prior.at(origin))
                            .plus(ONE.minus(kept).times(latest.at(origin)).over(share))));
        });
    }

    private MethodCells finish(IntFunction<Formula> formula, @Nullable Series expected) {
        Series ultimate = table.addResult(
                "Ultimate", origin -> Entry.checked(fit.worked().forecast().ultimate(origin), formula.apply(origin)));
        // Every amount that leads from the ultimate to the reserve gets a column, so that each row adds up in view.
        Series paid = fit.isOnIncurred()
                ? table.addSummed(
                        "Less paid to date",
                        origin -> Entry.formula(data.paid.toDate().at(origin)))
                : data.paid.toDate();
        double[] reconstructed = fit.worked().forecast().reconstructed();
        Series gaps = Vectors.largestSize(reconstructed) == 0
                ? null
                : table.addSummed("Less the estimate of past gaps", origin -> Entry.fixed(reconstructed[origin]));
        Series reserve = table.addSummed("Reserve", origin -> {
            Formula unpaid = ultimate.at(origin).minus(paid.at(origin));
            return Entry.formula(gaps == null ? unpaid : unpaid.minus(gaps.at(origin)));
        });
        if (data.premium != null) {
            table.addLossRatio(ultimate, data.premium);
        }
        return new MethodCells(toUltimate, ultimate, reserve, expected == null ? ultimate : expected);
    }

    private double ratioOf(int origin) {
        return fit.worked().lossRatios().length == fitted.origins()
                ? fit.worked().lossRatios()[origin]
                : Double.NaN;
    }
}
