package dev.runoff.table;

import static dev.runoff.Fixtures.ESTIMATOR;
import static dev.runoff.Fixtures.READER;
import static dev.runoff.Fixtures.json;

import dev.runoff.Fixtures;
import dev.runoff.findings.Warning;
import dev.runoff.table.layout.FileSettings;
import dev.runoff.triangle.Grid;
import dev.runoff.work.Limits;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import tools.jackson.databind.node.ObjectNode;

/** Imports files for tests. In text, | ends a line; settings are the fields of a JSON object. */
final class Tables {
    static final String CUMULATIVE = "'basis': 'cumulative'";
    static final String INCREMENTAL = "'basis': 'incremental'";

    private Tables() {}

    static byte[] bytes(String text) {
        return text.replace('|', '\n').getBytes(StandardCharsets.UTF_8);
    }

    static Imported read(String text, String settings) {
        return read(bytes(text), settings);
    }

    static Imported read(byte[] file, String settings) {
        return read(new ByteArrayInputStream(file), settings, Limits.DEFAULT);
    }

    static Imported read(InputStream file, String settings, Limits limits) {
        return new FileImport(file, READER.read(json("{" + settings + "}"), FileSettings.class), limits)
                .compute(ESTIMATOR);
    }

    /** The amounts of the only triangle, with | between rows and _ for unknown. */
    static String values(Imported imported) {
        return values(imported.only().values());
    }

    static String values(Grid grid) {
        return Arrays.stream(grid.rows())
                .map(row -> Arrays.stream(row)
                        .mapToObj(value -> Double.isNaN(value)
                                ? "_"
                                : BigDecimal.valueOf(value).stripTrailingZeros().toPlainString())
                        .collect(Collectors.joining(" ")))
                .collect(Collectors.joining("|"));
    }

    static List<String> warnings(Imported imported) {
        return imported.warnings().stream().map(Warning::code).toList();
    }

    /** The default limits with one of them changed. */
    static Limits limits(String name, long value) {
        ObjectNode limits = Fixtures.MAPPER.valueToTree(Limits.DEFAULT);
        return Fixtures.MAPPER.readValue(limits.put(name, value).toString(), Limits.class);
    }
}
