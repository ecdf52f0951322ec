package dev.runoff.table;

import static dev.runoff.Fixtures.refusal;
import static dev.runoff.table.Tables.CUMULATIVE;
import static dev.runoff.table.Tables.limits;
import static dev.runoff.table.Tables.read;
import static dev.runoff.table.Tables.values;
import static org.assertj.core.api.Assertions.assertThat;

import dev.runoff.problem.Problem;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WorkbookImportTest {
    private static final String LAST_CELL = "<c r=\"B3\"[^>]*><v>3</v></c>";

    @Test
    void numbersAndDatesAreNeverInDoubt() throws IOException {
        Imported imported = read(workbook("Paid"), CUMULATIVE);

        assertThat(values(imported)).isEqualTo("1.234 2|3 _");
        assertThat(imported.only().origins()).containsExactly("2021Q1", "2021Q2");
        assertThat(imported.reading()).contains("the sheet \"Paid\"");
    }

    @Test
    void eachSheetGivesAnItemUnlessOneIsNamed() throws IOException {
        byte[] workbook = workbook("Paid", "Incurred");

        assertThat(refusal(() -> read(workbook, CUMULATIVE).onlyTable()).detail())
                .contains("set table to one of \"Paid\", \"Incurred\"");
        assertThat(read(workbook, CUMULATIVE + ", 'sheet': 'incurred'").reading())
                .contains("\"Incurred\"");
        assertThat(refusal(() -> read(workbook, CUMULATIVE + ", 'sheet': 'x'")).detail())
                .contains("no sheet is named");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<c r=\"C3\" t=\"str\"><f>IF(1,\"\",2)</f><v></v></c>",
                "<c r=\"C3\" t=\"str\"><f>T(1)</f><v/></c>",
                "<c r=\"C3\" t=\"e\"><f>NA()</f><v>#N/A</v></c>"
            })
    void formulasGiveTheirSavedValues(String future) throws IOException {
        byte[] workbook = withLastCell("<c r=\"B3\"><f>1+6</f><v>7</v></c>" + future);

        assertThat(values(read(workbook, CUMULATIVE))).isEqualTo("1.234 2|7 _");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <c r="B3"><f>1+6</f></c>|row 3, column B: the formula "=1+6" has no saved value
            <c r="B3"><f>1+6</f><v></v></c>|has no saved value
            <c r="B3" t="e"><f>1/0</f><v>#DIV/0!</v></c>|"#DIV/0!" is not an amount
            <c r="B3" t="b"><v>1</v></c>|is not an amount
            <c r="ZZZZZZ3"><v>1</v></c>|not an xlsx workbook that can be read
            <c r="B3" t="s"><v>99</v></c>|not an xlsx workbook that can be read
            <c r="B3">|not an xlsx workbook that can be read
            """)
    void cellsThatHoldNoAmountAreRefused(String cell, String advice) throws IOException {
        byte[] workbook = withLastCell(cell);

        assertThat(refusal(() -> read(workbook, CUMULATIVE)).detail()).contains(advice);
    }

    @ParameterizedTest
    @CsvSource({
        "fileBytes,500000,unpacks to more than",
        "memoryBytes,500000,memory-bytes",
        "memoryBytes,2000,the workbook is longer than 1000 bytes"
    })
    void aWorkbookThatUnpacksPastALimitIsRefused(String limit, int bytes, String advice) throws IOException {
        byte[] workbook = withLastCell(" ".repeat(1_000_000));

        Problem problem = refusal(() -> read(new ByteArrayInputStream(workbook), CUMULATIVE, limits(limit, bytes)));

        assertThat(workbook.length).isLessThan(20_000);
        assertThat(problem.status()).isEqualTo(413);
        assertThat(problem.detail()).contains(advice);
    }

    @Test
    void otherBinaryFilesAreNamed() throws IOException {
        byte[] xls = {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0, 0, 0};
        byte[] cutShort = Arrays.copyOf(workbook("Paid"), 500);

        assertThat(refusal(() -> read(xls, CUMULATIVE)).detail()).contains("save it as xlsx");
        assertThat(refusal(() -> read(new byte[] {1, 2, 3, 4}, CUMULATIVE)).status())
                .isEqualTo(415);
        assertThat(refusal(() -> read(cutShort, CUMULATIVE)).status()).isEqualTo(400);
    }

    /** The grid on each named sheet, and a sheet of notes after them. */
    private static byte[] workbook(String... names) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(out, "test", null)) {
            for (String name : names) {
                Worksheet sheet = workbook.newWorksheet(name);
                sheet.value(0, 1, 1);
                sheet.value(0, 2, 2);
                sheet.value(1, 0, LocalDate.of(2021, 1, 1));
                sheet.value(2, 0, LocalDate.of(2021, 4, 1));
                sheet.range(1, 0, 2, 0).style().format("dd/mm/yyyy").set();
                sheet.value(1, 1, 1.234);
                sheet.value(1, 2, 2);
                sheet.value(2, 1, 3);
            }
            workbook.newWorksheet("Notes").value(0, 0, "From the ledger");
        }
        return out.toByteArray();
    }

    private static byte[] withLastCell(String xml) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (ZipFile source = ZipFile.builder().setByteArray(workbook("Paid")).get();
                ZipOutputStream zip = new ZipOutputStream(out)) {
            for (ZipArchiveEntry part : Collections.list(source.getEntries())) {
                zip.putNextEntry(new ZipEntry(part.getName()));
                String content = new String(source.getInputStream(part).readAllBytes(), StandardCharsets.UTF_8);
                zip.write(content.replaceFirst(LAST_CELL, xml).getBytes(StandardCharsets.UTF_8));
            }
        }
        return out.toByteArray();
    }
}
