package dev.runoff.model.chainladder;

import dev.runoff.findings.DiagnosticsBuilder;
import dev.runoff.findings.Findings;
import dev.runoff.findings.Warnings;
import dev.runoff.findings.codes.ErrorCode;
import dev.runoff.numeric.Matrices;
import dev.runoff.numeric.Vectors;
import dev.runoff.triangle.Layer;
import dev.runoff.triangle.Triangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * The over-dispersed Poisson model that a pattern implies (England and Verrall 1999). A residual compares an increment
 * with the origin's latest cumulative run back through the factors. A gap or an unselected link ratio cuts the origin
 * into stretches that are run back separately, so that an excluded outlier distorts no other cell.
 */
public final class PoissonResiduals {
    private static final double FAR_FROM_MEAN = 10;

    private final DevelopmentPattern pattern;
    private final Layer amounts;
    private final double[][] fitted;
    private final double[][] residuals;
    private final double[] all;

    private final List<Stretch> stretches = new ArrayList<>();
    private final BitSet columns = new BitSet();
    private int count;

    /** The fitted cumulatives from column {@code start} on, and which of those cells have a residual. */
    private record Stretch(int start, double[] cumulatives, BitSet moves) {}

    private PoissonResiduals(DevelopmentPattern pattern) {
        Triangle triangle = pattern.triangle();
        this.pattern = pattern;
        this.amounts = triangle.amounts();
        this.fitted = Matrices.filled(triangle.origins(), triangle.ages(), Double.NaN);
        this.residuals = Matrices.filled(triangle.origins(), triangle.ages(), Double.NaN);
        this.all = new double[triangle.origins() * triangle.ages()];
    }

    /** Finds the residuals, and reports them as the fit's diagnostics. */
    public static PoissonResiduals of(DevelopmentPattern pattern, Findings findings) {
        PoissonResiduals result = new PoissonResiduals(pattern);
        for (int origin = 0; origin < pattern.triangle().origins(); origin++) {
            int last = result.amounts.lastKnown(origin);
            for (int end = last; end >= 0; ) {
                int start = end;
                while (start > 0 && Arrays.binarySearch(pattern.step(start - 1).origins(), origin) >= 0) {
                    start--;
                }
                if (start < end || last == 0) {
                    result.addStretch(origin, start, end);
                }
                end = start - 1;
            }
        }
        result.addTo(findings.diagnostics());
        result.warnOfDominantCells(findings.warnings());
        return result;
    }

    /** Pearson's residual of an increment, before the dispersion; NaN where it has none. */
    public double at(int origin, int age) {
        return residuals[origin][age];
    }

    /** Every residual, those of the cumulatives with which later stretches start included. */
    public double[] all() {
        return Arrays.copyOf(all, count);
    }

    /**
     * The diagonal of the hat matrix, in the order of {@link #all}. A stretch's total and the share 1/f that each step
     * leaves before it have independent estimates, so each adds a term and no matrix is needed.
     */
    public double[] leverages() {
        double[] reached = new double[pattern.triangle().ages()];
        for (Stretch stretch : stretches) {
            for (int k = 1; k < stretch.cumulatives.length; k++) {
                reached[stretch.start + k] += stretch.cumulatives[k];
            }
        }
        double[] leverages = new double[count];
        int next = 0;
        for (Stretch stretch : stretches) {
            double[] cumulatives = stretch.cumulatives;
            double fromLater = 1 / cumulatives[cumulatives.length - 1];
            for (int k = cumulatives.length - 1; k >= 0; k--) {
                double earlier = k == 0 ? 0 : cumulatives[k - 1];
                if (stretch.moves.get(k)) {
                    leverages[next++] = (cumulatives[k] - earlier) * fromLater
                            + (k == 0 ? 0 : earlier / reached[stretch.start + k]);
                }
                fromLater += k == 0 ? 0 : (cumulatives[k] / earlier - 1) / reached[stretch.start + k];
            }
        }
        return leverages;
    }

    public int observations() {
        return count;
    }

    public int parameters() {
        return Math.min(count, Math.max(0, stretches.size() + columns.cardinality() - 1));
    }

    /** NaN without a degree of freedom. */
    public double dispersion() {
        return count > parameters() ? Vectors.dot(all, all, count) / (count - parameters()) : Double.NaN;
    }

    private void addStretch(int origin, int start, int end) {
        int before = count;
        double cumulative = amounts.cumulative(origin, end);
        double[] cumulatives = new double[end - start + 1];
        BitSet moves = new BitSet();
        for (int age = end; age >= start; age--) {
            cumulatives[age - start] = cumulative;
            double earlier = age == start || pattern.step(age - 1).factor() == 0
                    ? 0
                    : cumulative / pattern.step(age - 1).factor();
            double mean = Vectors.withoutRounding(cumulative - earlier, Math.abs(cumulative));
            double amount = age == start ? amounts.cumulative(origin, age) : amounts.incremental(origin, age);
            if (mean != 0) {
                moves.set(age - start);
                all[count] = Vectors.withoutRounding(amount - mean, Math.abs(amount)) / Math.sqrt(Math.abs(mean));
                columns.set(age == start ? 0 : age);
                if (age > start || age == 0) {
                    fitted[origin][age] = mean;
                    residuals[origin][age] = all[count];
                }
                count++;
            }
            cumulative = earlier;
        }
        if (count > before) {
            stretches.add(new Stretch(start, cumulatives, moves));
        }
    }

    private void addTo(DiagnosticsBuilder diagnostics) {
        double dispersion = dispersion();
        diagnostics.counts(count, parameters());
        diagnostics.dispersion(dispersion);
        for (int origin = 0; origin < residuals.length; origin++) {
            for (int age = 0; age < residuals[origin].length; age++) {
                diagnostics.cell(origin, age, fitted[origin][age], residuals[origin][age] / Math.sqrt(dispersion));
            }
        }
    }

    /** A factor near 1 gives a cell almost no mean, so an ordinary movement there has a huge residual. */
    private void warnOfDominantCells(Warnings warnings) {
        double total = 0;
        double ofSmallMeans = 0;
        for (int origin = 0; origin < residuals.length; origin++) {
            for (int age = 0; age < residuals[origin].length; age++) {
                double square = residuals[origin][age] * residuals[origin][age];
                if (square > 0) {
                    total += square;
                    ofSmallMeans +=
                            Math.abs(amounts.incremental(origin, age)) > FAR_FROM_MEAN * Math.abs(fitted[origin][age])
                                    ? square
                                    : 0;
                }
            }
        }
        if (ofSmallMeans > total / 2) {
            warnings.add(
                    ErrorCode.DISPERSION_INFLATED,
                    "Most of the dispersion comes from cells that moved over ten times their fitted mean, as where a factor is near 1."
                            + " The errors are probably far too high: compare with those of chain-ladder.");
        }
    }
}
