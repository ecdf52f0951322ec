package dev.runoff.analysis.portfolio;

import dev.runoff.forecast.CellBlock;
import dev.runoff.forecast.CellCovariances;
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
    /** One over the standard deviation of each place that is a block by itself, as most are; 1 for the others. */
    private final double[] inverseRoots;
    /** The blocks of several places, by the position of the first. */
    private final Map<Integer, AlignedBlock> linked = new HashMap<>();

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
                positions[number(cell.origin(), cell.age(), cell.incurred())] =
                        mesh.place(triangle, cell).map(byPlace::get).orElse(-1);
            }
        }
        this.inverseRoots = Vectors.filled(places.size(), 1);
        int first = 0;
        for (AlignedBlock block : blocks) {
            if (block.places().size() == 1) {
                block.divideByRoot(inverseRoots, first);
            } else {
                linked.put(first, block);
            }
            first += block.places().size();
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
        CellCovariances.of(fitted.forecast(), sum, (origin, age, incurred, covariance) -> {
            int position = positions[number(origin, age, incurred)];
            if (position >= 0) {
                loadings[position] += covariance;
            }
        });
        for (int place = 0; place < loadings.length; place++) {
            loadings[place] *= inverseRoots[place];
        }
        linked.forEach((first, block) -> block.divideByRoot(loadings, first));
        double explained = Vectors.dot(loadings, loadings);
        return explained > ownVariance ? Vectors.scaled(loadings, Math.sqrt(ownVariance / explained)) : loadings;
    }

    private int number(int origin, int age, boolean incurred) {
        return 2 * (origin * (fitted.triangle().ages() + 1) + age) + (incurred ? 1 : 0);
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
