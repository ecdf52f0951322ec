package dev.runoff.report.review;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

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
import dev.runoff.review.request.ReviewRequest;
import dev.runoff.review.request.SignOff;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The page that a reviewer signs: the book by segment, its liability, and the change since last time.
 *
 * @param cells for each segment; null for one that failed
 */
record SummarySheet(ReportSheet sheet, Review review, List<@Nullable SegmentCells> cells) {

    /** {@code ceded} is null unless the review cedes and has a total. */
    void fill(ReviewRequest request, LiabilitySheet.@Nullable Columns ceded) {
        sheet.heading("Reserve by segment");
        Table table = sheet.tableWithTotal(
                "Segment", review.segments().stream().map(SegmentResult::id).toList());
        boolean shared = request.segments().stream().anyMatch(segment -> segment.sharesExposure() != null);
        Entry wholePremium = shared ? sharedPremium(request) : Entry.BLANK;
        Series premium = shared
                ? table.add("Premium or exposure", Unit.MONEY, linked(cells, SegmentCells::premium), wholePremium)
                : addIfAny(table, "Premium or exposure", SegmentCells::premium);
        table.addSummedIfWhole("Paid to date", linked(cells, SegmentCells::paid));
        if (any(ReviewFigures::reconstructed)) {
            table.addSummedIfWhole(
                    "Estimate of past gaps",
                    fixed(figures -> figures.reconstructed() == null ? 0 : figures.reconstructed()));
        }
        Series ultimate = table.addSummedIfWhole("Ultimate", linked(cells, SegmentCells::ultimate));
        if (premium != null) {
            table.addLossRatios(
                    k -> ultimate.has(k) ? Entry.formula(ultimate.at(k).over(premium.at(k))) : Entry.BLANK,
                    review.total() == null
                            ? Entry.BLANK
                            : Entry.checked(
                                    review.total().lossRatio(),
                                    ultimate.total()
                                            .over(
                                                    wholePremium.formulas().isEmpty()
                                                            ? premium.total()
                                                            : wholePremium
                                                                    .formulas()
                                                                    .get(0))));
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
        sheet.paragraph(shared ? "A premium that several segments share counts once in the total." : null);
        addRemarks(request.note());

        ReviewFigures book = review.total();
        if (book != null) {
            addLiability(book, reserve.total(), presentValue == null ? null : presentValue.total(), ceded);
            RiskTable.add(sheet, book.quantiles());
        }
        ChangeTables.addBySegment(sheet, review, cells, book == null ? null : reserve.total());
        sheet.heading("Sign-off");
        for (SignOff signer : requireNonNullElse(
                request.signOff(),
                List.of(new SignOff("Prepared by", null, null), new SignOff("Reviewed by", null, null)))) {
            sheet.signature(Stream.of(signer.role(), signer.name(), signer.date())
                    .filter(Objects::nonNull)
                    .map(String::valueOf)
                    .collect(Collectors.joining(", ")));
        }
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

    /** The sum in which the first segment of each key stands for all that share it. */
    private Entry sharedPremium(ReviewRequest request) {
        Set<String> keys = new HashSet<>();
        List<Formula> terms = new ArrayList<>();
        for (int k = 0; k < cells.size(); k++) {
            String key = request.segments().get(k).sharesExposure();
            SegmentCells segment = cells.get(k);
            if (segment != null && segment.premium() != null && (key == null || keys.add(key))) {
                terms.add(segment.premium());
            }
        }
        return review.total() == null
                ? Entry.BLANK
                : Entry.checked(review.total().exposure(), Formula.sumOf(terms));
    }

    private void addLiability(
            ReviewFigures book,
            Formula reserve,
            @Nullable Formula presentValue,
            LiabilitySheet.@Nullable Columns ceded) {
        ReviewFigures.RiskAdjustment risk = book.riskAdjustment();
        if (presentValue == null && risk == null && book.expenses() == null && ceded == null) {
            return;
        }
        sheet.heading("Liability for incurred claims");
        Formula sum = sheet.item("Reserve", Unit.MONEY, Entry.checked(book.reserve(), reserve));
        if (presentValue != null) {
            Formula discount = sheet.item("Discount", Unit.MONEY, Entry.formula(presentValue.minus(reserve)));
            sum = sheet.item("Present value", Unit.MONEY, Entry.checked(book.discounted(), sum.plus(discount)));
        }
        if (book.expenses() != null) {
            Formula expenses = Formula.sumOf(cells.stream()
                    .filter(Objects::nonNull)
                    .map(SegmentCells::presentExpenses)
                    .filter(Objects::nonNull)
                    .toList());
            sum = sum.plus(sheet.item("Claims handling expenses", Unit.MONEY, Entry.formula(expenses)));
        }
        if (risk != null) {
            sum = sum.plus(sheet.item("Risk adjustment", Unit.MONEY, Entry.fixed(risk.amount())));
        }
        if (book.liability() != null) {
            Entry whole = Entry.checked(book.liability(), sum);
            Formula gross = sheet.selectedLine(
                            ceded == null ? "Liability" : "Gross liability", 1, Unit.MONEY, only -> whole)
                    .at(0);
            if (ceded != null) {
                Formula theirs = sheet.item(
                        "Ceded to reinsurers",
                        Unit.MONEY,
                        Entry.formula(ceded.liability().total()));
                sheet.selectedLine(
                        "Net liability",
                        1,
                        Unit.MONEY,
                        only -> Entry.checked(
                                requireNonNull(review.net()).total().liability(), gross.minus(theirs)));
            }
        }
        if (risk != null) {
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
