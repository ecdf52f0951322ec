package dev.runoff.table;

import dev.runoff.analysis.LabelLimits;
import dev.runoff.json.Encodings;
import dev.runoff.json.Footprint;
import dev.runoff.problem.Refusal;
import dev.runoff.problem.Words;
import dev.runoff.recipe.Recipe;
import dev.runoff.table.catalog.FileJson;
import dev.runoff.table.reading.RecipeReading;
import dev.runoff.table.source.MemoryBudget;
import dev.runoff.work.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Reads a form that holds a recipe and then its files.
 *
 * @param file the whole form
 */
public record RecipeImport(InputStream file, Function<InputStream, FormParts> form, Limits limits)
        implements FileComputation<Imported> {
    public static final String PART = "recipe";

    @Override
    public RecipeImport with(InputStream otherFile, Limits otherLimits) {
        return new RecipeImport(otherFile, form, otherLimits);
    }

    @Override
    public MemoryBudget budget() {
        return MemoryBudget.ofRecipe(limits);
    }

    @Override
    public Imported read() throws IOException {
        MemoryBudget budget = budget();
        FormParts parts = form.apply(file);
        RecipeReading reading = new RecipeReading(recipe(parts.next(), budget), limits, budget);
        for (FormParts.Part part = parts.next(); part != null; part = parts.next()) {
            if (part.field().equals(PART)
                    || (part.file() == null && !part.field().equals("file"))) {
                throw Refusal.invalid(
                        "",
                        "the form has a part " + Words.quote(part.field())
                                + " after its recipe; send one recipe, which holds all settings, and then the files");
            }
            reading.read(part.file(), part.content());
        }
        return Imported.of(reading.finish());
    }

    private Recipe recipe(FormParts.@Nullable Part first, MemoryBudget budget) throws IOException {
        if (first == null || !first.field().equals(PART)) {
            throw Refusal.invalid(
                    "/basis",
                    "basis is missing; give one of cumulative, incremental in the query, or send a part named recipe before the files");
        }
        long longest = Math.min(limits.bodyBytes(), budget.allowed() / 16);
        byte[] json = first.content().readNBytes((int) longest + 1);
        Limits.require(
                json.length,
                longest,
                "",
                "or more bytes in the recipe",
                longest == limits.bodyBytes() ? "body-bytes" : "memory-bytes");
        budget.take((long) Footprint.of(json).reading().bytes());
        Recipe recipe = FileJson.READER.read(Encodings.utf8(json), Recipe.class);
        LabelLimits.check(recipe, "", limits);
        return recipe;
    }
}
