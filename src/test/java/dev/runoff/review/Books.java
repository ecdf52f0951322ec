package dev.runoff.review;

import static dev.runoff.Fixtures.MAPPER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.runoff.Fixtures;
import dev.runoff.analysis.Admission;
import dev.runoff.numeric.RandomDraws;
import dev.runoff.review.answer.Review;
import dev.runoff.review.request.ReviewRequest;
import dev.runoff.review.request.ReviewWarning;
import dev.runoff.review.request.RollForwardRequest;
import dev.runoff.work.Limits;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Triangles cut from a known development in continuous time, and reviews of them. */
final class Books {
    static final int FIRST_YEAR = 2016;

    /** All development ends at this age. */
    private static final double SETTLED_MONTHS = 84;

    private Books() {}

    /** The amount to date of the origin period that starts so many months after January of the first year. */
    interface Development {
        double at(int start, int ageMonths);
    }

    static double paidShare(int ageMonths) {
        return 1 - Math.pow(Math.max(0, 1 - ageMonths / SETTLED_MONTHS), 3);
    }

    static double incurredShare(int ageMonths) {
        return 1 - Math.pow(Math.max(0, 1 - ageMonths / SETTLED_MONTHS), 6);
    }

    static double ultimate(int start) {
        return 1000 + 5.0 * start;
    }

    /** Yearly data that follow the pattern exactly, so many months after the start of the first year. */
    static ObjectNode exact(int valuationMonths) {
        return exact(valuationMonths, 12, 12);
    }

    static ObjectNode exact(int valuationMonths, int originMonths, int developmentMonths) {
        return triangle(
                valuationMonths,
                originMonths,
                developmentMonths,
                (start, age) -> ultimate(start) * paidShare(age),
                (start, age) -> ultimate(start) * incurredShare(age));
    }

    static ObjectNode noisy(int seed, int valuationMonths) {
        return noisy(seed, valuationMonths, 12, 12);
    }

    /** Random monthly amounts around the pattern. One seed tells one history at every valuation and on every mesh. */
    static ObjectNode noisy(int seed, int valuationMonths, int originMonths, int developmentMonths) {
        Development paid = (start, age) -> {
            RandomDraws draws = new RandomDraws(seed, start);
            return IntStream.range(0, age)
                    .mapToDouble(month ->
                            ultimate(start) * (paidShare(month + 1) - paidShare(month) + 1e-4) * draws.gamma(2) / 2)
                    .sum();
        };
        Development incurred = (start, age) -> paid.at(start, age)
                + ultimate(start)
                        * (incurredShare(age) - paidShare(age) + 0.002)
                        * (0.8 + 0.4 * new RandomDraws(seed + 1000L, 1000L * start + age).uniform());
        return triangle(valuationMonths, originMonths, developmentMonths, paid, incurred);
    }

    static ObjectNode triangle(
            int valuationMonths, int originMonths, int developmentMonths, Development paid, Development incurred) {
        int firstAge = (valuationMonths - 1) % developmentMonths + 1;
        ObjectNode triangle = MAPPER.createObjectNode()
                .put("basis", "cumulative")
                .put("originMonths", originMonths)
                .put("developmentMonths", developmentMonths)
                .put("firstAgeMonths", firstAge)
                .put(
                        "valuation",
                        YearMonth.of(FIRST_YEAR, 1)
                                .plusMonths(valuationMonths - 1)
                                .atEndOfMonth()
                                .toString());
        for (int age = firstAge; age <= valuationMonths; age += developmentMonths) {
            triangle.withArray("developments").add(Integer.toString(age));
        }
        for (int start = 0; start < valuationMonths; start += originMonths) {
            triangle.withArray("origins")
                    .add((FIRST_YEAR + start / 12) + (originMonths == 12 ? "" : "M" + (start % 12 + 1)));
            triangle.withArray("exposure").add(ultimate(start) / 0.7);
            ArrayNode paidRow = triangle.withArray("values").addArray();
            ArrayNode incurredRow = triangle.withArray("incurred").addArray();
            for (int age = firstAge; start + age <= valuationMonths; age += developmentMonths) {
                paidRow.add(paid.at(start, age));
                incurredRow.add(incurred.at(start, age));
            }
        }
        return triangle;
    }

    /** A rolling window: the oldest origin goes, and with it the last column. */
    static ObjectNode withoutOldest(ObjectNode triangle) {
        ObjectNode cut = triangle.deepCopy();
        List.of("origins", "exposure", "values", "incurred")
                .forEach(field -> cut.withArray(field).remove(0));
        ArrayNode ages = cut.withArray("developments");
        while (ages.size() > cut.get("values").get(0).size()) {
            ages.remove(ages.size() - 1);
        }
        return cut;
    }

    /** A segment, with further fields such as "'selections': []". */
    static String segment(String id, JsonNode triangle, String... fields) {
        return "{'id':'" + id + "','triangle':" + triangle
                + Arrays.stream(fields).map(field -> "," + field).collect(Collectors.joining()) + "}";
    }

    /** A review's request, with the fields that stand beside its segments. */
    static String book(String fields, String... segments) {
        return "{" + fields + (fields.isEmpty() ? "" : ",") + "'segments':[" + String.join(",", segments) + "]}";
    }

    static String only(String model) {
        return "'methods':[{'name':'M','model':" + model + "}]";
    }

    static String after(String previous, String request) {
        return "{'previous':" + previous + "," + request.substring(1);
    }

    static Review review(String request) {
        return review(Fixtures.READER.read(Fixtures.json(request), ReviewRequest.class));
    }

    static Review review(ReviewRequest request) {
        Admission.check(new ReviewJob(request), Limits.DEFAULT);
        return new ReviewJob(request).compute(Fixtures.ESTIMATOR);
    }

    /** The answer as a client would post it back. */
    static ReviewRequest rollForward(String previous, String... items) {
        RollForwardJob request = new RollForwardJob(Fixtures.READER.read(
                Fixtures.json("{'previous':" + previous + ",'items':[" + String.join(",", items) + "]}"),
                RollForwardRequest.class));
        Admission.check(request, Limits.DEFAULT);
        return Fixtures.READER.read(MAPPER.writeValueAsBytes(request.compute(Fixtures.ESTIMATOR)), ReviewRequest.class);
    }

    static List<String> codes(List<ReviewWarning> warnings) {
        return warnings.stream().map(ReviewWarning::code).toList();
    }

    static <T> double sum(List<T> parts, ToDoubleFunction<T> figure) {
        return parts.stream().mapToDouble(figure).sum();
    }

    static void assertClose(double actual, double expected) {
        assertThat(actual).isCloseTo(expected, within(1e-9 * Math.abs(expected) + 1e-7));
    }
}
