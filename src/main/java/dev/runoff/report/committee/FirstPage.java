package dev.runoff.report.committee;

import static dev.runoff.report.committee.Booking.known;
import static java.util.Objects.requireNonNullElse;

import dev.runoff.problem.Words;
import dev.runoff.report.html.Clip;
import dev.runoff.report.html.Document.Section;
import dev.runoff.report.html.Numbers;
import dev.runoff.report.html.Part;
import dev.runoff.report.html.Waterfall;
import dev.runoff.report.html.Waterfall.Step;
import dev.runoff.report.layout.Entry;
import dev.runoff.report.layout.Table;
import dev.runoff.report.layout.Unit;
import dev.runoff.report.review.LiabilitySheet;
import dev.runoff.review.answer.MovementLine;
import dev.runoff.review.answer.Review;
import dev.runoff.review.answer.ReviewFigures;
import dev.runoff.review.block.Side;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The page that can be read alone. Users' text is cut short on it, so that it stays one page. */
record FirstPage(Booking book) {
    private static final int LONGEST_TITLE = 110;
    private static final int LONGEST_NOTE = 240;

    Section section() {
        Review review = book.review();
        List<Part> parts = new ArrayList<>();
        parts.add(Part.paragraph("The liability for incurred claims"
                + (review.valuation() == null ? "" : " as at " + Booking.day(review.valuation())) + ". "
                + book.unitSentence()));
        if (review.total() == null) {
            parts.add(Part.alert("The book has no total, because these segments have no figures: "
                    + Words.list(review.segments().stream()
                            .filter(segment -> segment.total() == null)
                            .map(segment -> Booking.name(segment.id()))
                            .toList())
                    + ". Their pages say why."));
        } else {
            MovementLine movement = Booking.movement(review, book.retained());
            parts.add(keyFigures());
            parts.add(makeUp(movement != null));
            parts.add(movement == null ? buildUp() : waterfall(movement));
            Drivers drivers = new Drivers(book);
            parts.add(
                    movement == null
                            ? Part.Topic.of("What it consists of", drivers.ofFirstReview())
                            : Part.Topic.of("What drove it", drivers.of(movement)));
        }
        if (book.request().note() != null) {
            parts.add(Part.paragraph(Clip.to(book.request().note(), LONGEST_NOTE)));
        }
        int cautions = book.cautions().size();
        if (cautions > 0) {
            parts.add(Part.alert("The review has " + Booking.count(cautions, "open caution")
                    + ". Read them at the end of this report before you rely on these figures."));
        }
        return new Section("summary", Clip.to(book.title(), LONGEST_TITLE), false, parts);
    }

    private Part keyFigures() {
        Numbers numbers = book.numbers();
        List<Part.KeyFigure> figures = new ArrayList<>();
        for (Side side : book.grossAndNet()) {
            ReviewFigures total = book.total(side);
            String remark = book.cedes() ? (side == Side.NET ? "after" : "before") + " reinsurance" : "";
            figures.add(
                    total.liability() == null
                            ? new Part.KeyFigure(
                                    book.named(side, "liability"),
                                    numbers.money(Booking.presentValue(total) + Booking.expenses(total)),
                                    "without the risk adjustment, which could not be computed")
                            : new Part.KeyFigure(
                                    book.named(side, "liability"),
                                    numbers.money(total.liability()),
                                    againstLastTime(side, remark)));
        }
        ReviewFigures.RiskAdjustment risk = book.total(book.retained()).riskAdjustment();
        if (risk != null) {
            figures.add(new Part.KeyFigure(
                    "Confidence level",
                    Unit.percent(Math.min(999, Math.round(1000 * risk.level())) / 1000.0),
                    "the chance that the liability is enough"));
        }
        return new Part.KeyFigures(figures);
    }

    private String againstLastTime(Side side, String remark) {
        MovementLine line = Booking.movement(book.review(), side);
        if (line == null) {
            return remark;
        }
        double change = line.closing() - line.opening();
        return (remark.isEmpty() ? "" : remark + "; ")
                + (book.numbers().isNil(change)
                        ? "unchanged"
                        : (change > 0 ? "up " : "down ")
                                + book.numbers().money(Math.abs(change))
                                + (line.opening() > 0
                                        ? " (" + Numbers.percent(Math.abs(change) / line.opening(), 1) + ")"
                                        : ""))
                + " since " + book.previousDay();
    }

    private Part makeUp(boolean hasLastTime) {
        Map<String, ToDoubleFunction<Side>> rows = new LinkedHashMap<>();
        ReviewFigures gross = book.total(Side.GROSS);
        rows.put("Claims still to be paid", side -> book.total(side).reserve());
        if (gross.discounted() != null) {
            rows.put(
                    "Discount to present value",
                    side -> Booking.presentValue(book.total(side))
                            - book.total(side).reserve());
        }
        if (gross.expenses() != null) {
            rows.put("Cost of handling those claims", side -> Booking.expenses(book.total(side)));
        }
        if (book.request().riskAdjustment() != null) {
            rows.put("Risk adjustment, for their uncertainty", side -> Booking.risk(book.total(side)));
        }
        int liability = rows.size();
        rows.put("Liability", side -> known(book.total(side).liability()));
        if (hasLastTime) {
            rows.put(
                    "Liability at " + book.previousDay(),
                    side -> Booking.moved(book.review(), side, MovementLine::opening));
        }
        List<ToDoubleFunction<Side>> figures = List.copyOf(rows.values());
        Table table = Table.alone("", List.copyOf(rows.keySet()), false);
        book.sides()
                .forEach(side -> table.add(
                        book.cedes() ? side == Side.CEDED ? "Reinsurers' share" : LiabilitySheet.title(side) : "Amount",
                        Unit.MONEY,
                        row -> Entry.fixed(figures.get(row).applyAsDouble(side))));
        return book.printed(table, liability);
    }

    private Part waterfall(MovementLine line) {
        return Waterfall.of(
                "How the " + book.inSentence(book.retained(), "liability") + " moved",
                new Step("Last\nreview", line.opening()),
                material(
                        new Step("Restated", line.restated()),
                        new Step("Added to or\nleft the review", line.transferred()),
                        new Step("New\nclaims", line.currentService()),
                        new Step("Claims\npaid", -line.paid()),
                        new Step("Earlier claims\nre-estimated", line.pastService()),
                        new Step("Interest", line.unwind()),
                        new Step("Discount\nrates", line.rateChange())),
                new Step("This\nreview", line.closing()),
                book.numbers());
    }

    private Part buildUp() {
        ReviewFigures gross = book.total(Side.GROSS);
        ToDoubleFunction<ReviewFigures> liability = figures ->
                requireNonNullElse(figures.liability(), Booking.presentValue(figures) + Booking.expenses(figures));
        double retained = liability.applyAsDouble(book.total(book.retained()));
        Double cases = gross.caseReserve();
        List<Step> steps = material(
                new Step("Further claims\n(IBNR)", cases == null ? 0 : gross.reserve() - cases),
                new Step("Discount", Booking.presentValue(gross) - gross.reserve()),
                new Step("Cost of\nhandling", Booking.expenses(gross)),
                new Step("Risk\nadjustment", Booking.risk(gross)),
                new Step("Reinsurers'\nshare", retained - liability.applyAsDouble(gross)));
        return steps.isEmpty()
                ? new RiskSection(book).payments()
                : Waterfall.of(
                        "How the " + book.inSentence(book.retained(), "liability") + " is built up",
                        cases == null
                                ? new Step("Claims still\nto be paid", gross.reserve())
                                : new Step("Case\nreserves", cases),
                        steps,
                        new Step(book.named(book.retained(), "liability"), retained),
                        book.numbers());
    }

    private List<Step> material(Step... steps) {
        return Stream.of(steps)
                .filter(step ->
                        Double.isFinite(step.amount()) && !book.numbers().isNil(step.amount()))
                .toList();
    }
}
