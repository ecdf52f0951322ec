package dev.runoff.analysis.portfolio;

import dev.runoff.estimate.Discounted;
import dev.runoff.estimate.Reserve;
import dev.runoff.estimate.ValuationPosition;
import dev.runoff.findings.Figures;
import dev.runoff.findings.Warnings;
import dev.runoff.findings.codes.AnalysisCode;
import dev.runoff.forecast.DistributionShape;
import dev.runoff.forecast.Options;
import dev.runoff.numeric.Matrices;
import dev.runoff.numeric.Vectors;
import dev.runoff.triangle.Grid;
import java.util.List;
import java.util.stream.IntStream;

/** Writes the answer for lines whose correlation is known. */
record PortfolioReport(
        List<AlignedLine> lines,
        CommonMesh mesh,
        Portfolio.Correlation correlation,
        Options options,
        Warnings warnings) {

    Portfolio write(boolean withErrorsOfParts) {
        List<FittedLine> fitted = lines.stream().map(AlignedLine::fitted).toList();
        DistributionShape shape =
                fitted.stream().allMatch(line -> line.forecast().shape() == DistributionShape.NORMAL)
                        ? DistributionShape.NORMAL
                        : DistributionShape.SKEWED;
        JointRisk.CellCorrelation given = correlation.estimate()::at;
        RiskPooling pooling = new RiskPooling(lines);
        JointRisk reserve = pooling.join(line -> line.sums().total());
        if (options.wantsParts() && !withErrorsOfParts) {
            warnings.add(
                    AnalysisCode.PART_ERRORS_LEFT_OUT,
                    "In a portfolio this large, the errors of the origins and cash flows take far longer than"
                            + " the rest, so a summary leaves them out. The detail full gives them.");
        }
        PortfolioParts parts = new PortfolioParts(
                options.wantsParts() ? fitted : List.of(),
                mesh,
                sums -> (withErrorsOfParts ? pooling.join(sums) : pooling.add(sums)).outcome(given, shape));
        List<Double> rates = options.discountRates();
        double[][] covariance = reserve.covariance(given);
        return new Portfolio(
                Reserve.of(
                        null,
                        fitted.stream()
                                .map(line -> line.positions().stream()
                                        .reduce(ValuationPosition.NOTHING, ValuationPosition::plus))
                                .reduce(ValuationPosition.NOTHING, ValuationPosition::plus),
                        reserve.outcome(given, shape),
                        options.levels()),
                parts.origins(options.levels()),
                parts.calendar(),
                rates == null
                        ? null
                        : Discounted.of(
                                pooling.join(line -> line.sums().discounted(rates))
                                        .outcome(given, shape),
                                options.levels(),
                                parts.originLabels(),
                                parts.discountedOrigins(rates)),
                reserve.diversification(correlation),
                correlation,
                new Grid(covariance),
                new Grid(Matrices.correlation(covariance)),
                lineResults(fitted, covariance),
                warnings.list());
    }

    private List<Portfolio.Line> lineResults(List<FittedLine> fitted, double[][] covariance) {
        double[] withTotal = Vectors.of(covariance.length, line -> Vectors.sum(covariance[line]));
        double variance = Math.max(0, Vectors.sum(withTotal));
        return IntStream.range(0, fitted.size())
                .mapToObj(line -> new Portfolio.Line(
                        fitted.get(line).name(),
                        fitted.get(line).estimate().total(),
                        Figures.orAbsent(withTotal[line] / variance),
                        Figures.orAbsent(withTotal[line] / Math.sqrt(variance)),
                        fitted.get(line).estimate().warnings(),
                        options.wantsMatrices() ? fitted.get(line).estimate() : null))
                .toList();
    }
}
