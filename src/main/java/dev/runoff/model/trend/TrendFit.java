package dev.runoff.model.trend;

import dev.runoff.findings.DiagnosticsBuilder;
import dev.runoff.findings.Findings;
import dev.runoff.findings.Parameter;
import dev.runoff.numeric.Cholesky;
import dev.runoff.numeric.Matrices;
import dev.runoff.numeric.Vectors;
import dev.runoff.problem.ProblemCode;
import dev.runoff.problem.Refusal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * The least-squares fit of some terms.
 *
 * @param unitCovariance that of the coefficients, over the variance
 * @param variance s², that of a logged increment about the trends
 */
record TrendFit(
        LogCells cells,
        List<Term> terms,
        double[] coefficients,
        double[][] unitCovariance,
        double[] residuals,
        double variance) {
    static TrendFit of(LogCells cells, List<Term> terms) {
        double[][] products = new double[terms.size()][];
        Arrays.setAll(products, k -> cells.products(terms, cells.values(terms.get(k))));
        Cholesky normal = Cholesky.of(products)
                .orElseThrow(() -> Refusal.of(
                        ProblemCode.NOT_IDENTIFIED,
                        "/model",
                        "the data cannot tell the trends apart: give fewer breaks"));
        double[] coefficients = normal.solve(cells.products(terms, cells.logs()));
        double[] residuals = cells.logs().clone();
        for (int k = 0; k < coefficients.length; k++) {
            Vectors.addScaled(residuals, -coefficients[k], cells.values(terms.get(k)));
        }
        double size = Math.max(1, Vectors.largestSize(cells.logs()));
        Arrays.setAll(residuals, cell -> Vectors.withoutRounding(residuals[cell], size));
        return new TrendFit(
                cells,
                terms,
                coefficients,
                normal.inverse(),
                residuals,
                Vectors.dot(residuals, residuals) / (cells.count() - terms.size()));
    }

    /** The value of each term at a cell, with the calendar stopped at {@code lastPeriod}. */
    double[] row(int origin, int age, int lastPeriod) {
        return Vectors.of(terms.size(), k -> {
            Term term = terms.get(k);
            int place = term.direction().place(cells.triangle(), origin, age);
            return term.at(term.direction() == Term.Direction.CALENDAR ? Math.min(place, lastPeriod) : place);
        });
    }

    /** The weights that add the coefficients up to the level or slope which holds from this place on. */
    double[] from(Term.Direction direction, int place) {
        return Vectors.of(
                terms.size(),
                k -> terms.get(k).direction() == direction && terms.get(k).start() <= place ? 1 : 0);
    }

    double lastSlope(Term.Direction direction) {
        return Vectors.dot(coefficients, from(direction, Integer.MAX_VALUE));
    }

    /** The labels of one direction's breaks, in their order. */
    List<String> breaks(Term.Direction direction) {
        return in(direction)
                .filter(Term::isBreak)
                .map(term -> term.label(cells.triangle()))
                .toList();
    }

    /** The median amount of a cell of the fit. */
    double fitted(int cell) {
        return cells.triangle().amounts().incremental(cells.origins()[cell], cells.ages()[cell])
                * Math.exp(-residuals[cell]);
    }

    void addTo(Findings findings) {
        addParameters(findings, Term.Direction.ORIGIN, "level");
        addParameters(findings, Term.Direction.DEVELOPMENT, "development-trend");
        addParameters(findings, Term.Direction.CALENDAR, "calendar-trend");
        DiagnosticsBuilder diagnostics = findings.diagnostics();
        diagnostics.counts(cells.count(), terms.size());
        diagnostics.dispersion(variance);
        for (int cell = 0; cell < cells.count(); cell++) {
            diagnostics.cell(
                    cells.origins()[cell], cells.ages()[cell], fitted(cell), residuals[cell] / Math.sqrt(variance));
        }
    }

    private void addParameters(Findings findings, Term.Direction direction, String group) {
        in(direction).forEachOrdered(term -> {
            double[] weights = from(direction, term.start());
            findings.add(Parameter.of(
                    group,
                    term.label(cells.triangle()),
                    Vectors.dot(weights, coefficients),
                    variance * Matrices.quadratic(unitCovariance, weights)));
        });
    }

    private Stream<Term> in(Term.Direction direction) {
        return terms.stream()
                .filter(term -> term.direction() == direction)
                .sorted(Comparator.comparingInt(Term::start));
    }
}
