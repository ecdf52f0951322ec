package dev.runoff.forecast;

import dev.runoff.findings.Warnings;
import dev.runoff.findings.codes.DataCode;
import dev.runoff.forecast.move.Cut;
import dev.runoff.forecast.move.Move;
import dev.runoff.numeric.Vectors;
import dev.runoff.problem.Refusal;
import dev.runoff.triangle.Extent;
import dev.runoff.triangle.History;
import dev.runoff.triangle.Layer;
import dev.runoff.triangle.Measure;
import dev.runoff.triangle.Triangle;
import dev.runoff.work.Cost;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Fits any model: on the layer that it asks for, and on the part of an awkward book that it can use. The forecast is
 * always of the payments of the whole triangle.
 */
public final class Fitting {
    private static final int UNPROCESSABLE = 422;

    private Fitting() {}

    public static Fit fit(Triangle triangle, ModelSpec model, Options options) {
        if (model.layer() != FittedLayer.INCURRED) {
            return withUsableExposure(triangle, model, options);
        }
        Triangle incurred = fittedLayer(triangle, model);
        return asPaid(triangle, incurred, withUsableExposure(incurred, model, options), options);
    }

    /** A fit to {@code incurred}, the {@link #fittedLayer} of {@code triangle}, as a forecast of payments. */
    public static Fit asPaid(Triangle triangle, Triangle incurred, Fit fit, Options options) {
        return new Fit(
                MappedForecast.of(fit.forecast(), new IncurredAsPaid(triangle, incurred, fit, options)),
                fit.findings());
    }

    /** The model's own cost, and that of turning incurred amounts into payments. */
    public static Cost cost(Extent extent, ModelSpec model, Options options) {
        Cost own = model.cost(extent, options);
        if (model.layer() != FittedLayer.INCURRED) {
            return own;
        }
        // Every cash flow then depends on every future cell, and a simulation keeps and adds up all those sums.
        double entries =
                extent.cells() * (extent.periods() + ReserveSums.TAIL_MONTHS / (double) extent.developmentMonths());
        return own.plus(new Cost(
                entries * (20 + model.runs() / 2.0 + 4.0 * model.cellsPerBlock(extent)),
                120 * extent.cells() + (model.runs() > 0 ? 16 * entries : 0)));
    }

    /** {@link ModelSpec#movedBy} on the layer that the model fits. */
    public static ModelSpec moved(ModelSpec model, Move move) {
        return model.movedBy(move.on(triangle -> fittedLayer(triangle, model)));
    }

    /** The triangle with the model's layer selected. */
    public static Triangle fittedLayer(Triangle triangle, ModelSpec model) {
        if (model.layer() != FittedLayer.INCURRED) {
            return triangle;
        }
        String pointer = Measure.INCURRED.pointer();
        if (!triangle.has(Measure.INCURRED)) {
            throw Refusal.invalid(
                    pointer,
                    "the layer incurred needs incurred amounts beside the paid ones in values: add them, or leave out layer");
        }
        Layer incurred = triangle.layer(Measure.INCURRED);
        int latest = IntStream.range(0, triangle.origins())
                .filter(origin -> incurred.lastKnown(origin) >= 0)
                .map(origin -> triangle.period(origin, incurred.lastKnown(origin)))
                .max()
                .orElseThrow(() ->
                        Refusal.invalid(pointer, "holds no amount; give the incurred amounts, or leave out layer"));
        if (latest < triangle.valuation()) {
            throw Refusal.invalid(
                    pointer, "has no amount on the latest diagonal of values: give both layers at the same valuation");
        }
        return triangle.select(Measure.INCURRED);
    }

    private static Fit withUsableExposure(Triangle triangle, ModelSpec model, Options options) {
        Warnings warnings = new Warnings();
        Triangle usable = model.needs().contains(DataNeed.POSITIVE_EXPOSURE)
                ? ImpliedPremiums.putIn(triangle, warnings)
                : triangle;
        Fit fit;
        try {
            fit = model.fit(usable, options);
        } catch (Refusal refusal) {
            if (refusal.code().status() != UNPROCESSABLE) {
                throw refusal;
            }
            fit = onColumnsWithBusiness(usable, model, options).orElseThrow(() -> refusal);
        }
        if (model.needs().contains(DataNeed.SOME_AMOUNT)
                && reachedColumns(triangle, model) == 0
                && !fit.findings().warnings().has(DataCode.NO_AMOUNTS)
                && Arrays.stream(fit.forecast().pointMeans()).allMatch(row -> Vectors.largestSize(row) == 0)) {
            NoAmounts.warn(warnings);
        }
        fit.findings().warnings().addAll(warnings.list());
        return fit;
    }

    /** The remedy for a book that began late, or never began. It is tried second, since priors or a curve may cope. */
    private static Optional<Fit> onColumnsWithBusiness(Triangle triangle, ModelSpec model, Options options) {
        int reached = reachedColumns(triangle, model);
        if (reached == triangle.ages()
                || IntStream.range(reached, triangle.ages()).anyMatch(age -> isUnknown(triangle, age))) {
            return Optional.empty();
        }
        if (reached == 0) {
            return model.needs().contains(DataNeed.SOME_AMOUNT)
                    ? Optional.of(NoAmounts.fit(triangle))
                    : Optional.empty();
        }
        if (!model.needs().contains(DataNeed.BUSINESS_IN_EVERY_COLUMN)) {
            return Optional.empty();
        }
        Triangle cut = History.firstColumns(triangle, reached);
        Fit fit = model.movedBy(new Cut(triangle, cut)).fit(cut, options);
        fit.findings().diagnostics().widenTo(triangle);
        fit.findings()
                .warn(
                        DataCode.COLUMNS_WITHOUT_BUSINESS,
                        triangle.developmentLabels().subList(reached, triangle.ages()),
                        "Only origins without any amount have reached ages {}, so the model was fitted without those columns. If claims"
                                + " develop that long, the reserve is too low: use chain-ladder with factors of your own for them.");
        return Optional.of(new Fit(
                MappedForecast.of(
                        fit.forecast(),
                        new UnreachedColumns(
                                reached, triangle.ages(), fit.forecast().tailTiming())),
                fit.findings()));
    }

    private static int reachedColumns(Triangle triangle, ModelSpec model) {
        Layer amounts = triangle.amounts();
        Layer other = model.needs().contains(DataNeed.INCURRED)
                ? triangle.counterpart(model.type()).amounts()
                : amounts;
        return IntStream.range(0, triangle.origins())
                .filter(origin -> amounts.hasAmount(origin) || other.hasAmount(origin))
                .map(triangle::firstFuture)
                .max()
                .orElse(0);
    }

    private static boolean isUnknown(Triangle triangle, int age) {
        return IntStream.range(0, triangle.origins())
                .allMatch(origin -> Double.isNaN(triangle.amounts().given(origin, age)));
    }
}
