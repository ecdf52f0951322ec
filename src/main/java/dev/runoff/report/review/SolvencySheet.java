package dev.runoff.report.review;

import static java.util.Objects.requireNonNullElse;

import dev.runoff.report.layout.ReportSheet;
import dev.runoff.report.solvency.ClaimsTemplate;
import dev.runoff.report.solvency.YearlyClaims;
import dev.runoff.review.answer.Review;
import dev.runoff.review.answer.ReviewFigures;
import dev.runoff.review.answer.SegmentResult;
import dev.runoff.review.request.HistoryEntry;
import dev.runoff.review.request.SegmentPlan;
import dev.runoff.triangle.Triangle;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Fills S.19.01 for each line of business, from the segments' triangles and history. */
final class SolvencySheet {
    private static final String ABOUT =
            "The amounts are gross. N is the year that ends at the valuation. The best estimates are the"
                    + " review's reserves, without expenses, and the last one is discounted at the review's rates. An empty cell on or"
                    + " before the diagonal is unknown: it lacks incurred amounts, or the reserves of that year-end in history.";

    private SolvencySheet() {}

    /** The lines are the values of a tag whose name holds "solvency". A segment without one is a line by itself. */
    static void fill(ReportSheet sheet, List<SegmentPlan> plans, Review review) {
        Map<String, List<YearlyClaims>> lines = new LinkedHashMap<>();
        List<String> stated = new ArrayList<>();
        List<String> unfit = new ArrayList<>();
        for (int k = 0; k < plans.size(); k++) {
            SegmentPlan plan = plans.get(k);
            SegmentResult result = review.segments().get(k);
            YearlyClaims claims = result.origins().isEmpty() ? null : claimsOf(plan, result);
            if (claims != null) {
                lines.computeIfAbsent(lineOf(plan), line -> new ArrayList<>()).add(claims);
            } else {
                (plan.hasTriangle() ? unfit : stated).add(plan.id());
            }
        }
        sheet.freezeTitleOnly();
        sheet.paragraph(lines.isEmpty() ? null : ABOUT);
        sheet.paragraph(
                unfit.isEmpty()
                        ? null
                        : "The template is yearly. These segments are left out, because they have no figures, or because the valuation"
                                + " does not end a year of their origins: " + String.join(", ", unfit) + ".");
        sheet.paragraph(
                stated.isEmpty()
                        ? null
                        : "Stated reserves have no origins, so add these to their years yourself: "
                                + String.join(", ", stated) + ".");
        lines.forEach((line, parts) -> ClaimsTemplate.add(sheet, line, YearlyClaims.sum(parts)));
    }

    private static String lineOf(SegmentPlan plan) {
        return plan.tags().entrySet().stream()
                .filter(tag -> tag.getKey().toLowerCase(Locale.ROOT).contains("solvency"))
                .findFirst()
                .map(tag -> tag.getKey() + " " + tag.getValue())
                .orElse(plan.id());
    }

    private static @Nullable YearlyClaims claimsOf(SegmentPlan plan, SegmentResult result) {
        List<ReviewFigures> origins = result.origins();
        List<YearlyClaims.Booked> booked = new ArrayList<>();
        booked.add(new YearlyClaims.Booked(
                0,
                byLabel(
                        plan.origins(),
                        origins.stream().map(ReviewFigures::reserve).toList())));
        LocalDate today = plan.valuation();
        for (HistoryEntry entry : requireNonNullElse(plan.spec().history(), List.<HistoryEntry>of())) {
            if (today != null && entry.origins() != null && entry.reserves() != null) {
                booked.add(new YearlyClaims.Booked(
                        ChronoUnit.MONTHS.between(YearMonth.from(entry.valuation()), YearMonth.from(today)),
                        byLabel(entry.origins(), entry.reserves())));
            }
        }
        return YearlyClaims.of(
                Triangle.of(plan.data()),
                booked,
                origins.stream()
                        .mapToDouble(origin -> requireNonNullElse(origin.discounted(), Double.NaN))
                        .toArray());
    }

    private static Map<String, Double> byLabel(List<String> labels, List<Double> amounts) {
        return IntStream.range(0, Math.min(labels.size(), amounts.size()))
                .boxed()
                .collect(Collectors.toMap(labels::get, amounts::get, (first, second) -> first));
    }
}
