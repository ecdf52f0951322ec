package dev.runoff.analysis.exhibits;

import static org.assertj.core.api.Assertions.assertThat;

import dev.runoff.Fixtures;
import dev.runoff.adjustment.CaseAdequacy;
import dev.runoff.adjustment.SettlementRate;
import dev.runoff.analysis.exhibits.Shift.Subject;
import dev.runoff.findings.Warning;
import dev.runoff.forecast.FittedLayer;
import dev.runoff.forecast.ModelSpec;
import dev.runoff.model.chainladder.ChainLadder;
import dev.runoff.triangle.Triangle;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClaimsHandlingTest {
    private static final int BOOKS = 100;

    @ParameterizedTest
    @CsvSource({
        // claims a year, inflation, with counts
        "150, 0, true",
        "1000, 0, true",
        "1000, 0.08, true",
        "150, 0.08, false",
        "1000, 0, false",
        "1000, 0.08, false"
    })
    void steadyBooksRarelyRaiseEither(int claims, double inflation, boolean counted) {
        List<Shift> found = found(HandledBook.steady(claims, inflation), counted);
        assertThat(found).hasSizeLessThanOrEqualTo(BOOKS / 10);
    }

    @ParameterizedTest
    @CsvSource({
        // strength, speed, diagonals, inflation, with counts
        "1.3, 1, 1, 0, true", "1.3, 1, 2, 0.08, true", "0.7, 1, 3, 0.08, true", "1.3, 1, 2, 0.08, false",
                "0.7, 1, 1, 0, false",
        "1, 1.3, 1, 0, true", "1, 1.3, 3, 0.08, true", "1, 0.7, 2, 0.08, true", "1, 1.3, 2, 0.08, false",
                "1, 0.7, 2, 0, false"
    })
    void aShiftOfThirtyPercentIsFoundAndNotTakenForTheOther(
            double strength, double speed, int diagonals, double inflation, boolean counted) {
        Subject subject = speed == 1 ? Subject.CASE_STRENGTH : Subject.SETTLEMENT;
        Map<Boolean, List<Shift>> found =
                found(HandledBook.steady(1000, inflation).shifted(strength, speed, diagonals), counted).stream()
                        .collect(Collectors.partitioningBy(shift -> shift.name() == subject));
        List<Shift> right = found.get(true);

        assertThat(right).hasSizeGreaterThanOrEqualTo(BOOKS * 8 / 10);
        assertThat(found.get(false)).hasSizeLessThanOrEqualTo(BOOKS / 10);
        assertThat(right.stream().filter(shift -> shift.diagonals() == diagonals))
                .hasSizeGreaterThan(BOOKS * 2 / 3);
        // Claims close at different rates, so the book's speed changes by somewhat less than each claim's.
        assertThat(right.stream().mapToDouble(Shift::size).average().orElseThrow() / (strength * speed - 1))
                .isBetween(speed == 1 ? 0.95 : 0.65, 1.05);
    }

    @Test
    void theCautionNamesThePeriodTheSizeTheBiasAndTheCure() {
        assertThat(handling(1.3, 1).warnings())
                .singleElement()
                .extracting(Warning::message)
                .asString()
                .containsPattern("about (2[6-9]|3[0-4])% stronger on the latest 2 diagonals \\(from 2024-12-31\\)")
                .contains("Methods on incurred amounts", "too high", "case-adequacy");
        assertThat(handling(1, 0.7).warnings())
                .singleElement()
                .extracting(Warning::message)
                .asString()
                .contains("more slowly", "Methods on paid amounts", "too low", "settlement-rate");
    }

    @ParameterizedTest
    @CsvSource({"1.3, 1, incurred", "0.7, 1, incurred", "1, 1.3, paid", "1, 0.7, paid"})
    void theChainLadderErrsInTheDirectionThatTheCautionNames(double strength, double speed, String layer) {
        String model = "{'type': 'chain-ladder', 'layer': '" + layer.replace("paid", "values") + "'}";
        HandledBook steady = HandledBook.steady(4000, 0);
        double sound = Fixtures.estimate(steady.draw(1), model).total().ultimate();
        double biased = Fixtures.estimate(steady.shifted(strength, speed, 2).draw(1), model)
                .total()
                .ultimate();

        assertThat(handling(strength, speed).warnings().get(0).message())
                .contains("on " + layer + " amounts", biased > sound ? "too high" : "too low");
    }

    @Test
    void aMethodGetsOnlyTheCautionsThatConcernIt() {
        ClaimsHandling both = handling(1.4, 1.3);
        ModelSpec incurred = ChainLadder.PLAIN.withLayer(FittedLayer.INCURRED);

        assertThat(both.warningsFor(ChainLadder.PLAIN, null))
                .extracting(Warning::code)
                .containsExactly("settlement-shift");
        assertThat(both.warningsFor(incurred, null)).extracting(Warning::code).containsExactly("case-strength-shift");
        assertThat(both.warningsFor(Fixtures.model("{'type': 'munich'}"), null)).hasSize(2);
        assertThat(both.warningsFor(Fixtures.model("{'type': 'expected-loss', 'expectedLossRatio': 0.7}"), null))
                .isEmpty();
        assertThat(both.warningsFor(incurred, List.of(new CaseAdequacy(0.0)))).isEmpty();
        assertThat(both.warningsFor(
                        ChainLadder.PLAIN, List.of(new SettlementRate(SettlementRate.Interpolation.LINEAR))))
                .isEmpty();
    }

    @Test
    void aLongQuarterlyBookIsNoMoreOftenAccused() {
        List<Shift> found = IntStream.range(0, 50)
                .mapToObj(new HandledBook(40, 150, 0.02, 1, 1, 0)::draw)
                .flatMap(spec -> ClaimsHandling.of(Triangle.of(spec.withOriginMonths(3))).shifts().stream())
                .filter(Shift::found)
                .toList();

        assertThat(found).hasSizeLessThanOrEqualTo(5);
    }

    private static ClaimsHandling handling(double strength, double speed) {
        return ClaimsHandling.of(Triangle.of(HandledBook.steady(4000, 0)
                .shifted(strength, speed, 2)
                .draw(1)
                .withValuation(LocalDate.of(2025, 12, 31))));
    }

    private static List<Shift> found(HandledBook book, boolean counted) {
        return IntStream.range(0, BOOKS)
                .mapToObj(book::draw)
                .map(spec -> counted ? spec : spec.withReportedCounts(null).withClosedCounts(null))
                .flatMap(spec -> ClaimsHandling.of(Triangle.of(spec)).shifts().stream())
                .filter(Shift::found)
                .toList();
    }
}
