package dev.runoff.report.committee;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.runoff.findings.codes.Severity;
import dev.runoff.forecast.Detail;
import dev.runoff.forecast.Options;
import dev.runoff.json.NumberOrGrid;
import dev.runoff.problem.Words;
import dev.runoff.report.html.Document.Section;
import dev.runoff.report.html.Numbers;
import dev.runoff.report.html.Part;
import dev.runoff.report.html.Part.Item;
import dev.runoff.report.layout.Entry;
import dev.runoff.report.layout.Table;
import dev.runoff.report.layout.Unit;
import dev.runoff.review.request.Correlations;
import dev.runoff.review.request.ReviewRequest;
import dev.runoff.review.request.ReviewWarning;
import dev.runoff.review.request.RiskAdjustmentSpec;
import dev.runoff.review.request.SegmentPlan;
import dev.runoff.review.request.SignOff;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What a reader needs in order to rely on the report: its cautions, its basis, and who answers for it. */
record ClosingSections(Booking book, String fingerprint) {
    private static final List<SignOff> BLANK_LINES =
            List.of(new SignOff("Prepared by", null, null), new SignOff("Reviewed by", null, null));

    /** Segments with the same caution in the same words share an entry. */
    Section cautions() {
        Map<String, List<String>> alike = new LinkedHashMap<>();
        for (ReviewWarning caution : book.cautions()) {
            String segment = caution.segment();
            boolean isPrefixed = segment != null && caution.message().startsWith(segment);
            alike.computeIfAbsent(
                            isPrefixed
                                    ? caution.message()
                                            .substring(requireNonNull(segment).length())
                                            .replaceFirst("^:? ", "")
                                    : caution.message(),
                            words -> new ArrayList<>())
                    .add(requireNonNullElse(segment, "Whole book"));
        }
        List<Item> items = alike.entrySet().stream()
                .map(entry -> new Item(
                        String.join(", ", entry.getValue()) + (entry.getKey().startsWith("(") ? "" : ":"),
                        entry.getKey()))
                .toList();
        long notes = book.review().warnings().stream()
                .filter(warning -> warning.severity() == Severity.NOTE)
                .count();
        List<Part> parts = new ArrayList<>(
                List.of(items.isEmpty() ? Part.paragraph("The review has no caution.") : new Part.Items(items)));
        if (notes > 0) {
            parts.add(Part.remark("The workbook also lists " + Booking.count(notes, "note") + " on what was assumed."));
        }
        if (!items.isEmpty() && book.numbers().divisor() != 1) {
            parts.add(Part.remark("Amounts in a caution are in the unit of the data, and not in that of the tables."));
        }
        return new Section("cautions", "Open cautions", true, parts);
    }

    Section basis() {
        ReviewRequest request = book.request();
        List<Item> items = new ArrayList<>();
        Optional.ofNullable(request.note()).ifPresent(note -> items.add(new Item("Note:", note)));
        items.add(new Item(
                "Unit:",
                book.unitSentence() + " Totals are rounded by themselves, so a column may seem not to add up."));
        List<Double> rates = Options.of(request.options(), Detail.SUMMARY).discountRates();
        items.add(new Item(
                "Discount rates:",
                rates == null
                        ? "None. The amounts are not discounted."
                        : rates.size() == 1
                                ? Numbers.percent(rates.get(0), 2) + " a year at every term."
                                : "Spot rates for years 1, 2 and so on of "
                                        + Words.list(rates.stream()
                                                .map(rate -> Numbers.percent(rate, 2))
                                                .toList()) + "."));
        items.add(new Item("Risk adjustment:", riskAdjustment(request.riskAdjustment())));
        items.add(new Item(
                "Risk models:",
                SegmentPlan.allOf(request, "").stream()
                        .map(plan -> plan.hasTriangle() ? plan.risk().type() : "the stated reserves' own")
                        .distinct()
                        .collect(Collectors.joining(
                                " and ",
                                "The errors come from ",
                                ", laid around the selected reserves." + correlation()))));
        items.add(new Item(
                "Unearned losses:",
                "Losses that will happen after the valuation are "
                        + (Boolean.TRUE.equals(request.includeUnearned()) ? "included." : "left out.")));
        items.add(new Item("Version:", "Runoff " + book.review().version()));
        items.add(new Item("Fingerprint of the request:", fingerprint));
        return new Section("basis", "Basis", false, List.of(new Part.Items(items)));
    }

    Section signOff() {
        List<SignOff> given = requireNonNullElse(book.request().signOff(), List.of());
        List<SignOff> lines = given.isEmpty() ? BLANK_LINES : given;
        Table table = Table.alone("Role", lines.stream().map(SignOff::role).toList(), false);
        table.add("Name", Unit.WORDS, row -> Entry.text(lines.get(row).name()));
        table.add(
                "Date",
                Unit.WORDS,
                row -> Entry.text(Optional.ofNullable(lines.get(row).date())
                        .map(Booking::day)
                        .orElse(null)));
        table.add("Signature", Unit.WORDS, row -> Entry.BLANK);
        return new Section("sign-off", "Sign-off", false, List.of(book.printed(table)));
    }

    private static String riskAdjustment(@Nullable RiskAdjustmentSpec spec) {
        if (spec == null) {
            return "None. The liability is the best estimate.";
        }
        return spec.level() != null
                ? "It brings the present value to a confidence level of " + Unit.percent(spec.level()) + "."
                : "It is a cost of capital of " + Unit.percent(requireNonNull(spec.costOfCapital())) + " a year.";
    }

    private String correlation() {
        NumberOrGrid given = book.request().correlation();
        if (book.request().segments().size() == 1) {
            return "";
        }
        return given != null && given.grid() != null
                ? " The segments are joined by the review's matrix of correlations."
                : " The correlation between segments is "
                        + Words.number(given == null ? Correlations.DEFAULT : given.number()) + ".";
    }
}
