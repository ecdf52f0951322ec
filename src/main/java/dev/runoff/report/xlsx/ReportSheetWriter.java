package dev.runoff.report.xlsx;

import dev.runoff.report.layout.Block;
import dev.runoff.report.layout.ReportSheet;
import dev.runoff.report.layout.Table;
import dev.runoff.report.layout.Unit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Lays a report's sheet out on a worksheet. */
final class ReportSheetWriter {
    private static final String WORKINGS_COLOUR = "8EA9DB";
    private static final int NARROWEST = 15;
    private static final int WIDEST = 24;
    private static final int WIDEST_LABEL = 44;
    private static final int PARAGRAPH_WIDTH = 125;

    private final ReportSheet sheet;
    private final XlsxSheet out;
    private final Ink ink;
    private int columns = 1;
    private int labelWidth = NARROWEST;
    private int columnWidth = NARROWEST;

    ReportSheetWriter(ReportSheet sheet, XlsxWriter workbook) {
        this.sheet = sheet;
        sheet.blocks().forEach(this::makeRoomFor);
        List<Integer> widths = new ArrayList<>(List.of(labelWidth));
        widths.addAll(Collections.nCopies(Math.max(columns, paragraphColumns()) - 1, columnWidth));
        this.out = workbook.open(
                sheet.tab,
                new SheetLayout(
                        widths, frozenRows(), 1, sheet.role == ReportSheet.Role.RESULTS ? Ink.NAVY : WORKINGS_COLOUR));
        this.ink = new Ink(out, sheet.magnitude);
    }

    void write() {
        writeText(sheet.title, Ink.TITLE);
        writeText(sheet.subtitle, Ink.REMARK);
        List<Block> blocks = sheet.blocks();
        for (int k = 0; k < blocks.size(); k++) {
            Block block = blocks.get(k);
            if (block instanceof Block.Heading heading) {
                out.keepTogether(block.rows()
                        + blocks.subList(k + 1, blocks.size()).stream()
                                .takeWhile(next -> !(next instanceof Block.Heading))
                                .mapToInt(Block::rows)
                                .sum());
                out.nextRow();
                writeText(heading.text(), Ink.HEADING);
            } else if (block instanceof Block.Paragraph paragraph) {
                out.nextRow(XlsxSheet.lines(paragraph.text(), labelWidth + (paragraphColumns() - 1) * columnWidth));
                out.text(paragraph.text(), Ink.REMARK.aligned(CellStyle.Alignment.PARAGRAPH), paragraphColumns());
            } else if (block instanceof Block.Line line) {
                writeText(line.label(), style(line.isResult()));
                for (int cell = 0; cell < line.cells().size(); cell++) {
                    ink.write(line.entries().apply(cell), line.unit(), style(line.isResult()));
                }
            } else if (block instanceof Table table) {
                writeTable(table);
            } else if (block instanceof Block.Signature signature) {
                writeSignature(signature.label());
            } else {
                out.nextRow();
            }
        }
        out.finish();
    }

    private void writeTable(Table table) {
        List<Table.Column> all = table.columns();
        out.nextRow(all.stream()
                .mapToInt(column -> XlsxSheet.lines(column.header(), columnWidth))
                .reduce(1, Math::max));
        out.text(table.corner, Ink.HEADER.aligned(CellStyle.Alignment.LEFT));
        all.forEach(column -> out.text(column.header(), Ink.HEADER.aligned(CellStyle.Alignment.RIGHT_WRAPPED)));
        for (int row = 0; row < table.labels.size(); row++) {
            writeText(table.labels.get(row), CellStyle.PLAIN);
            for (Table.Column column : all) {
                ink.write(column.entries().apply(row), column.unit(), style(column.isResult()));
            }
        }
        if (table.totalLabel != null) {
            writeText(table.totalLabel, Ink.TOTAL);
            all.forEach(column -> ink.write(
                    column.total(),
                    column.unit(),
                    style(column.isResult()).bold().underRule()));
        }
    }

    private void writeSignature(String label) {
        out.nextRow(2);
        out.text(label, CellStyle.PLAIN);
        out.nextRow();
        out.skip();
        for (String part : List.of("Name", "", "Signature", "", "Date")) {
            if (part.isEmpty()) {
                out.blank(Ink.REMARK.underRule());
            } else {
                out.text(part, Ink.REMARK.underRule().sized(8));
            }
        }
    }

    private void writeText(String text, CellStyle style) {
        out.nextRow();
        out.text(text, style);
    }

    private static CellStyle style(boolean isResult) {
        return isResult ? Ink.SELECTED : CellStyle.PLAIN;
    }

    /** The panes are frozen under the first header, if that is near the top. */
    private int frozenRows() {
        int sections = 0;
        for (Block block : sheet.sharesHeader() ? sheet.blocks() : List.<Block>of()) {
            sections += block instanceof Block.Heading ? 1 : 0;
            if (block instanceof Table table) {
                return sections <= 1 && table.headerRow < 8 ? table.headerRow + 1 : 0;
            }
        }
        return sheet.sharesHeader() ? 0 : ReportSheet.TITLE_ROWS;
    }

    private void makeRoomFor(Block block) {
        if (block instanceof Table table) {
            makeRoomForLabel(table.corner);
            table.labels.forEach(this::makeRoomForLabel);
            columns = Math.max(columns, table.columns().size() + 1);
            for (Table.Column column : table.columns()) {
                makeRoomFor(column.unit(), column.cells().values());
                makeRoomFor(column.unit(), column.total().value());
            }
        } else if (block instanceof Block.Line line) {
            makeRoomForLabel(line.label());
            columns = Math.max(columns, line.cells().size() + 1);
            makeRoomFor(line.unit(), line.cells().values());
        } else if (block instanceof Block.Signature signature) {
            makeRoomForLabel(signature.label());
        }
    }

    /** A number that is too wide for its column would show as ###. */
    private void makeRoomFor(Unit unit, double... values) {
        boolean whole = unit == Unit.COUNT || (unit == Unit.MONEY && Unit.decimalsOfMoney(sheet.magnitude) == 0);
        for (double value : values) {
            if (Math.abs(value) >= 1e4) {
                int digits = (int) Math.log10(Math.abs(value)) + 1;
                columnWidth = Math.min(WIDEST, Math.max(columnWidth, digits + digits / 3 + (whole ? 4 : 8)));
            }
        }
    }

    private void makeRoomForLabel(String label) {
        labelWidth = Math.min(WIDEST_LABEL, Math.max(labelWidth, label.length() + 2));
    }

    private int paragraphColumns() {
        return 1 + (PARAGRAPH_WIDTH - labelWidth + columnWidth - 1) / columnWidth;
    }
}
