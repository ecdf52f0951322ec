package dev.runoff.report.committee;

import dev.runoff.problem.Words;
import dev.runoff.report.html.Numbers;
import dev.runoff.report.layout.Unit;
import dev.runoff.review.request.OriginChoice;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Puts selections into words. */
final class Choices {
    private Choices() {}

    static String of(OriginChoice choice, Numbers numbers) {
        String weights = choice.weights().entrySet().stream()
                .filter(weight -> weight.getValue() > 0)
                .map(weight ->
                        Booking.name(weight.getKey()) + " " + Unit.percent(Math.round(1e4 * weight.getValue()) / 1e4))
                .collect(Collectors.joining(" + "));
        return choice.ultimate() == null
                ? weights
                : "an ultimate set at " + numbers.money(choice.ultimate()) + " (paid as " + weights + ")";
    }

    /** Some of a segment's origins, with each unbroken run as a range. */
    static String origins(List<String> some, List<String> all) {
        if (some.size() == all.size() && all.size() > 1) {
            return "All origins";
        }
        List<String> runs = new ArrayList<>();
        for (int first = 0; first < some.size(); ) {
            int start = all.indexOf(some.get(first)) - first;
            int end = first + 1;
            while (end < some.size() && all.get(start + end).equals(some.get(end))) {
                end++;
            }
            runs.add(Booking.name(some.get(first))
                    + (end - first == 1
                            ? ""
                            : (end - first == 2 ? " and " : " to ") + Booking.name(some.get(end - 1))));
            first = end;
        }
        return (some.size() == 1 ? "Origin " : "Origins ") + Words.list(runs);
    }
}
