package dev.runoff.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import dev.runoff.Fixtures;
import dev.runoff.table.FileImport;
import dev.runoff.table.FilePreview;
import dev.runoff.table.layout.FileSettings;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * An input's first byte picks the settings. If the second is even, the rest is the file. If it is odd, the rest
 * replaces one part of a workbook, since changes to a zip archive itself seldom get past its checksums.
 */
class FileFuzzTest {
    private static final String COLUMNS = "'origin':'year','value':'paid',";
    private static final List<FileSettings> SETTINGS = Stream.of(
                    "'basis':'cumulative'",
                    COLUMNS + "'basis':'cumulative','development':'age','groupBy':'line','exposure':'premium'",
                    COLUMNS + "'basis':'incremental','valuation':'date','counts':'claims','incurred':'premium'",
                    "'basis':'cumulative','table':'1','incurred':'2','exposure':'premium','amounts':'loss-ratios'",
                    "'basis':'incremental','orientation':'origins-across','range':'A1:F9','absent':'zero'",
                    "'basis':'incremental','originMonths':3,'developmentMonths':1,'decimal':'comma'",
                    COLUMNS + "'basis':'incremental','valuation':'date','originMonths':3,'dateFormat':'dmy'",
                    COLUMNS + "'basis':'cumulative','valuation':'date','fiscalYearStart':4,'asOf':'2023-06-30'")
            .map(fields -> Harness.READER.read(Fixtures.json("{" + fields + "}"), FileSettings.class))
            .toList();

    private static final String GRID = "origin,12,24,36\n2022,100,150,165\n2023,110,168,\n2024,120,,\n";
    private static final String RECORDS = """
            line,year,age,date,paid,claims,premium
            motor,2022,12,2022-12-31,100.5,3,400
            motor,2022,24,2023-12-31,150,4,400
            motor,2023,12,2023-12-31,110,2,420
            """;
    private static final List<String> TEXTS = List.of(
            GRID,
            RECORDS,
            """
            Paid,,,,,,Incurred
            AY,Premium,12,24,36,,AY,12,24
            Prior,,,,5
            2022,9,40%,70%,XXX,,2022,0.8,0.9
            2023,9,44%,#N/A,#REF!,,2023,0.7

            Average,,1.7

            ,12-24,24-36
            2022,1.75,1.1
            """,
            "Age,2021,2022,2023\nAt end of year,4,5,6\nOne year later,7,8\n2 years later,9\n\n4,7,9\n5,8\n6\n",
            "\uFEFFsep=;\nPaid\n;1;2;Total\n2024Q1;\"1.234,50\";(12);5\n2024Q2;€ 7;-;\nTotal;1;2;3\n",
            "year\tdate\tpaid\n15/01/2022\t31/03/2022\t1e3\nMar-22\t2022Q4\t5%\n202204\t44926\t$1,000\n");
    private static final List<Map<String, byte[]>> WORKBOOKS = List.of(parts(GRID), parts(RECORDS));

    static Stream<byte[]> seeds() {
        List<byte[]> seeds = new ArrayList<>();
        for (int settings = 0; settings < SETTINGS.size(); settings++) {
            for (String text : TEXTS) {
                seeds.add(input(settings, 0, text.getBytes(StandardCharsets.UTF_8)));
            }
            seeds.add(input(settings, 0, RECORDS.getBytes(StandardCharsets.UTF_16)));
            seeds.add(input(settings, 0, zipped(partsFor(settings))));
            int part = 0;
            for (byte[] content : partsFor(settings).values()) {
                seeds.add(input(settings, 2 * part++ + 1, content));
            }
        }
        return seeds.stream();
    }

    @MethodSource("seeds")
    @FuzzTest(maxDuration = "10m")
    void everyFileGetsTrianglesOrAProblem(byte[] input) {
        if (input == null || input.length < 2) {
            return;
        }
        int settings = Byte.toUnsignedInt(input[0]) % SETTINGS.size();
        byte[] file = Arrays.copyOfRange(input, 2, input.length);
        if (input[1] % 2 != 0) {
            Map<String, byte[]> parts = new TreeMap<>(partsFor(settings));
            parts.put(List.copyOf(parts.keySet()).get(Byte.toUnsignedInt(input[1]) / 2 % parts.size()), file);
            file = zipped(parts);
        }
        FileImport upload = new FileImport(new ByteArrayInputStream(file), SETTINGS.get(settings), Harness.LIMITS);

        assertThat(Harness.answer(() -> Harness.run(upload))).containsAnyOf("\"items\"", "\"errors\"");
        if (settings == 0) {
            FilePreview preview = new FilePreview(new ByteArrayInputStream(file), Map.of(), Harness.LIMITS);
            assertThat(Harness.answer(() -> Harness.run(preview))).containsAnyOf("\"tables\"", "\"errors\"");
        }
    }

    private static Map<String, byte[]> partsFor(int settings) {
        return WORKBOOKS.get(SETTINGS.get(settings).origin() == null ? 0 : 1);
    }

    private static byte[] input(int settings, int mode, byte[] rest) {
        return ByteBuffer.allocate(2 + rest.length)
                .put((byte) settings)
                .put((byte) mode)
                .put(rest)
                .array();
    }

    private static Map<String, byte[]> parts(String csv) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            try (Workbook workbook = new Workbook(bytes, "fuzz", "1.0")) {
                Worksheet sheet = workbook.newWorksheet("Data");
                List<String> rows = csv.lines().toList();
                for (int row = 0; row < rows.size(); row++) {
                    String[] cells = rows.get(row).split(",", 0);
                    for (int column = 0; column < cells.length; column++) {
                        write(sheet, row, column, cells[column]);
                    }
                }
                sheet.range(1, 0, 2, 0).merge();
                sheet.formula(rows.size(), 1, "B2+B3");
            }
            Map<String, byte[]> parts = new TreeMap<>();
            try (ZipFile zip =
                    ZipFile.builder().setByteArray(bytes.toByteArray()).get()) {
                for (ZipArchiveEntry part : Collections.list(zip.getEntries())) {
                    parts.put(part.getName(), zip.getInputStream(part).readAllBytes());
                }
            }
            parts.keySet().removeIf(name -> name.startsWith("docProps"));
            return parts;
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    private static void write(Worksheet sheet, int row, int column, String cell) {
        if (cell.matches("[\\d.]+")) {
            sheet.value(row, column, new BigDecimal(cell));
        } else if (cell.matches("[\\d-]+")) {
            sheet.value(row, column, LocalDate.parse(cell));
            sheet.style(row, column).format("yyyy-mm-dd").set();
        } else {
            sheet.value(row, column, cell);
        }
    }

    private static byte[] zipped(Map<String, byte[]> parts) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue());
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return bytes.toByteArray();
    }
}
