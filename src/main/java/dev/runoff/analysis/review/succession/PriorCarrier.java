package dev.runoff.analysis.review.succession;

import dev.runoff.findings.Warnings;
import dev.runoff.model.credibility.Credibility;
import dev.runoff.problem.Words;
import dev.runoff.triangle.Grid;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Carries the credibility model's priors, which have an entry for each column. */
record PriorCarrier(AgeMapping ages, Warnings warnings) {
    private static final List<String> LISTS = List.of("priorSd", "priorMean", "priorMeanSd");
    private static final List<String> CURVES = List.of("curve", "varianceCurve");
    private static final List<String> NEEDING_PRIORS =
            List.of("pooledVariance", "predictionError", "meanVarianceCorrelation");

    Credibility carry(Credibility model) {
        if (Stream.concat(LISTS.stream(), CURVES.stream())
                .allMatch(prior -> RecordFields.get(model, prior, Object.class) == null)) {
            return model;
        }
        if (!ages.keepsAges() || ages.today().ageMonths(0) != ages.before().ageMonths(0)) {
            return withoutPriors(model);
        }
        int added = ages.today().ages() - ages.before().ages();
        if (added == 0) {
            return model;
        }
        Credibility carried = model;
        for (String list : LISTS) {
            carried = RecordFields.changeList(carried, list, Double.class, entries -> resized(entries, added));
        }
        if (added > 0) {
            warnings.add(
                    "setting-extended",
                    "The priors had no entry for ages "
                            + Words.list(ages.today()
                                    .developmentLabels()
                                    .subList(ages.before().ages(), ages.today().ages()))
                            + ", which repeat those of the column before. Give them their own.");
        }
        for (String curve : CURVES) {
            carried = RecordFields.change(
                    carried,
                    curve,
                    Record.class,
                    setting -> RecordFields.change(
                            setting,
                            "basis",
                            Grid.class,
                            basis -> new Grid(
                                    resized(Arrays.asList(basis.rows()), added).toArray(double[][]::new))));
        }
        return carried;
    }

    private Credibility withoutPriors(Credibility model) {
        warnings.add(
                ModelCarrier.PRIORS_LOST,
                "The priors were for columns of other ages, so they were left out with the settings that"
                        + " need them, and the model rests on the data alone. Give priors for today's columns.");
        Credibility bare = model;
        for (String setting :
                Stream.of(LISTS, CURVES, NEEDING_PRIORS).flatMap(List::stream).toList()) {
            bare = RecordFields.with(bare, setting, null);
        }
        return bare;
    }

    private static <T> List<T> resized(List<T> entries, int added) {
        return entries.isEmpty()
                ? entries
                : IntStream.range(0, Math.max(0, entries.size() + added))
                        .mapToObj(k -> entries.get(Math.min(k, entries.size() - 1)))
                        .toList();
    }
}
