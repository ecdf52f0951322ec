package dev.runoff.bench;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * A claims system's extract of 20 columns: ten records a claim over ten accident years, with the claims interleaved so
 * that the records of one lie far apart.
 */
record SimulatedListing(int records, int lines) {
    private static final int RECORDS_A_CLAIM = 10;
    private static final LocalDate START = LocalDate.of(2016, 1, 1);
    private static final int DAYS = 3653;
    private static final List<String> HEADER = List.of(
            "Claim",
            "Policy",
            "Line",
            "Product",
            "Region",
            "Broker",
            "Cause",
            "Loss date",
            "Reported",
            "Booked",
            "Handler",
            "Currency",
            "Event",
            "Paid",
            "Fees",
            "Recovered",
            "Outstanding",
            "Deductible",
            "Status",
            "Batch");
    private static final List<String> CAUSES = List.of("Collision", "Theft", "Fire", "Water", "Injury", "Glass");
    private static final String RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    Path csv(Path file) throws IOException {
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write(String.join(",", HEADER) + "\n");
            for (int record = 0; record < records; record++) {
                out.write(String.join(",", cells(record)) + "\n");
            }
        }
        return file;
    }

    /** With shared strings and numbers as numbers, as a spreadsheet saves it. */
    Path xlsx(Path file) throws IOException {
        Map<String, Integer> strings = new LinkedHashMap<>();
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file));
                Writer out = new BufferedWriter(new OutputStreamWriter(zip, StandardCharsets.UTF_8))) {
            start(zip, out, "xl/workbook.xml");
            out.write("<workbook xmlns:r='" + RELATIONS
                    + "'><sheets><sheet name='Claims' sheetId='1' r:id='a'/></sheets></workbook>");
            start(zip, out, "xl/_rels/workbook.xml.rels");
            out.write("<Relationships><Relationship Id='a' Type='" + RELATIONS
                    + "/worksheet' Target='sheet.xml'/></Relationships>");
            start(zip, out, "xl/sheet.xml");
            out.write("<worksheet><sheetData>");
            for (int row = 1; row <= records + 1; row++) {
                List<String> cells = row == 1 ? HEADER : cells(row - 2);
                out.write("<row r=\"" + row + "\">");
                for (int column = 0; column < cells.size(); column++) {
                    String cell = cells.get(column);
                    boolean isNumber = row > 1 && column >= HEADER.indexOf("Paid") && column < HEADER.indexOf("Status");
                    out.write("<c r=\"" + (char) ('A' + column) + row
                            + (isNumber
                                    ? "\"><v>" + cell
                                    : "\" t=\"s\"><v>" + strings.computeIfAbsent(cell, first -> strings.size()))
                            + "</v></c>");
                }
                out.write("</row>");
            }
            out.write("</sheetData></worksheet>");
            start(zip, out, "xl/sharedStrings.xml");
            out.write("<sst>");
            for (String text : strings.keySet()) {
                out.write("<si><t>" + text + "</t></si>");
            }
            out.write("</sst>");
        }
        return file;
    }

    private static void start(ZipOutputStream zip, Writer out, String part) throws IOException {
        out.flush();
        zip.putNextEntry(new ZipEntry(part));
    }

    private List<String> cells(int record) {
        int claims = records / RECORDS_A_CLAIM;
        int claim = (int) (record % claims * 7919L % claims);
        int step = record / claims;
        SplittableRandom ofClaim = new SplittableRandom(claim);
        SplittableRandom ofRecord = new SplittableRandom(claims + (long) record);
        int loss = ofClaim.nextInt(DAYS);
        int span = Math.min(DAYS - 1 - loss, 30 + ofClaim.nextInt(2000));
        long cents = (long) Math.exp(13 + 1.6 * ofClaim.nextGaussian());
        long paid = (long) (cents * ofRecord.nextDouble(0.2));
        boolean isClosed = step == RECORDS_A_CLAIM - 1 && loss + span < DAYS - 1;
        return List.of(
                "CL" + (10_000_000 + claim),
                "P" + (1_000_000 + ofClaim.nextInt(900_000)),
                "Line " + (1 + ofClaim.nextInt(lines)),
                "PR" + ofClaim.nextInt(40),
                "R" + ofClaim.nextInt(12),
                "B" + ofClaim.nextInt(500),
                CAUSES.get(ofClaim.nextInt(CAUSES.size())),
                START.plusDays(loss).toString(),
                START.plusDays(loss + span / RECORDS_A_CLAIM).toString(),
                START.plusDays(loss + (long) span * (step + 1) / RECORDS_A_CLAIM)
                        .toString(),
                "H" + ofRecord.nextInt(80),
                "EUR",
                ofClaim.nextInt(50) == 0 ? "Storm " + loss / 365 : "",
                money(paid),
                money(paid / 12),
                "0",
                money(isClosed ? 0 : cents * (RECORDS_A_CLAIM - step) / RECORDS_A_CLAIM),
                "250",
                isClosed ? "Closed" : "Open",
                "T" + record / 1000);
    }

    private static String money(long cents) {
        return BigDecimal.valueOf(cents, 2).toPlainString();
    }
}
