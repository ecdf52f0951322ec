package dev.runoff.table;

import static dev.runoff.Fixtures.ESTIMATOR;
import static dev.runoff.Fixtures.json;

import dev.runoff.problem.Words;
import dev.runoff.triangle.Measure;
import dev.runoff.work.Limits;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Imports files under recipes for tests. A file is its name and then its text, in which | ends a line. */
public final class Recipes {
    private Recipes() {}

    static Imported read(String recipe, String... namesAndTexts) {
        Map<String, byte[]> files = new LinkedHashMap<>();
        for (int k = 0; k < namesAndTexts.length; k += 2) {
            files.put(namesAndTexts[k], Tables.bytes(namesAndTexts[k + 1]));
        }
        return read(json(recipe), files);
    }

    static Imported read(byte[] recipe, Map<String, byte[]> files) {
        return of(recipe, files, Limits.DEFAULT).compute(ESTIMATOR);
    }

    public static RecipeImport of(byte[] recipe, Map<String, byte[]> files, Limits limits) {
        List<FormParts.Part> parts =
                new ArrayList<>(List.of(new FormParts.Part("recipe", null, new ByteArrayInputStream(recipe))));
        files.forEach(
                (name, content) -> parts.add(new FormParts.Part("file", name, new ByteArrayInputStream(content))));
        return new RecipeImport(
                InputStream.nullInputStream(), body -> () -> parts.isEmpty() ? null : parts.remove(0), limits);
    }

    static byte[] resource(String name) {
        try {
            return Files.readAllBytes(Path.of("src", "test", "resources", name));
        } catch (IOException missing) {
            throw new UncheckedIOException(missing);
        }
    }

    static List<String> ids(Imported imported) {
        return imported.items().stream().map(Imported.Item::id).toList();
    }

    /** The sum of each origin's latest amount in a layer of all items. */
    static double latest(Imported imported, Measure measure) {
        return imported.items().stream()
                .flatMap(item -> Stream.ofNullable(item.triangle().grid(measure)))
                .flatMap(grid -> Arrays.stream(grid.rows()))
                .mapToDouble(row ->
                        Arrays.stream(row).filter(cell -> !Double.isNaN(cell)).reduce(0, (earlier, later) -> later))
                .sum();
    }

    /** Each control as "paid 30 = 20 + after-valuation 10". */
    static List<String> controls(Imported imported) {
        return imported.controls().stream()
                .map(control -> control.measure() + " " + Words.number(control.inFile()) + " = "
                        + Words.number(control.inTriangles())
                        + control.leftOut().stream()
                                .map(part -> " + " + part.cause() + " " + Words.number(part.amount()))
                                .collect(Collectors.joining()))
                .toList();
    }
}
