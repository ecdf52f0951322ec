package dev.runoff.model.credibility;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonTypeName;
import dev.runoff.findings.Findings;
import dev.runoff.findings.Sections;
import dev.runoff.forecast.DataNeed;
import dev.runoff.forecast.Fit;
import dev.runoff.forecast.FittedLayer;
import dev.runoff.forecast.ModelSpec;
import dev.runoff.forecast.Options;
import dev.runoff.forecast.move.Move;
import dev.runoff.numeric.Vectors;
import dev.runoff.problem.Kebab;
import dev.runoff.triangle.Extent;
import dev.runoff.triangle.Grid;
import dev.runoff.triangle.GridExample;
import dev.runoff.triangle.Triangle;
import dev.runoff.work.Cost;
import io.soabase.recordbuilder.core.RecordBuilder;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.Valid;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.PositiveOrZero;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

@JsonTypeName("credibility")
@Sections(CredibilityResult.class)
@Schema(
        description = "Blends a prior for each column with its data, and shows each origin's"
                + " distribution narrowing over time. Priors have one entry for each column,"
                + " or for each link ratio under log-factors.")
@RecordBuilder
public record Credibility(
        @Schema(
                description =
                        "What is normal within a column: the increment per unit of exposure, or the logged link ratio.",
                defaultValue = "increments")
        Observation observation,

        @Schema(description = "The prior standard deviation of one observation. Without it, each column's own is used.")
        @Nullable
        List<@Positive Double> priorSd,

        @Schema(description = "The prior mean of each column. Without it, each column's average is used.") @Nullable
        List<Double> priorMean,

        @Schema(description = "The standard deviation of each prior mean; needed with priorMean.") @Nullable
        List<@PositiveOrZero Double> priorMeanSd,

        @Schema(description = "Makes the columns' means a combination of a few coefficients, in place of priorMean.")
        @Valid
        @Nullable
        Curve curve,

        @Schema(
                description = "The number of observations at which a column's own variance gets half the weight.",
                defaultValue = "2")
        @PositiveOrZero
        Double varianceInertia,

        @Schema(
                description = "Scales all of priorSd by one factor estimated from every"
                        + " column, in place of an update for each.",
                defaultValue = "false")
        Boolean pooledVariance,

        @Schema(
                description = "bayesian is the posterior's error. published is the paper's formula, which"
                        + " needs priorMean and stays above the prior's error.",
                defaultValue = "bayesian")
        PredictionError predictionError,

        @Schema(
                description = "equal gives every observation of a column one variance. volume divides it by the"
                        + " exposure over the mean exposure, so that large origins count for more.",
                defaultValue = "equal")
        Weights weights,

        @Schema(description = "Makes the columns' variances a combination of a few coefficients, in place of priorSd.")
        @Valid
        @Nullable
        VarianceCurve varianceCurve,

        @Schema(
                description = "The prior correlation between a column's true mean and its true variance. It needs"
                        + " priorMean and priorSd.",
                defaultValue = "0")
        @DecimalMin(value = "-1", inclusive = false)
        @DecimalMax(value = "1", inclusive = false)
        Double meanVarianceCorrelation,

        @Schema(description = FittedLayer.DESCRIPTION) @Nullable
        FittedLayer layer)
        implements ModelSpec, CredibilityBuilder.With {

    static final double DEFAULT_INERTIA = 2;

    /** The quantity that is normal within a column. */
    public enum Observation implements Kebab {
        INCREMENTS,
        LOG_FACTORS
    }

    /** The formula for the error of a column's mean. */
    public enum PredictionError implements Kebab {
        BAYESIAN,
        PUBLISHED
    }

    /** How much each observation counts. */
    public enum Weights implements Kebab {
        EQUAL,
        VOLUME
    }

    @Schema(name = "CredibilityVarianceCurve", description = "Column variances of the form basis × coefficients.")
    public record VarianceCurve(
            @Schema(description = "One row for each column, and one entry in it for each coefficient.")
            @NotNull
            @GridExample("[[1, 0], [1, 1], [1, 2]]")
            Grid basis,

            @Schema(description = "The coefficients' prior mean, which must give every column a variance above 0.")
            @NotNull
            List<Double> priorMean,

            @Schema(description = "Their prior covariance, positive definite.")
            @NotNull
            @GridExample("[[4, 0], [0, 1]]")
            Grid priorCovariance) {}

    @Schema(name = "CredibilityCurve", description = "Column means of the form basis × coefficients.")
    public record Curve(
            @Schema(description = "One row for each column, and one entry in it for each coefficient.")
            @NotNull
            @GridExample("[[1, 0], [1, 1], [1, 2]]")
            Grid basis,

            @Schema(
                    description =
                            "The coefficients' prior mean. Without it they are fitted by generalised least squares.")
            @Nullable
            List<Double> priorMean,

            @Schema(description = "Their prior covariance, positive definite; needed with priorMean.")
            @Nullable
            @GridExample("[[4, 0], [0, 1]]")
            Grid priorCovariance) {}

    public Credibility {
        observation = requireNonNullElse(observation, Observation.INCREMENTS);
        varianceInertia = requireNonNullElse(varianceInertia, DEFAULT_INERTIA);
        pooledVariance = requireNonNullElse(pooledVariance, false);
        predictionError = requireNonNullElse(predictionError, PredictionError.BAYESIAN);
        weights = requireNonNullElse(weights, Weights.EQUAL);
        meanVarianceCorrelation = requireNonNullElse(meanVarianceCorrelation, 0.0);
    }

    @Override
    public Fit fit(Triangle triangle, Options options) {
        ColumnPriors priors = new ColumnPriors(this, triangle.ages() - firstAge());
        Findings findings = new Findings(triangle);
        ColumnObservations columns = ColumnObservations.of(triangle, this, findings.warnings());
        ColumnPosterior posterior = priors.update(columns.samples());
        new PosteriorChecks(columns, posterior).check(findings.warnings());
        if (weights == Weights.EQUAL) {
            UnequalVolumes.warn(columns, findings.warnings());
        }
        columns.report(posterior, findings);
        if (options.wantsParts()) {
            ValuationReplay replay = options.wantsMatrices()
                    ? ValuationReplay.of(columns, priors, options.levels(), findings.warnings())
                    : null;
            findings.addSection(CredibilityResult.of(columns, posterior, replay));
        }
        return new Fit(
                observation == Observation.INCREMENTS
                        ? new IncrementForecast(columns, posterior)
                        : new LogFactorForecast(columns, posterior),
                findings);
    }

    @Override
    public Set<DataNeed> needs() {
        Set<DataNeed> needs = EnumSet.of(DataNeed.BUSINESS_IN_EVERY_COLUMN, DataNeed.SOME_AMOUNT);
        if (observation == Observation.INCREMENTS || weights == Weights.VOLUME) {
            needs.add(DataNeed.POSITIVE_EXPOSURE);
        }
        return needs;
    }

    @Override
    public Cost cost(Extent extent, Options options) {
        double coefficients = (curve == null ? 1 : curve.basis().width())
                + (varianceCurve == null ? 0 : varianceCurve.basis().width());
        double update = coefficients * coefficients * (extent.ages() + coefficients) + 100.0 * extent.ages();
        double points = options.wantsMatrices() ? (double) extent.origins() * extent.periods() / 4 : 0;
        double perPoint = 100 + 50.0 * options.levels().size();
        double tableEntries = options.wantsMatrices() ? (extent.ages() + coefficients) * extent.periods() / 2 : 0;
        double pairs = 4.0 * extent.origins() * extent.cells()
                + (options.discountRates() == null || curve == null ? 0 : extent.cells() * extent.cells() / 8);
        return new Cost(
                update * (options.wantsMatrices() ? 2 * extent.periods() : 1)
                        + points * (8 * perPoint + 5.0 * extent.ages())
                        + (2500 + 4.0 * extent.origins()) * tableEntries
                        + extent.periods() * extent.ages() * coefficients
                        + (observation == Observation.LOG_FACTORS ? 10 * pairs : 0),
                points * perPoint + 16.0 * extent.ages() * (extent.ages() + 2 * coefficients));
    }

    @Override
    public int cellsPerBlock(Extent extent) {
        return priorMean == null ? 1 : extent.origins();
    }

    @Override
    public ModelSpec movedBy(Move move) {
        if (Stream.of(priorSd, priorMean, priorMeanSd, curve, varianceCurve).allMatch(Objects::isNull)) {
            return this;
        }
        move.validate(whole -> new ColumnPriors(this, whole.ages() - firstAge()));
        OptionalInt columns = move.priorColumns();
        if (columns.isEmpty()) {
            return CredibilityBuilder.builder()
                    .observation(observation)
                    .varianceInertia(varianceInertia)
                    .weights(weights)
                    .layer(layer)
                    .build();
        }
        int added = columns.getAsInt();
        double growth = observation == Observation.INCREMENTS ? move.money("priors") : 1;
        return with(model -> model.priorSd(moved(priorSd, added, growth))
                .priorMean(moved(priorMean, added, growth))
                .priorMeanSd(moved(priorMeanSd, added, growth))
                .curve(
                        curve == null
                                ? null
                                : new Curve(moved(curve.basis, added, growth), curve.priorMean, curve.priorCovariance))
                .varianceCurve(
                        varianceCurve == null
                                ? null
                                : new VarianceCurve(
                                        moved(varianceCurve.basis, added, growth * growth),
                                        varianceCurve.priorMean,
                                        varianceCurve.priorCovariance)));
    }

    private static @Nullable List<Double> moved(@Nullable List<Double> priors, int added, double growth) {
        return priors == null
                ? null
                : resized(priors, added).stream().map(prior -> prior * growth).toList();
    }

    private static Grid moved(Grid basis, int added, double growth) {
        return new Grid(resized(Arrays.asList(basis.rows()), added).stream()
                .map(row -> Vectors.scaled(row, growth))
                .toArray(double[][]::new));
    }

    /** A new column repeats the last. */
    private static <T> List<T> resized(List<T> entries, int added) {
        return IntStream.range(0, entries.isEmpty() ? 0 : entries.size() + added)
                .mapToObj(k -> entries.get(Math.min(k, entries.size() - 1)))
                .toList();
    }

    boolean hasPriorVariance() {
        return priorSd != null || varianceCurve != null;
    }

    /** The triangle's column in which the model's first column is observed. */
    int firstAge() {
        return observation == Observation.LOG_FACTORS ? 1 : 0;
    }
}
