package dev.runoff.estimate;

import dev.runoff.findings.Warnings;
import dev.runoff.findings.codes.DataCode;
import dev.runoff.triangle.Basis;
import dev.runoff.triangle.Triangle;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * What the course of some amounts says of their basis. Cumulative amounts seldom fall by much, however flat they are,
 * while increments die away. The shares were chosen on the Schedule P triangles of 1988 to 1997.
 */
public final class BasisEvidence {
    private static final int ENOUGH_TO_WARN = 8;

    /** With this many steps, the slow release of incurred amounts can be told from increments. */
    private static final int MANY_STEPS = 20;

    private int steps;
    private int falls;
    private int steepFalls;
    private int collapses;
    private int moves;

    /** How much of its peak a long run keeps at its end, on average. */
    private final double kept;

    /** Each run holds the amounts of one origin or claim in the order of age, with NaN for unknown. */
    public BasisEvidence(List<double[]> runs) {
        List<double[]> known = runs.stream()
                .map(run -> Arrays.stream(run)
                        .filter(amount -> !Double.isNaN(amount))
                        .toArray())
                .toList();
        for (double[] run : known) {
            for (int k = 1; k < run.length; k++) {
                if (run[k - 1] > 0) {
                    steps++;
                    moves += run[k] != run[k - 1] ? 1 : 0;
                    falls += run[k] < 0.9 * run[k - 1] ? 1 : 0;
                    steepFalls += run[k] < 0.8 * run[k - 1] ? 1 : 0;
                    collapses += run[k] < 0.6 * run[k - 1] ? 1 : 0;
                }
            }
        }
        int longest = known.stream().mapToInt(run -> run.length).max().orElse(0);
        this.kept = known.stream()
                .filter(run -> run.length > 1 && 2 * run.length > longest)
                .mapToDouble(run -> Math.max(0, run[run.length - 1])
                        / Arrays.stream(run).max().orElseThrow())
                .filter(share -> share >= 0)
                .average()
                .orElse(1);
    }

    static void warn(Warnings warnings, Triangle triangle) {
        Basis given = triangle.spec().basis();
        BasisEvidence evidence =
                new BasisEvidence(Arrays.asList(triangle.spec().values().rows()));
        if (evidence.isStrong() && evidence.basis().orElse(given) != given) {
            warnings.add(
                    DataCode.BASIS_DOUBTFUL,
                    given == Basis.INCREMENTAL
                            ? "The rows rise with age and keep their level, as cumulative amounts do. Check that basis is right."
                            : "The rows fall away with age, as incremental amounts do. Check that basis is right.");
        }
    }

    /** The basis that the amounts show, if they show one. */
    public Optional<Basis> basis() {
        if (steps == 0) {
            return Optional.empty();
        }
        if (falls <= 0.15 * steps || (steps >= MANY_STEPS && collapses <= 0.1 * steps && kept >= 0.5)) {
            return Optional.of(Basis.CUMULATIVE);
        }
        return (diesAway() && collapses >= 0.1 * steps) || steepFalls > 0.5 * steps
                ? Optional.of(Basis.INCREMENTAL)
                : Optional.empty();
    }

    /** Whether the long runs end at a small part of their peaks. */
    public boolean diesAway() {
        return kept <= 0.3;
    }

    /** The likelier basis, where they show none. */
    public Basis leaning() {
        return basis().orElse(4 * steepFalls > steps ? Basis.INCREMENTAL : Basis.CUMULATIVE);
    }

    /** Whether there is enough to doubt a basis that is stated. */
    public boolean isStrong() {
        return steps >= ENOUGH_TO_WARN && moves > 0;
    }

    /** Whether no amount follows another. */
    public boolean isEmpty() {
        return steps == 0;
    }
}
