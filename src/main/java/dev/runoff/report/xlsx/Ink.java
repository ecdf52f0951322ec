package dev.runoff.report.xlsx;

import dev.runoff.report.layout.Entry;
import dev.runoff.report.layout.Formula;
import dev.runoff.report.layout.Unit;
import dev.runoff.report.xlsx.CellStyle.Alignment;
import java.time.LocalDate;

/**
 * Writes entries so that their look tells where they come from.
 *
 * @param magnitude the size of the largest amounts in the data
 */
record Ink(XlsxSheet sheet, double magnitude) {
    static final String NAVY = "1F3864";
    static final CellStyle TITLE = CellStyle.PLAIN.bold().sized(14).coloured(NAVY);
    static final CellStyle HEADING = CellStyle.PLAIN.bold().sized(11).coloured(NAVY);
    static final CellStyle REMARK = CellStyle.PLAIN.coloured("595959");
    static final CellStyle HEADER = CellStyle.PLAIN.bold().coloured("FFFFFF").filled(NAVY);
    static final CellStyle TOTAL = CellStyle.PLAIN.bold().underRule();
    static final CellStyle SELECTED = CellStyle.PLAIN.bold().filled("FFF2CC");

    void write(Entry entry, Unit unit, CellStyle base) {
        CellStyle style = (entry.struck() ? base.struck() : base).formatted(format(unit));
        switch (entry.kind()) {
            case BLANK -> {
                if (base.ruled() || base.fill() != null) {
                    sheet.blank(base);
                } else {
                    sheet.skip();
                }
            }
            case WORDS -> {
                if (entry.words() instanceof LocalDate date) {
                    sheet.date(date, base.aligned(Alignment.RIGHT));
                } else {
                    sheet.text(String.valueOf(entry.words()), base.aligned(Alignment.RIGHT));
                }
            }
            case INPUT -> sheet.number(entry.value(), style.coloured("0000FF"));
            case FORMULA, FIXED -> {
                Formula formula = entry.reproducing(unit == Unit.MONEY ? magnitude : 1);
                if (formula == null) {
                    sheet.number(entry.value(), style.italic().coloured("00703C"));
                } else {
                    sheet.formula(formula.text(), entry.value(), entry.struck() ? style.coloured("C00000") : style);
                }
            }
        }
    }

    private String format(Unit unit) {
        return switch (unit) {
            case MONEY, CHANGE ->
                switch (Unit.decimalsOfMoney(magnitude)) {
                    case 0 -> "#,##0";
                    case 2 -> "#,##0.00";
                    default -> "0.0000";
                };
            case COUNT -> "#,##0";
            case FACTOR -> "0.0000";
            case WEIGHT -> "0.00";
            case YEARS -> "0.000";
            case SHARE -> "0.0%;-0.0%;\"–\"";
            case PERCENT -> "0.0%";
            case RATE -> "0.00%";
            case AVERAGE -> "[>=1000]#,##0;[>=1]0.00;0.00000";
            case NUMBER, WORDS -> CellStyle.GENERAL;
        };
    }
}
