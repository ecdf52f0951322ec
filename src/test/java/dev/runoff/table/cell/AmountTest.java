package dev.runoff.table.cell;

import static org.assertj.core.api.Assertions.assertThat;

import dev.runoff.recipe.DecimalMark;
import dev.runoff.table.source.CellBytes;
import dev.runoff.table.source.SourceRow;
import dev.runoff.work.Limits;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AmountTest {
    @ParameterizedTest
    @ValueSource(strings = {"POINT", "COMMA"})
    void theQuickReadingAgreesWithTheFullOneWheneverItAnswers(DecimalMark mark) {
        Random random = new Random(3);
        AmountReader full = new AmountReader(new WritingConvention<>("decimal", mark), false, Limits.DEFAULT);
        int answered = 0;
        for (int trial = 0; trial < 50_000; trial++) {
            String text = random.ints(1 + random.nextInt(10), 0, 13)
                    .mapToObj(k -> "0123456789.,-".substring(k, k + 1))
                    .collect(Collectors.joining());
            Amount quick = new Amount();
            if (quick.parse(new CellBytes().set(text), mark)) {
                answered++;
                assertThat(quick.exact().number())
                        .as(text)
                        .isEqualByComparingTo(
                                full.read(SourceRow.ofText(1, text), 0).number());
            }
        }
        assertThat(answered).isGreaterThan(10_000);
    }

    @Test
    void sumsOfCentsStayExact() {
        Random random = new Random(4);
        long cents = 0;
        double sum = 0;
        for (int k = 0; k < 100_000; k++) {
            long step = random.nextLong(-9_000_000_000L, 10_000_000_000L) / (long) Math.pow(10, random.nextInt(10));
            cents += step;
            sum = Decimals.plus(sum, step / 100.0);
        }
        assertThat(sum).isEqualTo(cents / 100.0);
    }
}
