package dev.runoff.analysis.portfolio;

import static java.util.Objects.requireNonNull;

import dev.runoff.findings.Warnings;
import dev.runoff.findings.codes.AnalysisCode;
import dev.runoff.numeric.Matrices;
import dev.runoff.numeric.Vectors;
import dev.runoff.work.Deadline;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Standardised observations that are correlated with each other and with nothing else, possibly repeated. Two of them,
 * a and b, have the covariance Γ[line a][line b] × overlap[a][b].
 *
 * @param scatter the sum over the repeats of z zᵀ
 */
record LinkedResiduals(int[] lines, double[][] overlap, double[][] scatter, int repeats) {
    /** Beyond this many operations for one pass over the linked blocks, their cells are paired one by one instead. */
    private static final double BUDGET = 3e7;

    private record Part(int line, AlignedBlock.Standardised block) {}

    static List<LinkedResiduals> of(List<List<AlignedBlock.Standardised>> byLine, Warnings warnings) {
        List<Part> parts = new ArrayList<>();
        for (int line = 0; line < byLine.size(); line++) {
            for (AlignedBlock.Standardised block : byLine.get(line)) {
                parts.add(new Part(line, block));
            }
        }
        List<List<Part>> groups = link(parts);
        if (groups.stream()
                        .filter(group -> !isSinglePlace(group))
                        .mapToDouble(group -> Math.pow(size(group), 3))
                        .sum()
                > BUDGET) {
            warnings.add(
                    AnalysisCode.CORRELATION_BY_CELL,
                    "The lines link too many cells for the exact likelihood, so each line's"
                            + " cells are decorrelated alone and then paired by place. This can pull"
                            + " the correlations slightly towards 0.");
            groups = link(parts.stream().flatMap(LinkedResiduals::cells).toList());
        }
        // Places that the same lines observe repeat one small matrix, so their scatter is all that matters.
        Map<List<Integer>, LinkedResiduals> repeated = new LinkedHashMap<>();
        List<LinkedResiduals> evidence = new ArrayList<>();
        for (List<Part> group : groups) {
            Deadline.check();
            if (isSinglePlace(group)) {
                double[] values =
                        Vectors.of(group.size(), k -> group.get(k).block().values()[0]);
                repeated.compute(
                        group.stream().map(Part::line).toList(), (lines, before) -> repeat(before, lines, values));
            } else {
                evidence.add(ofLinked(group));
            }
        }
        evidence.addAll(repeated.values());
        return evidence;
    }

    private static List<List<Part>> link(List<Part> parts) {
        return LinkedGroups.bySharedKeys(
                        parts.size(), part -> parts.get(part).block().places())
                .stream()
                .filter(group -> group.size() > 1)
                .map(group -> group.stream().map(parts::get).toList())
                .toList();
    }

    private static boolean isSinglePlace(List<Part> group) {
        return group.stream().allMatch(part -> part.block().places().size() == 1);
    }

    private static int size(List<Part> group) {
        return group.stream().mapToInt(part -> part.block().values().length).sum();
    }

    private static Stream<Part> cells(Part part) {
        return IntStream.range(0, part.block().values().length).mapToObj(k -> {
            List<CommonMesh.Place> place = List.of(part.block().observed().get(k));
            return new Part(
                    part.line(),
                    new AlignedBlock.Standardised(
                            place, place, new double[] {part.block().values()[k]}, Matrices.identity(1)));
        });
    }

    private static LinkedResiduals repeat(@Nullable LinkedResiduals before, List<Integer> lines, double[] values) {
        LinkedResiduals base = before != null
                ? before
                : new LinkedResiduals(
                        lines.stream().mapToInt(Integer::intValue).toArray(),
                        Matrices.filled(values.length, values.length, 1),
                        new double[values.length][values.length],
                        0);
        for (int row = 0; row < values.length; row++) {
            Vectors.addScaled(base.scatter[row], values[row], values);
        }
        return new LinkedResiduals(base.lines, base.overlap, base.scatter, base.repeats + 1);
    }

    private static LinkedResiduals ofLinked(List<Part> group) {
        Map<CommonMesh.Place, Integer> positions = new HashMap<>();
        group.forEach(part -> part.block().places().forEach(place -> positions.putIfAbsent(place, positions.size())));
        int size = size(group);
        int[] lines = new int[size];
        double[] values = new double[size];
        double[][] mixing = new double[size][positions.size()];
        int row = 0;
        for (Part part : group) {
            AlignedBlock.Standardised block = part.block();
            for (int k = 0; k < block.values().length; k++, row++) {
                lines[row] = part.line();
                values[row] = block.values()[k];
                for (int place = 0; place < block.places().size(); place++) {
                    mixing[row][requireNonNull(positions.get(block.places().get(place)))] = block.mixing()[k][place];
                }
            }
        }
        double[][] overlap = Matrices.times(mixing, Matrices.transposed(mixing));
        double[][] scatter = new double[size][];
        for (int k = 0; k < size; k++) {
            overlap[k][k] = 1;
            scatter[k] = Vectors.scaled(values, values[k]);
        }
        return new LinkedResiduals(lines, overlap, scatter, 1);
    }
}
