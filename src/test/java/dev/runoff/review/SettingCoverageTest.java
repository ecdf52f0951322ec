package dev.runoff.review;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonTypeName;
import dev.runoff.adjustment.Adjustment;
import dev.runoff.forecast.FittedLayer;
import dev.runoff.model.ModelCatalog;
import dev.runoff.model.chainladder.ChainLadder;
import dev.runoff.model.consensus.ConsensusConstants;
import dev.runoff.triangle.CellLabel;
import dev.runoff.triangle.Grid;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Fails when a model or an adjustment gains a setting, until someone has decided how a roll-forward carries it. */
class SettingCoverageTest {
    /** These name an origin, an age, a diagonal or a year, and their model moves each. */
    private static final String CARRIED = """
            bootstrap expectedLossRatio expectedLossRatios
            bornhuetter-ferguson expectedLossRatio expectedLossRatios
            cape-cod benchmark
            cape-cod.benchmark lossRatio
            chain-ladder benchmark dropAbove dropBelow exclude excludeDiagonals factors steps tail
            chain-ladder.benchmark factors
            chain-ladder.steps development dropAbove dropBelow factor sigma
            chain-ladder.tail attachAt factor fitFrom fitTo periods
            credibility curve priorMean priorMeanSd priorSd varianceCurve
            credibility meanVarianceCorrelation pooledVariance predictionError
            credibility.curve basis
            credibility.varianceCurve basis
            cross-classified exclude shocks
            expected-loss expectedLossRatio expectedLossRatios
            frequency-severity exclude
            incremental-additive exclude excludeDiagonals
            inflation futureRates pastRates
            munich tail
            munich.tail attachAt factor fitFrom fitTo periods
            per-claim-closed poolFrom
            trend-family calendarBreaks developmentBreaks exclude originBreaks
            """;

    /** These mean the same at every valuation. */
    private static final String UNCHANGED = """
            bootstrap decay expectedLossRatioCv iterations method process seed simulations trend widening
            bornhuetter-ferguson expectedLossRatioCv iterations
            cape-cod decay trend
            cape-cod.benchmark tag volume weight
            chain-ladder.benchmark tag volume weight
            case-adequacy trend
            case-outstanding average lastPeriods
            chain-ladder average dropHigh dropLow lastPeriods lastSigma recency
            chain-ladder.steps average dropHigh dropLow lastPeriods note
            chain-ladder.tail curve decay note sigma standardError
            changing-settlement seed simulations
            consensus constants
            credibility observation varianceInertia weights
            credibility.curve priorCovariance priorMean
            credibility.varianceCurve priorCovariance priorMean
            cross-classified calendarSd correction criterion effects estimatePower power randomCalendar shape smooth structure
            frequency-severity frequencyStructure severityStructure shape
            growth-curve curve level maxMonths
            incremental-additive average dropHigh dropLow lastPeriods per
            munich.tail curve decay note sigma standardError
            on-level changes termMonths
            on-level.changes appliesTo change date
            per-claim-closed average lastPeriods
            settlement-rate curve
            trend-family futureTrend
            """;

    @Test
    void everySettingIsCarriedOrMeansTheSameNextTime() {
        Set<String> settings = new TreeSet<>();
        Stream.<Class<?>>concat(ModelCatalog.MODELS.stream(), Arrays.stream(Adjustment.class.getPermittedSubclasses()))
                .forEach(spec ->
                        addSettings(spec, spec.getAnnotation(JsonTypeName.class).value(), settings));

        assertThat(settings)
                .as("a new setting needs a rule in movedBy and a place in CARRIED, or a place in UNCHANGED")
                .contains("chain-ladder.tail.attachAt")
                .isSubsetOf(Stream.concat(names(CARRIED), names(UNCHANGED)).toList());
    }

    /** Each line has an owner, and then its settings. */
    private static Stream<String> names(String table) {
        return table.lines()
                .map(line -> line.split(" +", -1))
                .flatMap(words -> Arrays.stream(words).skip(1).map(word -> words[0] + "." + word));
    }

    /** A layer, a pattern and the consensus's constants are the same wherever they stand, and are not opened again. */
    private static void addSettings(Class<?> record, String owner, Set<String> settings) {
        for (RecordComponent component : record.getRecordComponents()) {
            Class<?> type = component.getGenericType() instanceof ParameterizedType list
                    ? (Class<?>) list.getActualTypeArguments()[0]
                    : component.getType();
            if (type == FittedLayer.class
                    || (type == ChainLadder.class && component.getName().equals("pattern"))) {
                continue;
            }
            settings.add(owner + "." + component.getName());
            if (type.isRecord()
                    && !Set.of(Grid.class, CellLabel.class, ConsensusConstants.class)
                            .contains(type)) {
                addSettings(type, owner + "." + component.getName(), settings);
            }
        }
    }
}
