package dev.runoff.model.crossclassified;

import com.fasterxml.jackson.annotation.JsonTypeName;
import dev.runoff.findings.Completion;
import dev.runoff.findings.Figures;
import dev.runoff.findings.Findings;
import dev.runoff.findings.Section;
import dev.runoff.findings.Sections;
import dev.runoff.findings.Warnings;
import dev.runoff.forecast.Fit;
import dev.runoff.forecast.FittedLayer;
import dev.runoff.forecast.ModelSpec;
import dev.runoff.forecast.Need;
import dev.runoff.forecast.Options;
import dev.runoff.model.regression.Criterion;
import dev.runoff.model.regression.FittingMethod;
import dev.runoff.model.regression.GammaShape;
import dev.runoff.model.regression.RegressionFit;
import dev.runoff.model.regression.Structure;
import dev.runoff.problem.ProblemCode;
import dev.runoff.problem.Violations;
import dev.runoff.problem.Words;
import dev.runoff.triangle.CellLabel;
import dev.runoff.triangle.Exclusions;
import dev.runoff.triangle.Exposure;
import dev.runoff.triangle.Extent;
import dev.runoff.triangle.Layer;
import dev.runoff.triangle.Triangle;
import dev.runoff.work.Cost;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

@JsonTypeName("frequency-severity")
@Sections(FrequencySeverity.Parts.class)
@Schema(
        description = "Mack's three steps: Poisson on the counts, gamma on the amounts per"
                + " claim, and their product. It needs counts.")
public record FrequencySeverity(
        @Schema(description = FittedLayer.DESCRIPTION) @Nullable
        FittedLayer layer) implements ModelSpec {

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
            Completion counts) {}

    @Override
    public Fit fit(Triangle triangle, Options options) {
        Layer counts = triangle.counts(type());
        requireCountsForAmounts(triangle, counts);
        Findings findings = new Findings(triangle);
        ContingencyTable frequencyTable = new ContingencyTable(
                triangle,
                counts,
                ContingencyTable.flatten(triangle, Exposure.of(triangle, counts)::at),
                Effects.ROW_COLUMN);
        RegressionFit frequency = fitPart("Counts", frequencyTable, Criterion.POISSON, Exclusions.none(), findings);

        double[] claims = ContingencyTable.flatten(triangle, (origin, age) -> {
            int cell = frequencyTable.index(origin, age);
            return counts.isObserved(origin, age)
                    ? counts.incremental(origin, age)
                    : frequencyTable.exposures()[cell] * frequency.rate(cell);
        });
        ContingencyTable severityTable = new ContingencyTable(triangle, triangle.amounts(), claims, Effects.ROW_COLUMN);
        RegressionFit severity = fitPart(
                "Amounts",
                severityTable,
                Criterion.GAMMA,
                withoutOwnCount(triangle, counts, findings.warnings()),
                findings);

        new TableParameters(frequencyTable, frequency, "frequency-").addTo(findings);
        new TableParameters(severityTable, severity, "severity-").addTo(findings);
        TableDiagnostics.addTo(findings, severityTable, severity);
        double[][] expectedCounts = new TableForecast(frequencyTable, frequency, findings.warnings()).means();
        double futureClaims = IntStream.range(0, claims.length)
                .filter(cell -> triangle.isFuture(severityTable.origin(cell), severityTable.age(cell)))
                .mapToDouble(cell -> claims[cell])
                .sum();
        findings.addSection(new Parts(
                Figures.orAbsent(frequency.dispersion()),
                Figures.orAbsent(severity.dispersion()),
                GammaShape.of(severity),
                futureClaims,
                options.wantsMatrices() ? Completion.of(triangle, counts, expectedCounts) : null));
        return new Fit(new CompoundForecast(severityTable, frequency, severity), findings);
    }

    @Override
    public Set<Need> needs() {
        return Set.of(Need.POSITIVE_EXPOSURE, Need.BUSINESS_IN_EVERY_COLUMN);
    }

    @Override
    public Cost cost(Extent extent, Options options) {
        Cost one = ContingencyTable.cost(extent, Effects.ROW_COLUMN);
        return one.plus(one.repeated(2));
    }

    private static RegressionFit fitPart(
            String name, ContingencyTable table, Criterion criterion, Exclusions exclusions, Findings findings) {
        Warnings warnings = new Warnings();
        RegressionFit fit = table.fit(FittingMethod.of(criterion, Structure.MULTIPLICATIVE), exclusions, warnings);
        findings.warnings().addAll(name, warnings.list());
        return fit;
    }

    /** An amount tells the size of a claim only if it and its count are both known for that one cell. */
    private static Exclusions withoutOwnCount(Triangle triangle, Layer counts, Warnings warnings) {
        List<CellLabel> cells = new ArrayList<>();
        Exclusions exclusions = Exclusions.where(triangle, (origin, age) -> {
            boolean unusable = !Double.isNaN(triangle.amounts().given(origin, age))
                    && !(triangle.amounts().isObserved(origin, age) && counts.isObserved(origin, age));
            if (unusable) {
                cells.add(triangle.label(origin, age));
            }
            return unusable;
        });
        warnings.notes()
                .addCells(
                        "gap-left-out",
                        cells,
                        "These amounts count in the latest amount, but not in the fit of the claim"
                                + " sizes, because a gap hides their own amount or count.");
        return exclusions;
    }

    private static void requireCountsForAmounts(Triangle triangle, Layer counts) {
        Violations negative = new Violations(ProblemCode.NEGATIVE_CELLS);
        Violations unexplained = new Violations(ProblemCode.INVALID_EXPOSURE);
        for (int origin = 0; origin < triangle.origins(); origin++) {
            for (int age = 0; age < triangle.ages(); age++) {
                double count = counts.incremental(origin, age);
                double amount = triangle.amounts().incremental(origin, age);
                if (count < 0) {
                    negative.add(
                            counts.pointer(origin, age),
                            "counts cannot fall; " + triangle.describe(origin, age) + " has " + Words.number(count)
                                    + " claims: correct it, or use cross-classified");
                } else if (count == 0 && Math.abs(amount) > 0) {
                    unexplained.add(
                            counts.pointer(origin, age),
                            triangle.describe(origin, age) + " holds " + Words.number(amount)
                                    + " but no claim: count the claims that moved in the"
                                    + " cell, or use cross-classified");
                }
            }
        }
        counts.spans().stream()
                .filter(span -> span.amount() < 0)
                .forEach(span -> negative.add(
                        counts.pointer(span.origin(), span.to()),
                        "counts cannot fall, but they do up to " + triangle.describe(span.origin(), span.to())
                                + ": correct them, or use cross-classified"));
        negative.refuseIfAny();
        unexplained.refuseIfAny();
    }
}
