package dev.runoff.report.review;

import dev.runoff.findings.codes.Severity;
import dev.runoff.report.layout.Entry;
import dev.runoff.report.layout.Formula;
import dev.runoff.report.layout.ReportSheet;
import dev.runoff.report.layout.Series;
import dev.runoff.report.layout.Table;
import dev.runoff.report.layout.Unit;
import dev.runoff.report.workings.RiskTable;
import dev.runoff.review.answer.Review;
import dev.runoff.review.answer.ReviewFigures;
import dev.runoff.review.answer.SegmentResult;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The page that a reviewer signs: the book by segment, its liability, and the change since last time.
 *
 * @param cells for each segment; null for one that failed
 */
record SummarySheet(ReportSheet sheet, Review review, List<@Nullable SegmentCells> cells) {

    void fill(@Nullable String note) {
        sheet.heading("Reserve by segment");
        Table table = sheet.tableWithTotal(
                "Segment", review.segments().stream().map(SegmentResult::id).toList());
        Series premium = addIfAny(table, "Premium or exposure", SegmentCells::premium);
        table.addSummedIfWhole("Paid to date", linked(cells, SegmentCells::paid));
        if (any(ReviewFigures::reconstructed)) {
            table.addSummedIfWhole(
                    "Estimate of past gaps",
                    fixed(figures -> figures.reconstructed() == null ? 0 : figures.reconstructed()));
        }
        Series ultimate = table.addSummedIfWhole("Ultimate", linked(cells, SegmentCells::ultimate));
        if (premium != null) {
            table.addRatio("Loss ratio", ultimate, premium);
        }
        if (cells.stream().anyMatch(segment -> segment != null && segment.unearned() != null)) {
            table.addSummedIfWhole(
                    "Unearned",
                    linked(cells, segment -> segment.unearned() == null ? Formula.ZERO : segment.unearned()));
        }
        Series reserve = table.addResultIfWhole("Reserve", linked(cells, SegmentCells::reserve));
        Series caseReserve = addIfAny(table, "Case reserve", SegmentCells::caseReserve);
        if (caseReserve != null) {
            table.addSummedIfWhole(
                    "IBNR",
                    k -> caseReserve.has(k) ? Entry.formula(reserve.at(k).minus(caseReserve.at(k))) : Entry.BLANK);
        }
        Series presentValue = addIfAny(table, "Present value", SegmentCells::presentValue);
        addRisk(table, "Standard error", ReviewFigures::standardError);
        addRisk(
                table,
                "Risk adjustment",
                figures -> figures.riskAdjustment() == null
                        ? null
                        : figures.riskAdjustment().amount());
        addRemarks(note);

        ReviewFigures book = review.total();
        if (book != null) {
            addLiability(book, reserve.total(), presentValue == null ? null : presentValue.total());
            RiskTable.add(sheet, book.quantiles());
        }
        ChangeTables.addBySegment(sheet, review, cells, book == null ? null : reserve.total());
        sheet.heading("Sign-off");
        sheet.signature("Prepared by");
        sheet.signature("Reviewed by");
    }

    static IntFunction<Entry> linked(
            List<@Nullable SegmentCells> cells, Function<SegmentCells, @Nullable Formula> cell) {
        return k -> {
            SegmentCells segment = cells.get(k);
            Formula formula = segment == null ? null : cell.apply(segment);
            return formula == null ? Entry.BLANK : Entry.formula(formula);
        };
    }

    private void addRemarks(@Nullable String note) {
        ReviewFigures book = review.total();
        if (book != null && book.standardError() != null && cells.size() > 1) {
            sheet.paragraph(
                    "The total's standard error and risk adjustment allow for diversification, so they are not sums.");
        }
        for (SegmentResult segment : review.segments()) {
            if (segment.problem() != null) {
                sheet.paragraph(segment.id() + " has no figures, so the book has no total: "
                        + segment.problem().detail() + ".");
            }
        }
        long cautions = review.warnings().stream()
                .filter(warning -> warning.severity() == Severity.CAUTION)
                .count();
        if (cautions > 0) {
            sheet.paragraph("Read the " + (cautions == 1 ? "caution" : cautions + " cautions")
                    + " on the sheet Warnings before you rely on these figures.");
        }
        sheet.paragraph(note);
    }

    private void addLiability(ReviewFigures book, Formula reserve, @Nullable Formula presentValue) {
        ReviewFigures.RiskAdjustment risk = book.riskAdjustment();
        if (presentValue == null && risk == null) {
            return;
        }
        sheet.heading("Liability for incurred claims");
        Formula sum = sheet.item("Reserve", Unit.MONEY, Entry.checked(book.reserve(), reserve));
        if (presentValue != null) {
            Formula discount = sheet.item("Discount", Unit.MONEY, Entry.formula(presentValue.minus(reserve)));
            sum = sheet.item("Present value", Unit.MONEY, Entry.checked(book.discounted(), sum.plus(discount)));
        }
        if (risk != null) {
            Entry liability =
                    Entry.formula(sum.plus(sheet.item("Risk adjustment", Unit.MONEY, Entry.fixed(risk.amount()))));
            sheet.selectedLine("Liability", 1, Unit.MONEY, only -> liability);
            sheet.item("Confidence level", Unit.PERCENT, Entry.fixed(risk.level()));
        }
    }

    private @Nullable Series addIfAny(Table table, String header, Function<SegmentCells, @Nullable Formula> cell) {
        return cells.stream().anyMatch(segment -> segment != null && cell.apply(segment) != null)
                ? table.addSummedIfWhole(header, linked(cells, cell))
                : null;
    }

    private void addRisk(Table table, String header, Function<ReviewFigures, @Nullable Double> figure) {
        if (any(figure)) {
            table.add(
                    header,
                    Unit.MONEY,
                    fixed(figure),
                    review.total() == null ? Entry.BLANK : Entry.fixed(figure.apply(review.total())));
        }
    }

    private boolean any(Function<ReviewFigures, @Nullable Double> figure) {
        return review.segments().stream()
                .anyMatch(segment -> segment.total() != null && figure.apply(segment.total()) != null);
    }

    private IntFunction<Entry> fixed(Function<ReviewFigures, @Nullable Double> figure) {
        return k -> {
            ReviewFigures total = review.segments().get(k).total();
            return total == null ? Entry.BLANK : Entry.fixed(figure.apply(total));
        };
    }
}
