package dev.runoff.analysis;

import dev.runoff.problem.ProblemCode;
import dev.runoff.problem.Refusal;
import dev.runoff.problem.Words;
import dev.runoff.triangle.Grid;
import dev.runoff.work.Cost;
import dev.runoff.work.Limits;
import org.jspecify.annotations.Nullable;

/** Refuses a request that is over a limit, before any work is done on it. */
public final class Admission {
    private static final double MEGABYTE = 1 << 20;

    private Admission() {}

    public static void check(Computation<?> request, Limits limits) {
        admit(request, limits);
    }

    /** Checks the request and returns its cost, which is only safe to work out once the sizes have passed. */
    public static Cost admit(Computation<?> request, Limits limits) {
        request.checkCounts(limits);
        LabelLimits.check(request.body(), "", limits);
        request.triangles().forEach((pointer, triangle) -> {
            triangle.layers().forEach((measure, layer) -> checkPeriods(layer, pointer, "/" + measure.field, limits));
            checkPeriods(triangle.cellExposure(), pointer, "/cellExposure", limits);

            LabelLimits.check(triangle, pointer, limits);
        });
        request.fittedModels().forEach((pointer, model) -> {
            Limits.require(model.runs(), limits.simulations(), pointer + "/simulations", "simulations", "simulations");
            LabelLimits.check(model, pointer, limits);
        });
        Cost cost = request.cost();
        checkCost(cost, limits);
        return cost;
    }

    public static void checkCost(Cost cost, Limits limits) {
        if (cost.operations() > limits.operations()) {
            throw overBudget(
                    Words.rough(cost.operations()) + " operations", Words.rough(limits.operations()), "operations");
        }
        if (cost.bytes() > limits.memoryBytes()) {
            throw overBudget(
                    megabytes(cost.bytes()) + " of memory", megabytes((double) limits.memoryBytes()), "memory-bytes");
        }
    }

    private static void checkPeriods(@Nullable Grid grid, String triangle, String field, Limits limits) {
        if (grid != null && Math.max(grid.height(), grid.width()) > limits.periods()) {
            Limits.require(grid.height(), limits.periods(), triangle + field, "origins", "periods");
            Limits.require(grid.width(), limits.periods(), triangle + field, "columns", "periods");
        }
    }

    private static String megabytes(double bytes) {
        return Words.number(Math.ceil(bytes / MEGABYTE)) + " MB";
    }

    private static Refusal overBudget(String need, String limit, String setting) {
        return Refusal.of(
                ProblemCode.TOO_LARGE,
                "",
                "the request would take about " + need + ", and the limit is " + limit + " (runoff.limits." + setting
                        + "): split it, use longer periods, or ask for fewer simulations or for the detail summary");
    }
}
