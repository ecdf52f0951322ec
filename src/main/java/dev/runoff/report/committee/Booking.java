package dev.runoff.report.committee;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.runoff.findings.codes.BookingCode;
import dev.runoff.findings.codes.Severity;
import dev.runoff.report.html.Clip;
import dev.runoff.report.html.Numbers;
import dev.runoff.report.html.Part;
import dev.runoff.report.html.PrintedTable;
import dev.runoff.report.layout.Table;
import dev.runoff.report.review.LiabilitySheet;
import dev.runoff.review.answer.ExplainedReview;
import dev.runoff.review.answer.LiabilityMovement;
import dev.runoff.review.answer.MovementLine;
import dev.runoff.review.answer.Review;
import dev.runoff.review.answer.ReviewFigures;
import dev.runoff.review.answer.SegmentResult;
import dev.runoff.review.answer.Sided;
import dev.runoff.review.block.Side;
import dev.runoff.review.request.ReviewRequest;
import dev.runoff.review.request.ReviewWarning;
import dev.runoff.review.request.SegmentPlan;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** What every section reads: the review, and the way in which its figures are printed. */
record Booking(ReviewRequest request, ExplainedReview explained, Numbers numbers) {
    /** The room for a user's name of something inside a sentence or a heading of a column. */
    static final int NAME = 48;

    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("d MMMM uuuu", Locale.ENGLISH);

    static Booking of(ReviewRequest request, ExplainedReview explained) {
        double magnitude = explained.review().segments().stream()
                .map(SegmentResult::total)
                .filter(Objects::nonNull)
                .mapToDouble(total -> Math.max(Math.abs(total.ultimate()), Math.abs(total.reserve())))
                .sum();
        return new Booking(request, explained, Numbers.forAmountsUpTo(magnitude));
    }

    Review review() {
        return explained.review();
    }

    String title() {
        return requireNonNullElse(request.title(), "Reserve review");
    }

    boolean cedes() {
        return review().segments().stream().anyMatch(segment -> segment.net() != null);
    }

    /** The side on which the insurer's own result lies. */
    Side retained() {
        return cedes() ? Side.NET : Side.GROSS;
    }

    List<Side> sides() {
        return cedes() ? List.of(Side.values()) : List.of(Side.GROSS);
    }

    List<Side> grossAndNet() {
        return cedes() ? List.of(Side.GROSS, Side.NET) : List.of(Side.GROSS);
    }

    /** The book's figures, in a section that is written only if it has them. */
    ReviewFigures total(Side side) {
        return requireNonNull(review().figures(side));
    }

    /** Such as "Net liability", or "Liability" in a book without reinsurance. */
    String named(Side side, String figure) {
        return cedes()
                ? LiabilitySheet.title(side) + " " + figure
                : Character.toUpperCase(figure.charAt(0)) + figure.substring(1);
    }

    String inSentence(Side side, String figure) {
        return named(side, figure).toLowerCase(Locale.ROOT);
    }

    /** Such as "Amounts are in thousands of EUR." */
    String unitSentence() {
        double unit = numbers.divisor() * requireNonNullElse(request.unit(), 1.0);
        String currency = request.currency() == null ? "" : Clip.to(request.currency(), NAME);
        String scale = unit == 1
                ? ""
                : unit == 1e3
                        ? "thousands"
                        : unit == 1e6 ? "millions" : unit == 1e9 ? "billions" : "units of " + Numbers.plain(unit);
        if (currency.isEmpty() && request.unit() == null) {
            return "Amounts are in " + (scale.isEmpty() ? "" : scale + " of ") + "the unit of the data.";
        }
        return "Amounts are in "
                + (scale.isEmpty() || currency.isEmpty()
                        ? scale + currency + (unit == 1 && currency.isEmpty() ? "whole units" : "")
                        : scale + " of " + currency)
                + ".";
    }

    String previousDay() {
        LocalDate date = request.previous() == null
                ? null
                : SegmentPlan.allOf(request.previous(), "").get(0).valuation();
        return date == null ? "the last review" : day(date);
    }

    /** The default scenarios' own cautions stand under their table. */
    List<ReviewWarning> cautions() {
        return review().warnings().stream()
                .filter(warning -> warning.severity() == Severity.CAUTION)
                .filter(warning -> !explained.defaultScenarios()
                        || !warning.code().equals(BookingCode.SCENARIO_LACKS_EXPOSURE.label()))
                .toList();
    }

    Part printed(Table table, Integer... strongRows) {
        return PrintedTable.of(table, numbers, strongRows);
    }

    static String day(LocalDate date) {
        return DAY.format(date);
    }

    static String name(String text) {
        return Clip.name(text, NAME);
    }

    static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    static double known(@Nullable Double figure) {
        return requireNonNullElse(figure, Double.NaN);
    }

    static double presentValue(ReviewFigures figures) {
        return requireNonNullElse(figures.discounted(), figures.reserve());
    }

    static double expenses(ReviewFigures figures) {
        return requireNonNullElse(figures.discountedExpenses(), requireNonNullElse(figures.expenses(), 0.0));
    }

    /** The part of the book's risk adjustment that the liability holds; NaN if it cannot be had. */
    static double risk(ReviewFigures figures) {
        return known(figures.liability()) - presentValue(figures) - expenses(figures);
    }

    /** The movement of the whole liability, or null. */
    static @Nullable MovementLine movement(Sided part, Side side) {
        LiabilityMovement movement = part.movement(side);
        return movement == null ? null : movement.total();
    }

    static double moved(Sided part, Side side, ToDoubleFunction<MovementLine> figure) {
        MovementLine line = movement(part, side);
        return line == null ? Double.NaN : figure.applyAsDouble(line);
    }
}
