package dev.runoff.web.limits;

import static org.assertj.core.api.Assertions.assertThat;

import dev.runoff.work.Limits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;

class SettingsTest {
    private final ApplicationContextRunner runner =
            new ApplicationContextRunner().withUserConfiguration(LimitConfiguration.class);

    @Test
    void anUnsetLimitKeepsItsDefault() {
        runner.run(context -> assertThat(context.getBean(Limits.class)).isEqualTo(Limits.DEFAULT));
    }

    @Test
    void theDefaultMemoryFitsAHeapOf512MegabytesAndShrinksWithASmallerOne() {
        LimitSettings unset = new LimitSettings(
                null, null, null, null, null, null, null, null, null, null, null, null, null, null, null);

        assertThat(unset.limits(HeapShares.of(614L << 20))).isEqualTo(Limits.DEFAULT);
        assertThat(unset.limits(HeapShares.of(494L << 20))).isEqualTo(Limits.DEFAULT.withReviewBytes(40_516_970));
        assertThat(unset.limits(HeapShares.of(256L << 20)).memoryBytes() >> 20).isEqualTo(109);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "limits.period=5",
                "limits.periods=0",
                "limits.body-bytes=0",
                "limits.memory-bytes=100TB",
                "limits.deadline=0s",
                "capacity.threads=0",
                "capacity.queue=-1"
            })
    void aSettingThatCannotWorkStopsTheStart(String setting) {
        runner.withPropertyValues("runoff." + setting)
                .run(context -> assertThat(context).hasFailed());
    }
}
