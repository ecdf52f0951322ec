package dev.runoff.report.workings;

import static org.assertj.core.api.Assertions.assertThat;

import dev.runoff.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class SettingWordsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {'tail': {'factor': 1.04}} | {'tail': {'factor': 1.06}} | tail factor from 1.04 to 1.06
            {'expectedLossRatio': 0.68} | {'expectedLossRatio': 0.725} | expected loss ratio from 68% to 72.5%
            {'expectedLossRatio': 430.0} | {'expectedLossRatio': 437.6} | expected loss ratio from 430 to 437.6
            {} | {'pattern': {'lastPeriods': 5}} | pattern last periods set to 5
            {'dropHigh': 1, 'note': 'a'} | {'note': 'b'} | drop high no longer set (was 1)
            {'type': 'cape-cod', 'decay': 0.8} | {'type': 'munich'} | changed from cape-cod (decay 0.8) to munich
            {'steps': [{'development': '12', 'factor': 1.5}]} | {'steps': [{'development': '12', 'factor': 1.6}]} | steps (12) factor from 1.5 to 1.6
            {} | {'exclude': [{'origin': '2021', 'development': '12'}]} | exclude: added (origin 2021, development 12)
            {'adjustments': [{'type': 'case-adequacy', 'trend': 0.04}]} | {} | adjustments: removed case-adequacy (trend 4%)
            {'adjustments': [{'type': 'a'}, {'type': 'b'}]} | {'adjustments': [{'type': 'b'}, {'type': 'a'}]} | adjustments in another order
            {'rates': [0.01, 0.02, 0.03, 0.04]} | {'rates': [0.01, 0.025, 0.03, 0.04]} | rates: entry 2 from 2% to 2.5%
            {'includeUnearned': false} | {'includeUnearned': true} | include unearned from no to yes
            """)
    void aDifferenceIsOnePhrase(String before, String after, String phrase) {
        assertThat(SettingWords.between("", tree(before), tree(after))).containsExactly(phrase);
    }

    @Test
    void aNewNoteIsNoNewSetting() {
        assertThat(SettingWords.between(
                        "",
                        tree("{'steps': [{'development': '12', 'factor': 1.5}]}"),
                        tree("{'steps': [{'development': '12', 'factor': 1.5, 'note': 'Checked'}]}")))
                .isEmpty();
    }

    private static JsonNode tree(String json) {
        return Fixtures.MAPPER.readTree(Fixtures.json(json));
    }
}
