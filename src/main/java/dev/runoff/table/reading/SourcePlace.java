package dev.runoff.table.reading;

import dev.runoff.problem.Refusal;
import dev.runoff.problem.Words;
import dev.runoff.recipe.Source;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A source, with its position in the recipe and the file that it reads.
 *
 * @param isAlone whether the recipe has no other, so that messages need not name it
 */
record SourcePlace(int position, Source source, @Nullable String file, boolean isAlone) {

    String describe() {
        return "source " + (position + 1) + (file == null ? "" : ", " + Words.quote(file));
    }

    /** Points a refusal into the recipe. A cell keeps its place in the file. */
    Refusal located(Refusal refusal) {
        String own = "/sources/" + position;
        Refusal moved = refusal.moved("", own)
                .moved(own + "/file/", "/file/")
                .moved(own + "/asOf", "/asOf")
                .moved(own + "/sources/", "/sources/")
                .moved(
                        own + "/value",
                        own + "/" + source.measures().keySet().iterator().next().field + "/add");
        return isAlone ? moved : moved.about(describe());
    }

    <T> T attempt(Supplier<T> step) {
        try {
            return step.get();
        } catch (Refusal refusal) {
            throw located(refusal);
        }
    }

    void run(Runnable step) {
        attempt(() -> {
            step.run();
            return position;
        });
    }
}
