package dev.runoff.table;

import static java.util.Comparator.comparing;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.runoff.Fixtures;
import dev.runoff.table.layout.Control;
import dev.runoff.triangle.Grid;
import dev.runoff.triangle.Measure;
import dev.runoff.triangle.TriangleSpec;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds random listings to a reference that works each cell out by itself, from all records of each claim. */
class RandomListingTest {
    private static final Map<String, Double> RATES = Map.of("EUR", 1.0, "USD", 0.875, "JPY", 0.0061);
    private static final int FIRST_YEAR = 2019;
    private static final double LARGE = 4000.005;

    private record Row(
            int claim,
            String line,
            LocalDate loss,
            LocalDate booked,
            String currency,
            String event,
            String type,
            double amount,
            double open) {
        String text() {
            return Stream.of("C" + claim, line, loss, booked, currency, event, type, amount, open)
                    .map(String::valueOf)
                    .collect(Collectors.joining(","));
        }

        double paid() {
            return type.equals("Pay") ? amount * RATES.get(currency) : 0;
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12})
    void claimsAreSplitAndCededAndEveryAmountIsAccountedFor(int seed) {
        Random random = new Random(seed);
        List<Row> rows = listing(random, seed == 1 ? 6000 : 150);
        LocalDate asOf = YearMonth.of(2024, 3 * (1 + random.nextInt(4))).atEndOfMonth();

        Imported imported = read(
                rows,
                asOf,
                "'claim': 'Claim', 'caseReserve': {'add': ['Open'], 'basis': 'cumulative'}, 'split': {'largeFrom': "
                        + LARGE + ", 'event': 'Event'}",
                ", 'treaties': [{'segments': ['Motor'], 'retention': 1000, 'limit': 2500, 'share': 0.25}]");

        Map<String, List<List<Row>>> claims = rows.stream()
                .filter(row -> !row.booked.isAfter(asOf) && !row.line.equals("Test"))
                .sorted(comparing(Row::booked))
                .collect(Collectors.groupingBy(Row::claim))
                .values()
                .stream()
                .collect(Collectors.groupingBy(claim -> claim.get(0).line + "/" + component(claim)));
        assertThat(Recipes.ids(imported)).containsExactlyInAnyOrderElementsOf(claims.keySet());
        for (Imported.Item item : imported.items()) {
            List<List<Row>> own = claims.get(item.id());
            check(item.triangle(), Measure.PAID, own, asOf, RandomListingTest::paid);
            check(item.triangle(), Measure.INCURRED, own, asOf, RandomListingTest::incurred);
            check(item.triangle(), Measure.REPORTED_COUNTS, own, asOf, claim -> 1);
            check(
                    item.triangle(),
                    Measure.CLOSED_COUNTS,
                    own,
                    asOf,
                    claim -> claim.get(claim.size() - 1).open == 0 ? 1 : 0);
            assertThat(item.ceded() != null).isEqualTo(item.id().startsWith("Motor"));
            if (item.ceded() != null) {
                check(item.ceded().triangle(), Measure.PAID, own, asOf, claim -> ceded(paid(claim)));
                check(item.ceded().triangle(), Measure.INCURRED, own, asOf, claim -> ceded(incurred(claim)));
            }
        }
        double paid = Recipes.latest(imported, Measure.PAID);
        check(imported.controls().get(0), rows.stream().mapToDouble(Row::amount).sum(), paid);
        check(
                imported.controls().get(1),
                rows.stream().mapToDouble(Row::open).sum(),
                Recipes.latest(imported, Measure.INCURRED) - paid);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
    void recordsWithoutClaimsLoseNothingAndEachCauseHasItsOwnSum(int seed) {
        List<Row> rows = listing(new Random(seed), 150);
        LocalDate asOf = LocalDate.of(2023, 12, 31);

        Imported imported = read(rows, asOf, "'originMonths': " + (seed % 2 == 0 ? 3 : 12), "");

        Control control = imported.controls().get(0);
        check(control, rows.stream().mapToDouble(Row::amount).sum(), Recipes.latest(imported, Measure.PAID));
        Map<String, Double> causes = rows.stream()
                .collect(Collectors.groupingBy(
                        row -> !row.type.equals("Pay")
                                ? "filtered"
                                : row.line.equals("Test")
                                        ? "leave-out"
                                        : row.booked.isAfter(asOf) ? "after-valuation" : "conversion",
                        Collectors.summingDouble(row -> row.line.equals("Test") || row.booked.isAfter(asOf)
                                ? row.amount
                                : row.amount - row.paid())));
        assertThat(control.leftOut())
                .hasSize(4)
                .allSatisfy(part -> assertThat(part.amount()).isCloseTo(causes.get(part.cause()), within(1e-6)));
    }

    private static Imported read(List<Row> rows, LocalDate asOf, String ofSource, String ofRecipe) {
        return Recipes.read(
                "{'asOf': '" + asOf
                        + "', 'leaveOut': ['Test'], 'sources': [{'origin': 'Loss', 'valuation': 'Booked', 'groupBy': ['Line'],"
                        + "'paid': {'add': ['Amount'], 'basis': 'incremental', 'where': {'Type': ['Pay']}},"
                        + "'currency': {'column': 'Currency', 'rates': "
                        + Fixtures.text(RATES).replace('"', '\'') + "}, " + ofSource + "}]" + ofRecipe + "}",
                "claims.csv",
                rows.stream()
                        .map(Row::text)
                        .collect(Collectors.joining(
                                "|", "Claim,Line,Loss,Booked,Currency,Event,Type,Amount,Open|", "")));
    }

    /** In no order, and with no two records of a claim on one day. */
    private static List<Row> listing(Random random, int claims) {
        List<Row> rows = new ArrayList<>();
        for (int claim = 0; claim < claims; claim++) {
            String line = List.of("Motor", "Motor", "Fire", "Test").get(random.nextInt(4));
            String currency = List.of("EUR", "USD", "JPY").get(random.nextInt(3));
            String event = random.nextInt(10) == 0 ? "Storm" : "";
            LocalDate loss = LocalDate.of(FIRST_YEAR, 1, 2).plusDays(random.nextInt(6 * 365));
            LocalDate booked = loss;
            for (int record = 0, records = 1 + random.nextInt(7); record < records; record++) {
                booked = booked.plusDays(1 + random.nextInt(250));
                rows.add(new Row(
                        claim,
                        line,
                        loss,
                        booked,
                        currency,
                        event,
                        record > 0 && random.nextInt(6) == 0 ? "Fee" : "Pay",
                        (random.nextInt(150_000) - 20_000) / 100.0,
                        random.nextInt(4) == 0 ? 0 : random.nextInt(300_000) / 100.0));
            }
        }
        Collections.shuffle(rows, random);
        return rows;
    }

    private static void check(
            TriangleSpec triangle,
            Measure measure,
            List<List<Row>> claims,
            LocalDate asOf,
            ToDoubleFunction<List<Row>> figure) {
        Grid grid = triangle.grid(measure);
        for (int row = 0; row < grid.height(); row++) {
            int year = Integer.parseInt(triangle.origins().get(row));
            for (int column = 0; column < grid.width(); column++) {
                LocalDate end = YearMonth.of(year + column, asOf.getMonth()).atEndOfMonth();
                double expected = claims.stream()
                        .filter(claim -> claim.get(0).loss.getYear() == year
                                && !claim.get(0).booked.isAfter(end))
                        .mapToDouble(claim -> figure.applyAsDouble(claim.stream()
                                .filter(record -> !record.booked.isAfter(end))
                                .toList()))
                        .sum();
                assertThat(grid.at(row, column)).isCloseTo(end.isAfter(asOf) ? Double.NaN : expected, within(1e-6));
            }
        }
    }

    private static void check(Control control, double inFile, double inTriangles) {
        assertThat(control.inFile()).isCloseTo(inFile, within(1e-5));
        assertThat(control.inTriangles()).isCloseTo(inTriangles, within(1e-5));
        assertThat(control.leftOut().stream()
                        .mapToDouble(Control.LeftOut::amount)
                        .sum())
                .isCloseTo(inFile - inTriangles, within(1e-5));
        assertThat(control.leftOut()).extracting(Control.LeftOut::cause).doesNotContain("other");
    }

    private static String component(List<Row> claim) {
        boolean isLarge = IntStream.rangeClosed(1, claim.size())
                .anyMatch(records -> incurred(claim.subList(0, records)) >= LARGE);
        return !claim.get(0).event.isEmpty() ? "events" : isLarge ? "large" : "attritional";
    }

    private static double paid(List<Row> claim) {
        return claim.stream().mapToDouble(Row::paid).sum();
    }

    private static double incurred(List<Row> claim) {
        Row last = claim.get(claim.size() - 1);
        return paid(claim) + last.open * RATES.get(last.currency);
    }

    private static double ceded(double gross) {
        double layer = gross <= 1000 ? 0 : gross >= 3500 ? 2500 : gross - 1000;
        return layer + (gross - layer) / 4;
    }
}
