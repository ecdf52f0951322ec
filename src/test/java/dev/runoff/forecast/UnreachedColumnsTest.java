package dev.runoff.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class UnreachedColumnsTest {
    @Test
    void theTailOfTheShorterFitFallsInTheColumnsPutBack() {
        UnreachedColumns map = new UnreachedColumns(1, 3, new double[] {0.5, 0.3, 0.15, 0.05});
        double[][] source = {{7, 100}};
        CellSum sum = CellSum.withMoments();
        sum.add(0, 2, 2);
        sum.add(0, 3, 1);

        assertThat(map.means(source)[0]).containsExactly(new double[] {7, 50, 30, 20}, within(1e-9));
        assertThat(map.inSource(sum).of(source)).isCloseTo(80, within(1e-9));
        assertThat(map.tailTiming(0)).containsExactly(new double[] {0.75, 0.25}, within(1e-9));
    }
}
