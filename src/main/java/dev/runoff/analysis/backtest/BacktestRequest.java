package dev.runoff.analysis.backtest;

import static java.util.Objects.requireNonNullElse;

import dev.runoff.analysis.Attempt;
import dev.runoff.analysis.CededTriangle;
import dev.runoff.analysis.Computation;
import dev.runoff.estimate.Estimator;
import dev.runoff.forecast.ModelSpec;
import dev.runoff.forecast.Options;
import dev.runoff.problem.Refusal;
import dev.runoff.triangle.Extent;
import dev.runoff.triangle.Triangle;
import dev.runoff.triangle.TriangleSpec;
import dev.runoff.work.Cost;
import dev.runoff.work.Limits;
import dev.runoff.work.Parallel;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

@Schema(description = "Triangles whose last diagonals are held out, and the models that must forecast them.")
public record BacktestRequest(
        @Schema(description = "The triangles, with their outcomes still in.") @NotNull @NotEmpty
        List<@Valid Item> items,

        @Schema(description = "The models to test.") @NotNull @NotEmpty
        List<@Valid ModelSpec> models,

        @Schema(
                description = "The number of latest diagonals to remove before fitting. 9"
                        + " turns a full 10×10 square into a triangle.")
        @NotNull
        @Min(1)
        Integer holdOut)
        implements Computation<Backtest> {

    @Schema(name = "BacktestItem", description = "One triangle of a back-test.")
    public record Item(
            @Schema(description = "A name that its results carry.") @NotNull
            String id,

            @Schema(description = "The data.") @NotNull @Valid
            TriangleSpec triangle,

            @Schema(description = "As an import gives them. They change no figure here.") @Nullable
            Map<String, String> tags,

            @Schema(description = "As an import gives it. It changes no figure here.") @Nullable
            String sharesExposure,

            @Schema(description = "As an import gives it. Only the gross triangle is used here.") @Valid @Nullable
            CededTriangle ceded) {

        public Item(String id, TriangleSpec triangle) {
            this(id, triangle, null, null, null);
        }
    }

    @Override
    public Map<String, TriangleSpec> triangles() {
        return Computation.byPointer("items", items, "/triangle", Item::triangle);
    }

    @Override
    public Map<String, ModelSpec> fittedModels() {
        return Computation.byPointer("models", models, "", model -> model);
    }

    @Override
    public void checkCounts(Limits limits) {
        Limits.require(items.size(), limits.items(), "/items", "items", "items");
        Limits.require(models.size(), limits.models(), "/models", "models", "models");
    }

    @Override
    public Cost cost() {
        double operations = 0;
        double peak = 0;
        for (Item item : items) {
            Extent extent = item.triangle().extent();
            for (ModelSpec model : models) {
                Cost one = Estimator.cost(extent, model, Options.BARE);
                operations += one.operations();
                peak = Math.max(peak, one.bytes());
            }
        }
        int trials = items.size() * models.size();
        return new Cost(operations, peak * Math.min(trials, Parallel.threads()) + 600.0 * trials);
    }

    @Override
    public Backtest compute(Estimator estimator) {
        return new Backtest(IntStream.range(0, models.size())
                .mapToObj(model -> Backtest.Score.of(
                        models.get(model), Parallel.map(items.size(), item -> trial(estimator, model, item))))
                .toList());
    }

    private Backtest.Trial trial(Estimator estimator, int model, int index) {
        Item item = items.get(index);
        UnaryOperator<Refusal> relocate = refusal ->
                refusal.moved("/triangle", "/items/" + index + "/triangle").moved("/model", "/models/" + model);
        Attempt<HeldOut> cut = Attempt.of(() -> HeldOut.of(Triangle.of(item.triangle()), holdOut), relocate);
        HeldOut heldOut = cut.value();
        if (heldOut == null) {
            return Backtest.Trial.failed(item.id(), cut.problem(), false);
        }
        Attempt<Backtest.Trial> attempt =
                Attempt.of(() -> heldOut.judge(item.id(), models.get(model), estimator), relocate);
        return requireNonNullElse(
                attempt.value(), Backtest.Trial.failed(item.id(), attempt.problem(), heldOut.isEmpty()));
    }
}
