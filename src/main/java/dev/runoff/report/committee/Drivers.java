package dev.runoff.report.committee;

import static java.util.Objects.requireNonNull;

import dev.runoff.report.html.Numbers;
import dev.runoff.report.html.Part;
import dev.runoff.report.html.Part.Item;
import dev.runoff.review.answer.MovementLine;
import dev.runoff.review.answer.ReviewFigures;
import dev.runoff.review.answer.SegmentResult;
import dev.runoff.review.answer.UltimateChange;
import dev.runoff.review.block.Side;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The few things that explain the liability, in a board member's words. */
record Drivers(Booking book) {
    private static final int MOST = 4;
    private static final int MOST_NAMED = 2;

    private record Driver(double amount, String lead, String text) {}

    /** How the earlier estimates have held, which a board asks however small it is, and then the largest other causes. */
    Part of(MovementLine line) {
        Numbers numbers = book.numbers();
        double business = line.currentService() - line.paid();
        Driver newClaims = new Driver(
                business,
                business > 0 ? "New claims exceeded payments" : "Payments exceeded new claims",
                "The period's own claims cost " + numbers.money(line.currentService()) + ", and "
                        + numbers.money(line.paid()) + " was paid."
                        + largest(moved -> moved.currentService() - moved.paid()));
        Driver earlierClaims = new Driver(
                line.pastService(),
                "Earlier claims now look " + (line.pastService() > 0 ? "dearer" : "cheaper"),
                (book.request().riskAdjustment() == null
                                        && book.total(Side.GROSS).expenses() == null
                                ? ""
                                : "The claims themselves account for "
                                        + numbers.change(
                                                requireNonNull(book.review().movement(book.retained()))
                                                        .presentValue()
                                                        .pastService())
                                        + ", and their handling costs and risk adjustment for the rest.")
                        + largest(MovementLine::pastService)
                        + assumptions());
        Stream<Driver> drivers = Stream.of(
                newClaims,
                earlierClaims,
                new Driver(
                        line.rateChange(),
                        "Discount rates " + (line.rateChange() > 0 ? "are lower" : "are higher")
                                + " than the last review expected",
                        "This changes the present value, and not the claims."),
                new Driver(line.unwind(), "Interest accrued", "The discount unwinds as the payments draw nearer."),
                new Driver(
                        line.transferred(), "Business joined or left the review", largest(MovementLine::transferred)),
                new Driver(
                        line.restated(),
                        "The last review was restated",
                        "Computed today, it differs from what was booked."));
        List<Item> items = drivers.filter(driver -> !numbers.isNil(driver.amount))
                .sorted(Comparator.comparingDouble(
                        driver -> driver.equals(earlierClaims) ? Double.NEGATIVE_INFINITY : -Math.abs(driver.amount)))
                .limit(MOST)
                .map(driver -> new Item(driver.lead + " (" + numbers.change(driver.amount) + ").", driver.text.strip()))
                .toList();
        return items.isEmpty() ? Part.paragraph("Nothing moved the liability.") : new Part.Items(items);
    }

    /** For a review that has no movement. */
    Part ofFirstReview() {
        Side side = book.retained();
        ReviewFigures gross = book.total(Side.GROSS);
        List<Item> items = new ArrayList<>();
        items.add(
                book.request().previous() == null
                        ? new Item(
                                "There is no earlier review to compare with.",
                                "The next report will show the movement.")
                        : new Item("The movement could not be computed.", "The cautions say why."));
        String largest = largestOf(
                segment -> Booking.known(requireNonNull(segment.figures(side)).liability()), book.numbers()::money);
        if (!largest.isEmpty()) {
            items.add(new Item(
                    "The largest parts of the " + book.inSentence(side, "liability"), "are in " + largest + "."));
        }
        if (gross.ibnr() != null && gross.ibnr() > 0 && gross.reserve() >= gross.ibnr()) {
            items.add(new Item(
                    Numbers.percent(gross.ibnr() / gross.reserve(), 0)
                            + " of the unpaid claims is an estimate beyond the claim files.",
                    "It is for claims that are not yet reported, and for the growth of those that are."));
        }
        Double error = book.total(side).standardError();
        if (error != null && error > 0) {
            items.add(new Item(
                    "The outcome is uncertain.",
                    "The standard error of the " + book.inSentence(side, "reserve") + " is "
                            + book.numbers().money(error) + "."));
        }
        return new Part.Items(items);
    }

    private String assumptions() {
        UltimateChange change = book.review().change();
        return change == null || book.numbers().isNil(change.total().assumptions())
                ? ""
                : " Before " + (book.cedes() ? "reinsurance and " : "")
                        + "discounting, new data moved the estimates by "
                        + book.numbers().change(change.total().experience()) + " and changed assumptions by "
                        + book.numbers().change(change.total().assumptions()) + ".";
    }

    private String largest(ToDoubleFunction<MovementLine> figure) {
        String named = largestOf(segment -> Booking.moved(segment, book.retained(), figure), book.numbers()::change);
        return named.isEmpty() ? "" : " The largest effects are in " + named + ".";
    }

    /** Empty in a book of one segment. */
    private String largestOf(ToDoubleFunction<SegmentResult> figure, DoubleFunction<String> written) {
        List<SegmentResult> segments = book.review().segments();
        return segments.stream()
                .filter(segment -> segments.size() > 1 && Double.isFinite(figure.applyAsDouble(segment)))
                .filter(segment -> !book.numbers().isNil(figure.applyAsDouble(segment)))
                .sorted(Comparator.comparingDouble(segment -> -Math.abs(figure.applyAsDouble(segment))))
                .limit(MOST_NAMED)
                .map(segment -> Booking.name(segment.id()) + " (" + written.apply(figure.applyAsDouble(segment)) + ")")
                .collect(Collectors.joining(" and "));
    }
}
