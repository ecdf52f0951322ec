package dev.runoff.forecast;

import dev.runoff.numeric.Vectors;
import java.util.Arrays;

/** Puts back the last columns, which only origins without business had reached. They get the source's tail. */
record UnreachedColumns(int reached, int ages, double[] sourceTiming) implements CellMap {
    @Override
    public double[][] means(double[][] sourceMeans) {
        double[] shares = tailShares();
        double[][] means = new double[sourceMeans.length][];
        Arrays.setAll(
                means,
                origin -> Vectors.of(
                        ages + 1,
                        age -> age < reached ? sourceMeans[origin][age] : sourceMeans[origin][reached] * shares[age]));
        return means;
    }

    @Override
    public CellSum inSource(CellSum sum) {
        double[] shares = tailShares();
        CellSum inSource = sum.emptyAlike();
        inSource.addConstant(sum.constant());
        for (int entry = 0; entry < sum.size(); ) {
            int origin = sum.origin(entry);
            double tail = 0;
            for (int end = sum.endOfOrigin(entry); entry < end; entry++) {
                if (sum.age(entry) < reached) {
                    inSource.add(origin, sum.age(entry), sum.weight(entry));
                } else {
                    tail += sum.weight(entry) * shares[sum.age(entry)];
                }
            }
            if (tail != 0) {
                inSource.add(origin, reached, tail);
            }
        }
        return inSource;
    }

    @Override
    public double[] tailTiming(int origin) {
        double left = tailShares()[ages];
        return left > 0
                ? Vectors.scaled(Arrays.copyOfRange(sourceTiming, ages - reached, sourceTiming.length), 1 / left)
                : new double[0];
    }

    /** The share of the source's tail in each new column. */
    private double[] tailShares() {
        double[] shares = new double[ages + 1];
        for (int step = 0; step < sourceTiming.length; step++) {
            shares[Math.min(ages, reached + step)] += sourceTiming[step];
        }
        return shares;
    }
}
