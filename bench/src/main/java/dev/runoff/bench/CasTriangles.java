package dev.runoff.bench;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The paid upper triangles of the CAS Loss Reserve Database. */
final class CasTriangles {
    private static final int YEARS = 10;
    private static final int FIRST_YEAR = 1988;

    private CasTriangles() {}

    static List<double[][]> read(Path file) throws IOException {
        Map<String, double[][]> triangles = new LinkedHashMap<>();
        try (CsvReader<NamedCsvRecord> records = CsvReader.builder().ofNamedCsvRecord(file)) {
            for (NamedCsvRecord cell : records) {
                double[][] triangle =
                        triangles.computeIfAbsent(cell.getField("GRCODE") + cell.getField("LOB"), line -> empty());
                int origin = Integer.parseInt(cell.getField("AccidentYear")) - FIRST_YEAR;
                int age = Integer.parseInt(cell.getField("DevelopmentLag")) - 1;
                triangle[origin][age] = Double.parseDouble(cell.getField("CumPaidLoss"));
            }
        }
        return List.copyOf(triangles.values());
    }

    private static double[][] empty() {
        return IntStream.range(0, YEARS)
                .mapToObj(origin -> new double[YEARS - origin])
                .toArray(double[][]::new);
    }
}
