package dev.runoff.estimate;

import static dev.runoff.Fixtures.estimate;
import static dev.runoff.Fixtures.triangle;
import static dev.runoff.Fixtures.warningCodes;
import static org.assertj.core.api.Assertions.assertThat;

import dev.runoff.Fixtures;
import dev.runoff.triangle.TriangleSpec;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SlipWarningsTest {
    private static final List<String> SLIPS = List.of(
            "quiet-diagonals",
            "lone-movement",
            "no-future-cells",
            "basis-doubtful",
            "origins-behind-valuation",
            "labels-suggest-other-periods",
            "prior-far-from-data");
    private static final String CHAIN_LADDER = "{'type':'chain-ladder'}";
    private static final String SOUND = "'basis':'cumulative','values':[[100,150,165],[110,168],[120]]";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        incremental | [[9,5,2],[8,4],[7]]                                 |                          |
        incremental | [[9,5,2],[8,4,3],[7,5,1]]                           | no-future-cells          | projection
        cumulative  | [[null,8,9],[4,7,8],[6,10,11]]                      | no-future-cells          | set asOf
        cumulative  | [[5,8],[4,7],[6]]                                   |                          |
        incremental | [[9,5,2],[8,4,0],[7,0,0]]                           | quiet-diagonals          | 2 diagonals
        cumulative  | [[5,8,9],[4,7,0],[6,0,0]]                           | quiet-diagonals          | 2 diagonals
        cumulative  | [[5,8,9],[4,7,7],[6,6,6]]                           | quiet-diagonals          | 2 diagonals
        incremental | [[9,5,2,0],[8,4,0],[7,3]]                           | lone-movement            | origin 3, age 2
        incremental | [[9,5,2,0,0,0],[8,4,0,0,0],[7,0,0,3]]               | lone-movement            | origin 3, age 4
        cumulative  | [[5,8,9],[4,7],[6,8]]                               | origins-behind-valuation | origin 3, age 2
        cumulative  | [[6],[4,7],[5,8,9]]                                 | origins-behind-valuation | oldest first
        incremental | [[4,6,7,8,9],[3,6,8,9],[4,7,8],[5,7],[4]]           | basis-doubtful           | as cumulative
        cumulative  | [[9,6,4,2,1],[8,6,3,2],[9,5,3],[7,5],[8]]           | basis-doubtful           | as incremental
        """)
    void amountsThatLookLikeASlipAreNamed(String basis, String values, String code, String words) {
        assertSlip(estimate(triangle("{'basis':'" + basis + "','values':" + values + "}"), CHAIN_LADDER), code, words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
        'origins':['2023/2024','2024/2025','2025/2026'],'developments':[0,12,24] |
        'origins':['2024Q4','2025Q1','2025Q2'],'originMonths':3                  |
        'origins':['2024Q4','2025Q1','2025Q2']                                   | set originMonths
        'developments':[3,6,9]                                                   | set developmentMonths
        'developments':[6,18,30]                                                 | set firstAgeMonths
        """)
    void labelsThatContradictADefaultPeriodAreNamed(String fields, String words) {
        assertSlip(
                estimate(triangle("{" + SOUND + "," + fields + "}"), CHAIN_LADDER),
                "labels-suggest-other-periods",
                words);
    }

    @ParameterizedTest
    @CsvSource({"250, 0.7,", "0.25, 0.7, same units", "250, 70, 0.65"})
    void aPriorInOtherUnitsIsNamed(double premium, double lossRatio, String words) {
        assertSlip(
                estimate(
                        triangle("{" + SOUND + ",'exposure':" + List.of(premium, premium, premium) + "}"),
                        "{'type':'bornhuetter-ferguson','expectedLossRatio':" + lossRatio + "}"),
                "prior-far-from-data",
                words);
    }

    /** Without words, the estimate must have none of these warnings. */
    private static void assertSlip(Estimate estimate, String code, String words) {
        assertThat(warningCodes(estimate))
                .filteredOn(SLIPS::contains)
                .isEqualTo(words == null ? List.of() : List.of(code));
        assertThat(estimate.warnings())
                .filteredOn(warning -> SLIPS.contains(warning.code()))
                .allSatisfy(warning -> assertThat(warning.message()).contains(words));
    }

    @Test
    void aSparseTriangleOfLargeClaimsMayHaveAQuietDiagonal() {
        TriangleSpec sparse =
                Fixtures.triangle("{'basis':'incremental','values':[[0,900,0,400,0],[0,0,700,0],[500,0,0],[0,0],[0]]}");

        assertThat(Fixtures.warningCodes(Fixtures.estimate(sparse, "{'type':'chain-ladder'}")))
                .doesNotContain("quiet-diagonals");
    }
}
