package dev.runoff.review.request;

import dev.runoff.forecast.FittedLayer;
import dev.runoff.forecast.ModelSpec;
import dev.runoff.model.chainladder.ChainLadder;
import dev.runoff.model.consensus.Consensus;
import dev.runoff.model.expectedloss.CapeCod;
import dev.runoff.triangle.TriangleSpec;
import java.util.ArrayList;
import java.util.List;

/** The methods of a segment for which none are given. Saved selections refer to these names, so they are fixed. */
final class DefaultMethods {
    static final ModelSpec RISK = Consensus.STANDARD;

    private static final MethodSpec CONSENSUS = method("Consensus", Consensus.STANDARD);
    private static final MethodSpec PAID_CHAIN_LADDER = method("Paid chain ladder", ChainLadder.PLAIN);
    private static final MethodSpec PAID_CAPE_COD =
            method("Paid Cape Cod", new CapeCod(1.0, 0.0, ChainLadder.PLAIN, null));
    private static final MethodSpec INCURRED_CHAIN_LADDER =
            method("Incurred chain ladder", ChainLadder.PLAIN.withLayer(FittedLayer.INCURRED));
    private static final MethodSpec INCURRED_CAPE_COD =
            method("Incurred Cape Cod", new CapeCod(1.0, 0.0, ChainLadder.PLAIN, FittedLayer.INCURRED));

    private DefaultMethods() {}

    static List<MethodSpec> of(TriangleSpec triangle) {
        boolean hasPremiums = triangle.exposure() != null;
        List<MethodSpec> methods = new ArrayList<>(List.of(CONSENSUS, PAID_CHAIN_LADDER));
        if (hasPremiums) {
            methods.add(PAID_CAPE_COD);
        }
        if (triangle.incurred() != null) {
            methods.add(INCURRED_CHAIN_LADDER);
            if (hasPremiums) {
                methods.add(INCURRED_CAPE_COD);
            }
        }
        return methods;
    }

    private static MethodSpec method(String name, ModelSpec model) {
        return MethodSpecBuilder.builder().name(name).model(model).build();
    }
}
