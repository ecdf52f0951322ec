package dev.runoff.analysis.portfolio;

import dev.runoff.findings.Figures;
import dev.runoff.forecast.CellBlock;
import dev.runoff.forecast.CellSum;
import dev.runoff.numeric.Vectors;
import dev.runoff.triangle.Triangle;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** One line on the common mesh. */
final class AlignedLine {
    private final FittedLine fitted;
    private final List<AlignedBlock> blocks;
    private final List<CommonMesh.Place> places;
    /** For each of the line's own cells, the position of its place in {@link #places}, or -1. */
    private final int[] positions;

    AlignedLine(FittedLine fitted, CommonMesh mesh) {
        Triangle triangle = fitted.triangle();
        this.fitted = fitted;
        // The reserve depends on every cell that any other sum does, so its blocks serve them all.
        List<CellBlock> fine = fitted.forecast().linearise(fitted.sums().total());
        this.blocks = LinkedGroups.bySharedKeys(
                        fine.size(),
                        block -> fine.get(block).cells().stream()
                                .flatMap(cell -> mesh.place(triangle, cell).stream())
                                .toList())
                .stream()
                .map(group ->
                        new AlignedBlock(fitted, group.stream().map(fine::get).toList(), mesh))
                .toList();
        this.places = blocks.stream().flatMap(block -> block.places().stream()).toList();
        Map<CommonMesh.Place, Integer> byPlace = new HashMap<>();
        places.forEach(place -> byPlace.put(place, byPlace.size()));
        this.positions = new int[2 * triangle.origins() * (triangle.ages() + 1)];
        Arrays.fill(positions, -1);
        for (CellBlock block : fine) {
            for (CellBlock.Cell cell : block.cells()) {
                positions[number(cell)] =
                        mesh.place(triangle, cell).map(byPlace::get).orElse(-1);
            }
        }
    }

    FittedLine fitted() {
        return fitted;
    }

    List<CommonMesh.Place> places() {
        return places;
    }

    /** B·a of a sum at each place, scaled down where the linear part would exceed the sum's own squared error. */
    double[] loadings(CellSum sum, double ownVariance) {
        double[] loadings = new double[places.size()];
        if (!(ownVariance > 0)) {
            return loadings;
        }
        for (CellBlock block : fitted.forecast().linearise(sum)) {
            addCovariances(block, loadings);
        }
        int first = 0;
        for (AlignedBlock block : blocks) {
            block.divideByRoot(loadings, first);
            first += block.places().size();
        }
        double explained = Vectors.dot(loadings, loadings);
        return explained > ownVariance ? Vectors.scaled(loadings, Math.sqrt(ownVariance / explained)) : loadings;
    }

    /** Adds each place's covariance with the sum for which the block was linearised. */
    private void addCovariances(CellBlock block, double[] covariances) {
        List<CellBlock.Cell> cells = block.cells();
        for (int row = 0; row < cells.size(); row++) {
            int position = positions[number(cells.get(row))];
            for (int column = 0; position >= 0 && column < cells.size(); column++) {
                double entry = block.covariance()[row][column];
                covariances[position] += Double.isFinite(entry)
                        ? Figures.scaled(cells.get(column).loading(), entry)
                        : 0;
            }
        }
    }

    private int number(CellBlock.Cell cell) {
        return 2 * (cell.origin() * (fitted.triangle().ages() + 1) + cell.age()) + (cell.incurred() ? 1 : 0);
    }

    /** The observed cells with a mean square of 1, which is what the maximum-likelihood dispersion gives them. */
    List<AlignedBlock.Standardised> observations() {
        List<AlignedBlock.Standardised> raw =
                blocks.stream().flatMap(block -> block.standardised().stream()).toList();
        double meanSquare = raw.stream()
                .flatMapToDouble(block -> Arrays.stream(block.values()))
                .map(value -> value * value)
                .average()
                .orElse(0);
        if (!(meanSquare > 0)) {
            return List.of();
        }
        return raw.stream()
                .map(block -> new AlignedBlock.Standardised(
                        block.places(),
                        block.observed(),
                        Vectors.scaled(block.values(), 1 / Math.sqrt(meanSquare)),
                        block.mixing()))
                .toList();
    }
}
