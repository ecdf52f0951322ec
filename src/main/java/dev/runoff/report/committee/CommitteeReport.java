package dev.runoff.report.committee;

import dev.runoff.report.html.Document;
import dev.runoff.report.html.Document.Section;
import dev.runoff.review.answer.ExplainedReview;
import dev.runoff.review.request.ReviewRequest;
import dev.runoff.review.request.SegmentPlan;
import dev.runoff.work.Cost;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import tools.jackson.databind.json.JsonMapper;

/** Puts the report's sections in order. */
public final class CommitteeReport {
    private static final int FOOTER_DIGITS = 12;
    private static final double OPERATIONS_PER_SEGMENT = 3e6;

    private CommitteeReport() {}

    /** What writing adds to the cost of the figures. */
    public static Cost cost(ReviewRequest request) {
        return new Cost(
                1e7 + OPERATIONS_PER_SEGMENT * request.segments().size(),
                (1 << 20) + 4000.0 * request.segments().size());
    }

    public static Document of(ReviewRequest request, ExplainedReview explained, String fingerprint, JsonMapper mapper) {
        Booking book = Booking.of(request, explained);
        List<Supplier<Section>> sections = new ArrayList<>();
        sections.add(new FirstPage(book)::section);
        if (book.review().total() != null) {
            sections.add(new LiabilitySection(book)::section);
            sections.add(new RiskSection(book)::section);
            sections.add(new DevelopmentSection(book)::section);
        }
        if (request.previous() != null) {
            sections.add(new SettingsSection(book, mapper)::section);
        }
        List<SegmentPlan> plans = SegmentPlan.allOf(request, "");
        IntStream.range(0, plans.size()).forEach(k -> sections.add(new SegmentSection(book, plans, k)::section));
        ClosingSections closing = new ClosingSections(book, fingerprint);
        sections.addAll(List.of(closing::cautions, closing::basis, closing::signOff));
        return new Document(
                book.title(),
                "Runoff " + book.review().version() + ", request " + fingerprint.substring(0, FOOTER_DIGITS),
                sections.stream().map(Supplier::get).iterator());
    }
}
