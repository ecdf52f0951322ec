package dev.runoff.adjustment;

import static dev.runoff.Fixtures.triangle;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.runoff.Fixtures;
import dev.runoff.findings.Warnings;
import dev.runoff.numeric.Vectors;
import dev.runoff.triangle.Triangle;
import dev.runoff.triangle.TriangleSpec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ChangesInForceTest {
    private static final TriangleSpec BOOK =
            triangle("{'basis':'cumulative','valuation':'2025-12-31','exposure':[1,1,1],'values':[[1,2,3],[1,2],[1]]}");

    private static double[] factors(TriangleSpec book, String changes) {
        OnLevel onLevel = (OnLevel) Fixtures.READER.read(
                Fixtures.json("{'type':'on-level','termMonths':18,'changes':[" + changes + "]}"), Adjustment.class);
        return Vectors.of(onLevel.apply(Triangle.of(book), "", new Warnings())
                .triangle()
                .spec()
                .exposure());
    }

    @Test
    void aChangeInForceSplitsItsYearByTime() {
        assertThat(factors(BOOK, "{'date':'2024-04-01','change':0.2,'appliesTo':'policies-in-force'}"))
                .containsExactly(new double[] {1.2, 1.2 / 1.15, 1}, within(1e-12));
    }

    @Test
    void benefitsThatRiseWithTheRatesChangeNothing() {
        assertThat(
                        factors(
                                BOOK,
                                "{'date':'2024-04-01','change':0.2,'appliesTo':'policies-in-force'},{'date':'2024-04-01','change':0.2,'appliesTo':'benefits'}"))
                .containsExactly(new double[] {1, 1, 1}, within(1e-12));
    }

    /** Policies are written on a fine grid, and each earns on another. Times are months from the start of 2023. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void bothKindsTogetherAgreeWithASumOverPolicies(boolean underwriting) {
        double[] premiums = new double[3];
        double[] exposures = new double[3];
        for (int policy = 0; policy < 54 * 20; policy++) {
            double written = -18 + (policy + 0.5) / 20;
            for (int moment = 0; moment < 18 * 40; moment++) {
                double earned = written + (moment + 0.5) / 40;
                int origin = (int) Math.floor((underwriting ? written : earned) / 12);
                if (origin >= 0 && origin < 3) {
                    exposures[origin]++;
                    premiums[origin] += (written > 6 ? 1.3 : 1) * (written > 20 ? 0.9 : 1) * (earned > 15 ? 1.2 : 1);
                }
            }
        }

        assertThat(
                        factors(
                                underwriting ? triangle(BOOK, "'policyMonths':18") : BOOK,
                                "{'date':'2023-07-01','change':0.3},{'date':'2024-09-01','change':-0.1},{'date':'2024-04-01','change':0.2,'appliesTo':'policies-in-force'}"))
                .containsExactly(
                        Vectors.of(3, origin -> 1.3 * 0.9 * 1.2 * exposures[origin] / premiums[origin]), within(1e-5));
    }
}
