package dev.runoff.analysis.portfolio;

import dev.runoff.forecast.CellBlock;
import dev.runoff.numeric.Vectors;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** One line on the common mesh. */
final class AlignedLine {
    private final FittedLine fitted;
    private final List<AlignedBlock> blocks;

    AlignedLine(FittedLine fitted, CommonMesh alignment) {
        this.fitted = fitted;
        // The reserve and its present value cover the same cells, so their blocks differ in the loadings alone.
        List<List<CellBlock>> bySum =
                fitted.sums().stream().map(fitted.forecast()::linearise).toList();
        List<CellBlock> fine = bySum.get(0);
        this.blocks = LinkedGroups.bySharedKeys(
                        fine.size(),
                        block -> fine.get(block).cells().stream()
                                .flatMap(cell -> alignment.place(fitted.triangle(), cell).stream())
                                .toList())
                .stream()
                .map(group -> new AlignedBlock(
                        fitted,
                        group.stream()
                                .map(block -> bySum.stream()
                                        .map(ofSum -> ofSum.get(block))
                                        .toList())
                                .toList(),
                        alignment))
                .toList();
    }

    FittedLine fitted() {
        return fitted;
    }

    /** The line's own squared error of one of its sums. */
    double variance(int sum) {
        return fitted.forecast().variance(fitted.sums().get(sum)).total();
    }

    /** B·a by place, scaled down where the linear part would exceed the line's own squared error. */
    Map<CommonMesh.Place, Double> loadings(int sum) {
        Map<CommonMesh.Place, Double> loadings = new LinkedHashMap<>();
        double explained = 0;
        for (AlignedBlock block : blocks) {
            double[] ofBlock = block.loadings(sum);
            explained += Vectors.dot(ofBlock, ofBlock);
            for (int k = 0; k < ofBlock.length; k++) {
                loadings.put(block.places().get(k), ofBlock[k]);
            }
        }
        double scale = explained > variance(sum) ? Math.sqrt(variance(sum) / explained) : 1;
        loadings.replaceAll((place, loading) -> scale * loading);
        return loadings;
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
