package dev.runoff.analysis.review;

import dev.runoff.forecast.ModelSpec;
import dev.runoff.model.chainladder.ChainLadder;
import dev.runoff.model.expectedloss.CapeCod;
import dev.runoff.triangle.TriangleSpec;
import java.util.ArrayList;
import java.util.List;

/** The methods of a segment for which none are given. Saved selections refer to these names, so they are fixed. */
final class DefaultMethods {
    static final ModelSpec RISK = ChainLadder.PLAIN;

    private DefaultMethods() {}

    static List<MethodSpec> of(TriangleSpec triangle) {
        List<MethodSpec> methods = new ArrayList<>();
        methods.add(new MethodSpec("Paid chain ladder", ChainLadder.PLAIN, null));
        if (triangle.exposure() != null) {
            methods.add(new MethodSpec("Paid Cape Cod", new CapeCod(1.0, 0.0, ChainLadder.PLAIN, null), null));
        }
        return methods;
    }
}
