package dev.runoff.model;

import dev.runoff.forecast.ModelSpec;
import dev.runoff.model.additive.IncrementalAdditive;
import dev.runoff.model.bootstrap.Bootstrap;
import dev.runoff.model.casereserve.CaseOutstanding;
import dev.runoff.model.casereserve.Munich;
import dev.runoff.model.chainladder.ChainLadder;
import dev.runoff.model.consensus.Consensus;
import dev.runoff.model.counts.PerClaimClosed;
import dev.runoff.model.credibility.Credibility;
import dev.runoff.model.crossclassified.CrossClassified;
import dev.runoff.model.crossclassified.FrequencySeverity;
import dev.runoff.model.expectedloss.BornhuetterFerguson;
import dev.runoff.model.expectedloss.CapeCod;
import dev.runoff.model.expectedloss.ExpectedLoss;
import dev.runoff.model.growthcurve.GrowthCurve;
import dev.runoff.model.paidincurred.PaidIncurred;
import dev.runoff.model.settlement.ChangingSettlement;
import dev.runoff.model.trend.TrendFamily;
import java.util.List;
import java.util.Optional;

/** Every model. A line here puts a model on every route, in the OpenAPI document and on the page. */
public final class ModelCatalog {
    public static final List<Class<? extends ModelSpec>> MODELS = List.of(
            ChainLadder.class,
            Consensus.class,
            CrossClassified.class,
            FrequencySeverity.class,
            BornhuetterFerguson.class,
            CapeCod.class,
            GrowthCurve.class,
            Bootstrap.class,
            Credibility.class,
            PaidIncurred.class,
            ChangingSettlement.class,
            ExpectedLoss.class,
            IncrementalAdditive.class,
            Munich.class,
            CaseOutstanding.class,
            PerClaimClosed.class,
            TrendFamily.class);

    private ModelCatalog() {}

    public static List<String> types() {
        return MODELS.stream().map(ModelSpec::typeOf).toList();
    }

    public static Optional<Class<? extends ModelSpec>> find(String type) {
        return MODELS.stream()
                .filter(model -> ModelSpec.typeOf(model).equals(type))
                .findFirst();
    }
}
