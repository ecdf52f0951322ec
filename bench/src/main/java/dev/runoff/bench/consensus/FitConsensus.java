package dev.runoff.bench.consensus;

import dev.runoff.estimate.Estimator;
import dev.runoff.estimate.FitObserver;
import dev.runoff.json.Json;
import dev.runoff.json.RequestReader;
import dev.runoff.model.consensus.AvailableData;
import dev.runoff.model.consensus.Calibration;
import dev.runoff.problem.Refusal;
import dev.runoff.table.FileImport;
import dev.runoff.table.Imported;
import dev.runoff.table.layout.FileSettings;
import dev.runoff.work.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.databind.json.JsonMapper;

/** Prints the consensus with constants fitted on a file of squares, as the model of a request. */
public final class FitConsensus {
    private static final String USAGE = "usage: bench/fit-consensus FILE [SETTING=VALUE ...] [--check]";

    /** With fewer, the constants would be little more than the search's starting point. */
    private static final int FEWEST_SQUARES = 30;

    private static final Map<String, String> DEFAULT_SETTINGS = Map.of(
            "basis", "cumulative",
            "groupBy", "line,group",
            "origin", "accident_year",
            "development", "lag",
            "value", "paid",
            "incurred", "incurred",
            "exposure", "premium");
    private static final JsonMapper MAPPER = Json.mapper(StreamReadConstraints.defaults());

    private FitConsensus() {}

    public static void main(String[] args) {
        // The validator announces itself. This sends that to standard error, so that the output is JSON alone.
        System.setProperty("org.jboss.logging.provider", "jdk");
        List<String> words = new ArrayList<>(List.of(args));
        boolean check = words.remove("--check");
        if (words.isEmpty() || !words.stream().skip(1).allMatch(word -> word.contains("="))) {
            throw exit(USAGE);
        }
        Map<AvailableData, Calibration> fitted = fit(read(Path.of(words.get(0)), words.subList(1, words.size())));
        System.out.println(fitted.entrySet().stream()
                .map(entry -> "  \"" + entry.getKey().field() + "\": " + MAPPER.writeValueAsString(entry.getValue()))
                .collect(Collectors.joining(",\n", "{\"type\": \"consensus\", \"constants\": {\n", "\n}}")));
        if (check
                && !List.of(AvailableData.values()).stream()
                        .allMatch(data -> data.standardCalibration().equals(fitted.get(data)))) {
            throw exit("These are not the constants in AvailableData.");
        }
        System.exit(0);
    }

    private static Map<AvailableData, Calibration> fit(List<Imported.Item> items) {
        Map<AvailableData, Calibration> fitted = new EnumMap<>(AvailableData.class);
        for (AvailableData data : AvailableData.values()) {
            List<KnownOutcomes> squares = new ArrayList<>();
            for (Imported.Item item : items) {
                try {
                    KnownOutcomes.of(item.triangle(), data).ifPresent(squares::add);
                } catch (Refusal refusal) {
                    throw exit(item.id() + ": " + refusal.getMessage());
                }
            }
            boolean enough = squares.size() >= FEWEST_SQUARES;
            System.err.println(data.field() + ": " + squares.size() + " of " + items.size() + " squares have these data"
                    + (enough ? "" : ", and a fit needs " + FEWEST_SQUARES));
            if (enough) {
                fitted.put(data, new CalibrationSearch(squares, data.members().size()).best());
            }
        }
        if (fitted.isEmpty()) {
            throw exit("There are too few squares to fit any constants.");
        }
        return fitted;
    }

    /** The settings are those of an import. One with no value, such as incurred=, removes its default. */
    private static List<Imported.Item> read(Path file, List<String> given) {
        Map<String, String> settings = new HashMap<>(DEFAULT_SETTINGS);
        given.stream().map(word -> word.split("=", 2)).forEach(pair -> settings.put(pair[0], pair[1]));
        settings.values().removeIf(String::isEmpty);
        Map<String, Object> typed = new HashMap<>();
        settings.forEach((name, value) ->
                typed.put(name, name.endsWith("Months") && value.matches("\\d{1,4}") ? Integer.valueOf(value) : value));
        try (InputStream bytes = Files.newInputStream(file)) {
            FileSettings parsed = new RequestReader(MAPPER).read(MAPPER.writeValueAsBytes(typed), FileSettings.class);
            Imported imported =
                    new FileImport(bytes, parsed, Limits.DEFAULT).compute(new Estimator("", FitObserver.NONE));
            imported.warnings().forEach(warning -> System.err.println(warning.message()));
            return imported.items();
        } catch (Refusal refusal) {
            throw exit(refusal.violations().stream()
                    .map(violation -> (violation.pointer() + " " + violation.message()).strip())
                    .collect(Collectors.joining("\n")));
        } catch (IOException unreadable) {
            throw exit("Cannot read " + file + ".");
        }
    }

    /** Never returns. Its type lets a caller throw it, which tells the compiler so. */
    private static IllegalStateException exit(String message) {
        System.err.println(message);
        System.exit(1);
        return new IllegalStateException(message);
    }
}
