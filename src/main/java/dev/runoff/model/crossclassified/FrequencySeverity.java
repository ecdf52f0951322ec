package dev.runoff.model.crossclassified;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonTypeName;
import dev.runoff.findings.Completion;
import dev.runoff.findings.Figures;
import dev.runoff.findings.Findings;
import dev.runoff.findings.HypothesisTest;
import dev.runoff.findings.Section;
import dev.runoff.findings.Sections;
import dev.runoff.findings.Warnings;
import dev.runoff.findings.codes.DataCode;
import dev.runoff.forecast.DataNeed;
import dev.runoff.forecast.Fit;
import dev.runoff.forecast.FittedLayer;
import dev.runoff.forecast.ModelSpec;
import dev.runoff.forecast.Options;
import dev.runoff.forecast.move.Move;
import dev.runoff.model.regression.Criterion;
import dev.runoff.model.regression.FittingMethod;
import dev.runoff.model.regression.GammaShape;
import dev.runoff.model.regression.LikelihoodInference;
import dev.runoff.model.regression.RegressionFit;
import dev.runoff.model.regression.ShapeEstimate;
import dev.runoff.model.regression.Structure;
import dev.runoff.problem.ProblemCode;
import dev.runoff.problem.Violations;
import dev.runoff.problem.Words;
import dev.runoff.triangle.CellLabel;
import dev.runoff.triangle.Exclusions;
import dev.runoff.triangle.Exposure;
import dev.runoff.triangle.Extent;
import dev.runoff.triangle.Grid;
import dev.runoff.triangle.Layer;
import dev.runoff.triangle.Measure;
import dev.runoff.triangle.Triangle;
import dev.runoff.work.Cost;
import io.soabase.recordbuilder.core.RecordBuilder;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.Valid;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

@JsonTypeName("frequency-severity")
@Sections({FrequencySeverity.Parts.class, GammaStatistics.class})
@Schema(
        description = "Mack's three steps: Poisson on the counts, gamma on the amounts per"
                + " claim, and their product. It needs counts.")
@RecordBuilder
public record FrequencySeverity(
        @Schema(
                description = "Whether the effects on the number of claims multiply or add.",
                defaultValue = "multiplicative")
        Structure frequencyStructure,

        @Schema(
                description = "Whether the effects on the size of a claim multiply or add.",
                defaultValue = "multiplicative")
        Structure severityStructure,

        @Schema(
                description = "The estimate of a claim's gamma shape that drives the standard errors.",
                defaultValue = "pearson")
        ShapeEstimate shape,

        @Schema(description = "Cells to leave out of both fits. They still count in the latest amount.") @Nullable
        List<@Valid CellLabel> exclude,

        @Schema(description = FittedLayer.DESCRIPTION) @Nullable
        FittedLayer layer)
        implements ModelSpec, FrequencySeverityBuilder.With {

    @Section("frequencySeverity")
    @Schema(
            name = "FrequencySeverityParts",
            description = "The two sub-models of frequency-severity. Their parameters are in the"
                    + " groups that start with frequency- and severity-.")
    public record Parts(
            @Schema(description = "The dispersion of the counts; 1 for a pure Poisson.") @Nullable
            Double frequencyDispersion,

            @Schema(description = "The squared coefficient of variation of one claim.") @Nullable
            Double severityDispersion,

            @Schema(description = "The gamma shape of one claim.")
            GammaShape severityShape,

            @Schema(description = "The expected number of future claims.")
            double futureClaims,

            @Schema(description = "The completed counts; left out of a summary.") @Nullable
            Completion counts,

            @Schema(description = "An F test of each set of effects on the counts. Those on the sizes are in gamma.")
            List<HypothesisTest> frequencyTests,

            @Schema(description = "The standardised residual of each count in the fit; left out of a summary.")
            @Nullable
            Grid frequencyResiduals) {}

    public FrequencySeverity {
        frequencyStructure = requireNonNullElse(frequencyStructure, Structure.MULTIPLICATIVE);
        severityStructure = requireNonNullElse(severityStructure, Structure.MULTIPLICATIVE);
        shape = requireNonNullElse(shape, ShapeEstimate.PEARSON);
    }

    @Override
    public Fit fit(Triangle triangle, Options options) {
        Layer counts = triangle.layer(Measure.COUNTS, type());
        Exclusions excluded = exclusions(triangle);
        requireCountsForAmounts(triangle, counts, excluded);
        Findings findings = new Findings(triangle);
        ContingencyTable frequencyTable = new ContingencyTable(
                triangle,
                counts,
                ContingencyTable.flatten(triangle, Exposure.of(triangle, counts)::at),
                TableTerms.ROW_COLUMN);
        RegressionFit frequency = fitPart(
                "Counts", frequencyTable, FittingMethod.of(Criterion.POISSON, frequencyStructure), excluded, findings);
        requirePositiveCounts(frequencyTable, frequency);
        double[][] expectedCounts = new TableForecast(frequencyTable, frequency, findings.warnings()).means();

        double[] claims = ContingencyTable.flatten(
                triangle,
                (origin, age) ->
                        counts.isObserved(origin, age) ? counts.incremental(origin, age) : expectedCounts[origin][age]);
        ContingencyTable severityTable =
                new ContingencyTable(triangle, triangle.amounts(), claims, TableTerms.ROW_COLUMN);
        RegressionFit severity = fitPart(
                "Amounts",
                severityTable,
                FittingMethod.of(Criterion.GAMMA, severityStructure),
                withoutOwnCount(triangle, counts, excluded, findings.warnings()),
                findings);
        TableForecast.checkAdditiveMeans(severityTable, severity, findings.warnings());

        GammaStatistics gamma = GammaStatistics.of(severityTable, severity, shape, options, findings);
        if (options.wantsParts()) {
            new TableParameters(frequencyTable, frequency, "frequency-").addTo(findings);
            new TableParameters(severityTable, severity, "severity-").addTo(findings);
        }
        TableDiagnostics.addTo(findings, severityTable, severity);
        double futureClaims = IntStream.range(0, claims.length)
                .filter(cell -> triangle.isFuture(severityTable.origin(cell), severityTable.age(cell)))
                .mapToDouble(cell -> claims[cell])
                .sum();
        double[] residuals = frequency.residuals();
        findings.addSection(new Parts(
                Figures.orAbsent(frequency.dispersion()),
                Figures.orAbsent(severity.dispersion()),
                gamma.shape(),
                futureClaims,
                options.wantsMatrices() ? Completion.of(triangle, counts, expectedCounts) : null,
                options.wantsParts() ? LikelihoodInference.testTerms(frequency) : List.of(),
                options.wantsMatrices() ? frequencyTable.grid(cell -> residuals[cell]) : null));
        findings.addSection(gamma);
        return new Fit(new CompoundForecast(severityTable, frequency, severity, excluded), findings);
    }

    @Override
    public Set<DataNeed> needs() {
        return Set.of(DataNeed.POSITIVE_EXPOSURE, DataNeed.BUSINESS_IN_EVERY_COLUMN);
    }

    @Override
    public boolean absorbsExposure() {
        return frequencyStructure == Structure.MULTIPLICATIVE;
    }

    @Override
    public Cost cost(Extent extent, Options options) {
        Cost one = TableTerms.ROW_COLUMN.cost(extent);
        return one.plus(one.repeated(4));
    }

    @Override
    public ModelSpec movedBy(Move move) {
        move.validate(this::exclusions);
        return withExclude(move.cells(exclude, Exclusions::ofKnownAmounts));
    }

    private Exclusions exclusions(Triangle triangle) {
        return Exclusions.of(triangle, exclude, "/model/exclude", Exclusions.ofKnownAmounts(triangle));
    }

    private static RegressionFit fitPart(
            String name, ContingencyTable table, FittingMethod method, Exclusions exclusions, Findings findings) {
        Warnings warnings = new Warnings();
        RegressionFit fit = table.fit(method, exclusions, warnings);
        findings.warnings().addAll(name, warnings.list());
        return fit;
    }

    private static void requirePositiveCounts(ContingencyTable table, RegressionFit frequency) {
        Violations violations = new Violations(ProblemCode.NON_POSITIVE_MEAN);
        IntStream.range(0, table.exposures().length)
                .filter(cell -> table.isForecast(cell) && frequency.rate(cell) < 0)
                .forEach(cell -> violations.add(
                        table.cellPointer(cell),
                        "the additive structure expects a negative number of claims in " + table.cell(cell)
                                + ": use the frequencyStructure multiplicative"));
        violations.refuseIfAny();
    }

    /** An amount tells the size of a claim only if it and its count are both known for that one cell. */
    private static Exclusions withoutOwnCount(Triangle triangle, Layer counts, Exclusions excluded, Warnings warnings) {
        List<CellLabel> cells = new ArrayList<>();
        Exclusions exclusions = Exclusions.where(triangle, (origin, age) -> {
            boolean unusable = !Double.isNaN(triangle.amounts().given(origin, age))
                    && !(triangle.amounts().isObserved(origin, age) && counts.isObserved(origin, age));
            if (unusable) {
                cells.add(triangle.label(origin, age));
            }
            return unusable || excluded.contains(origin, age);
        });
        warnings.addCells(
                DataCode.GAP_LEFT_OUT,
                cells,
                "These amounts count in the latest amount, but not in the fit of the claim"
                        + " sizes, because a gap hides their own amount or count.");
        return exclusions;
    }

    private static void requireCountsForAmounts(Triangle triangle, Layer counts, Exclusions excluded) {
        Violations negative = new Violations(ProblemCode.NEGATIVE_CELLS);
        Violations unexplained = new Violations(ProblemCode.INVALID_EXPOSURE);
        for (int origin = 0; origin < triangle.origins(); origin++) {
            for (int age = 0; age < triangle.ages(); age++) {
                if (excluded.contains(origin, age)) {
                    continue;
                }
                double count = counts.incremental(origin, age);
                double amount = triangle.amounts().incremental(origin, age);
                if (count < 0) {
                    negative.add(
                            counts.pointer(origin, age),
                            "counts cannot fall; " + triangle.describe(origin, age) + " has " + Words.number(count)
                                    + " claims: correct it, exclude it, or use cross-classified");
                } else if (count > 0 && amount < 0) {
                    negative.add(
                            triangle.amounts().pointer(origin, age),
                            "the sizes of claims must be positive; " + triangle.describe(origin, age) + " is "
                                    + Words.number(amount) + ": exclude it, or use cross-classified");
                } else if (count == 0 && Math.abs(amount) > 0) {
                    unexplained.add(
                            counts.pointer(origin, age),
                            triangle.describe(origin, age) + " holds " + Words.number(amount)
                                    + " but no claim: count the claims that moved in the"
                                    + " cell, exclude it, or use cross-classified");
                }
            }
        }
        counts.spans().stream()
                .filter(span -> span.amount() < 0 && !excluded.contains(span.origin(), span.to()))
                .forEach(span -> negative.add(
                        counts.pointer(span.origin(), span.to()),
                        "counts cannot fall, but they do up to " + triangle.describe(span.origin(), span.to())
                                + ": correct them, or use cross-classified"));
        negative.refuseIfAny();
        unexplained.refuseIfAny();
    }
}
