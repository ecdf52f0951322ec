package dev.runoff.table.reading;

import static java.util.Objects.requireNonNullElse;

import dev.runoff.problem.Refusal;
import dev.runoff.problem.Words;
import dev.runoff.recipe.Recipe;
import dev.runoff.recipe.Source;
import dev.runoff.table.catalog.FileFormats;
import dev.runoff.table.cell.LabelText;
import dev.runoff.table.layout.FileSettings;
import dev.runoff.table.layout.FileSettingsBuilder;
import dev.runoff.table.source.MemoryBudget;
import dev.runoff.table.source.SheetRange;
import dev.runoff.table.source.SourceFile;
import dev.runoff.triangle.Basis;
import dev.runoff.work.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads files one after the other, each in one pass, and then joins what they gave. */
public final class RecipeReading {
    private final Recipe recipe;
    private final Limits limits;
    private final MemoryBudget budget;
    private final Harvest harvest;
    private final BitSet done = new BitSet();
    private final List<String> files = new ArrayList<>();

    public RecipeReading(Recipe recipe, Limits limits, MemoryBudget budget) {
        recipe.check();
        Limits.require(recipe.sources().size(), limits.items(), "/sources", "sources", "items");
        for (int k = 0; k < recipe.sources().size(); k++) {
            String range = recipe.sources().get(k).range();
            if (range != null && SheetRange.parse(range).isEmpty()) {
                throw Refusal.invalid(
                        "/sources/" + k + "/range",
                        Words.quote(range) + " is not a range; give its corners, as in B4:L14");
            }
        }
        this.recipe = recipe;
        this.limits = limits;
        this.budget = budget;
        this.harvest = new Harvest(recipe, limits, budget);
    }

    /** Reads the next file, for all sources that name it. */
    public void read(@Nullable String name, InputStream file) throws IOException {
        List<SourcePlace> places = placesOf(name);
        FileSettings opening = FileSettingsBuilder.builder()
                .basis(Basis.CUMULATIVE)
                .delimiter(shared(places, "delimiter", Source::delimiter))
                .encoding(shared(places, "encoding", Source::encoding))
                .build();
        MemoryBudget ofFile = budget.part();
        SourceFile opened;
        try {
            opened = FileFormats.open(file, opening, limits, ofFile);
        } catch (Refusal refusal) {
            throw places.get(0).located(refusal);
        }
        new FileSources(recipe, opened, harvest, limits, ofFile).read(places);
        FileFormats.drain(file, limits);
        ofFile.releaseAll();
    }

    /** Reads a file that is open already, as the only one. */
    public void read(SourceFile opened) {
        new FileSources(recipe, opened, harvest, limits, budget).read(placesOf(null));
    }

    /** The columns with several currencies that were not converted, by the position of their source. */
    public Map<Integer, Map<String, Set<String>>> currencies() {
        return harvest.currencies;
    }

    public RecipeResult finish() {
        int missing = done.nextClearBit(0);
        if (missing < recipe.sources().size()) {
            throw Refusal.invalid(
                    "/sources/" + missing + "/file",
                    files.isEmpty()
                            ? "the form has no file; send each in a part named file, after the recipe"
                            : "no file is named "
                                    + Words.quote(requireNonNullElse(
                                            recipe.sources().get(missing).file(), "")) + "; the form has "
                                    + Words.list(files));
        }
        return harvest.finish();
    }

    private List<SourcePlace> placesOf(@Nullable String name) {
        String shown = Words.quote(requireNonNullElse(name, ""));
        files.add(shown);
        List<SourcePlace> places = new ArrayList<>();
        for (int k = 0; k < recipe.sources().size(); k++) {
            Source source = recipe.sources().get(k);
            if (source.file() == null && files.size() > 1) {
                throw Refusal.invalid(
                        "/sources/" + k + "/file",
                        "file is missing, and the form has several; give one of " + Words.list(files));
            }
            if (source.file() == null || fits(source.file(), requireNonNullElse(name, ""))) {
                if (done.get(k)) {
                    throw Refusal.invalid(
                            "/sources/" + k + "/file",
                            shown
                                    + " is the second file of this name, and a source reads one; give each file its own name and source");
                }
                done.set(k);
                places.add(new SourcePlace(k, source, name, recipe.sources().size() == 1));
            }
        }
        if (places.isEmpty()) {
            throw Refusal.invalid(
                    "/sources",
                    "no source reads the file " + shown + "; they name "
                            + Words.list(recipe.sources().stream()
                                    .map(Source::file)
                                    .filter(Objects::nonNull)
                                    .distinct()
                                    .map(Words::quote)
                                    .toList())
                            + ". In a name, * stands for any text");
        }
        return places;
    }

    /** Letter case does not count, and * stands for any text. */
    private static boolean fits(String pattern, String name) {
        String[] parts = LabelText.folded(pattern).split("\\*", -1);
        String text = LabelText.folded(name);
        int at = parts[0].length();
        for (int k = 1; k < parts.length - 1 && at >= 0; k++) {
            int found = text.indexOf(parts[k], at);
            at = found < 0 ? -1 : found + parts[k].length();
        }
        String last = parts[parts.length - 1];
        return parts.length == 1
                ? text.equals(last)
                : at >= 0 && text.startsWith(parts[0]) && text.endsWith(last) && at <= text.length() - last.length();
    }

    private static <T> @Nullable T shared(
            List<SourcePlace> places, String field, Function<Source, @Nullable T> setting) {
        T chosen = null;
        for (SourcePlace place : places) {
            T own = setting.apply(place.source());
            if (own != null && chosen != null && !own.equals(chosen)) {
                throw Refusal.invalid(
                        "/sources/" + place.position() + "/" + field,
                        "a file has one " + field + "; give it alike in the sources that read it");
            }
            chosen = own != null ? own : chosen;
        }
        return chosen;
    }
}
