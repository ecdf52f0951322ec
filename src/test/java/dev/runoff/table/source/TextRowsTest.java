package dev.runoff.table.source;

import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import dev.runoff.recipe.Delimiter;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextRowsTest {
    private static final List<String> PIECES =
            List.of("a", "12.5", "\"", ",", ";", "\t", "\n", "\r\n", "é", "😀", " ", "Total", "");

    /** A library writes the file, which is long enough for blocks to be cut inside quotes and line breaks. */
    @ParameterizedTest
    @CsvSource({"COMMA,CRLF,UTF-8", "SEMICOLON,LF,UTF-16", "TAB,CR,UTF-8"})
    void everyCellComesBackHoweverTheBlocksAreCut(Delimiter delimiter, LineDelimiter lineBreak, String encoding)
            throws IOException {
        Random random = new Random(1);
        List<List<String>> written = IntStream.range(0, 30_000)
                .mapToObj(row -> Stream.concat(
                                Stream.of("r" + row),
                                Stream.generate(() -> cell(random)).limit(random.nextInt(6)))
                        .toList())
                .toList();
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (CsvWriter csv = CsvWriter.builder()
                .fieldSeparator(delimiter.symbol())
                .lineDelimiter(lineBreak)
                .build(file, Charset.forName(encoding))) {
            written.forEach(csv::writeRecord);
        }
        ByteArrayInputStream bytes = new ByteArrayInputStream(file.toByteArray());
        TextRows rows = new TextRows(bytes.readNBytes(1 << 16), bytes, null, delimiter);

        List<List<String>> read = new ArrayList<>(List.of(List.of(rows.next().cells())));
        rows.scan(row -> {
            List<String> cells = IntStream.range(
                            0, written.get(row.number() - 1).size())
                    .mapToObj(column -> row.cell(column).text())
                    .toList();
            assertThat(row.find("total", 0, 9)).isEqualTo(cells.indexOf("Total"));
            read.add(cells);
        });

        assertThat(read)
                .isEqualTo(written.stream()
                        .map(row -> row.stream().map(String::strip).toList())
                        .toList());
    }

    private static String cell(Random random) {
        return random.ints(random.nextInt(5), 0, PIECES.size())
                .mapToObj(PIECES::get)
                .collect(Collectors.joining());
    }
}
