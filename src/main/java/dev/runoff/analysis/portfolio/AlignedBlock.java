package dev.runoff.analysis.portfolio;

import dev.runoff.forecast.CellBlock;
import dev.runoff.numeric.EigenDecomposition;
import dev.runoff.numeric.Matrices;
import dev.runoff.numeric.Vectors;
import dev.runoff.problem.ProblemCode;
import dev.runoff.problem.Refusal;
import dev.runoff.problem.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Linked cells of one line on the common mesh. With B the symmetric root of their covariance, the cells are B·ε for
 * independent standard ε, and it is the ε of the same place that correlate between lines.
 */
final class AlignedBlock {
    /** The eigendecomposition of a larger block would outlast a request. */
    private static final int LARGEST = 1000;

    private final List<CommonMesh.Place> places;
    private final double[][] covariance;
    private final double[] residuals;
    private final EigenDecomposition spectrum;

    /** Adds up blocks of the line that share places. */
    AlignedBlock(FittedLine line, List<CellBlock> parts, CommonMesh mesh) {
        Map<CommonMesh.Place, Integer> positions = new LinkedHashMap<>();
        List<int[]> targets = new ArrayList<>();
        for (CellBlock part : parts) {
            targets.add(part.cells().stream()
                    .mapToInt(cell -> mesh.place(line.triangle(), cell)
                            .map(place -> positions.computeIfAbsent(place, added -> positions.size()))
                            .orElse(-1))
                    .toArray());
        }
        if (positions.size() > LARGEST) {
            throw Refusal.of(
                    ProblemCode.MODEL_NOT_SUPPORTED,
                    "/lines/" + line.index(),
                    "line " + Words.quote(line.name()) + " links " + positions.size()
                            + " cells on the common mesh, and at most " + LARGEST
                            + " can be correlated as one block: aggregate it first, or"
                            + " use a model with independent cells");
        }
        this.places = List.copyOf(positions.keySet());
        this.covariance = new double[places.size()][places.size()];
        this.residuals = new double[places.size()];
        boolean[] seen = new boolean[places.size()];
        for (int part = 0; part < parts.size(); part++) {
            add(parts.get(part), targets.get(part), seen);
        }
        Arrays.setAll(
                residuals,
                k -> seen[k] && places.get(k).period() <= 0 && covariance[k][k] > 0 ? residuals[k] : Double.NaN);
        this.spectrum = EigenDecomposition.of(covariance);
    }

    List<CommonMesh.Place> places() {
        return places;
    }

    /** Turns a sum's covariances with the places, which begin at {@code first}, into B·a: how far each ε moves it. */
    void divideByRoot(double[] covariances, int first) {
        if (places.size() == 1) {
            covariances[first] = covariance[0][0] > 0 ? covariances[first] / Math.sqrt(covariance[0][0]) : 0;
        } else {
            double[] own = Arrays.copyOfRange(covariances, first, first + places.size());
            System.arraycopy(spectrum.powerTimes(-0.5, own), 0, covariances, first, own.length);
        }
    }

    /**
     * The observed cells, made independent and standard.
     *
     * @param mixing each value as a combination of the ε of all the block's places
     */
    record Standardised(
            List<CommonMesh.Place> places, List<CommonMesh.Place> observed, double[] values, double[][] mixing) {}

    Optional<Standardised> standardised() {
        int[] observed = IntStream.range(0, residuals.length)
                .filter(k -> !Double.isNaN(residuals[k]))
                .toArray();
        if (observed.length == 0) {
            return Optional.empty();
        }
        if (places.size() == 1) {
            return Optional.of(new Standardised(
                    places, places, new double[] {residuals[0] / Math.sqrt(covariance[0][0])}, Matrices.identity(1)));
        }
        double[][] known = new double[observed.length][];
        Arrays.setAll(known, row -> Vectors.of(observed.length, column -> covariance[observed[row]][observed[column]]));
        double[][] whitening = EigenDecomposition.of(known).power(-0.5);
        double[][] root = spectrum.power(0.5);
        return Optional.of(new Standardised(
                places,
                Arrays.stream(observed).mapToObj(places::get).toList(),
                Matrices.times(whitening, Vectors.of(observed.length, k -> residuals[observed[k]])),
                Matrices.times(
                        whitening,
                        Arrays.stream(observed).mapToObj(k -> root[k]).toArray(double[][]::new))));
    }

    private void add(CellBlock block, int[] targets, boolean[] seen) {
        for (int row = 0; row < targets.length; row++) {
            if (targets[row] < 0) {
                continue;
            }
            double residual = block.cells().get(row).residual();
            if (!Double.isNaN(residual)) {
                residuals[targets[row]] += residual;
                seen[targets[row]] = true;
            }
            for (int column = 0; column < targets.length; column++) {
                double entry = block.covariance()[row][column];
                if (Double.isFinite(entry) && targets[column] >= 0) {
                    covariance[targets[row]][targets[column]] += entry;
                }
            }
        }
    }
}
