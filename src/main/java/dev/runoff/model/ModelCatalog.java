package dev.runoff.model;

import dev.runoff.forecast.ModelSpec;
import dev.runoff.model.chainladder.ChainLadder;
import dev.runoff.model.crossclassified.CrossClassified;
import dev.runoff.model.crossclassified.FrequencySeverity;
import java.util.List;
import java.util.Optional;

/** Every model. A line here puts a model on every route, in the OpenAPI document and on the page. */
public final class ModelCatalog {
    public static final List<Class<? extends ModelSpec>> MODELS =
            List.of(ChainLadder.class, CrossClassified.class, FrequencySeverity.class);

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
