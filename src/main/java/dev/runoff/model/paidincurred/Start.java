package dev.runoff.model.paidincurred;

import dev.runoff.numeric.Vectors;
import dev.runoff.triangle.Layer;

/** A first point for the search, from the two chain ladders. */
final class Start {
    private Start() {}

    static Point of(Book book) {
        double[][] reached = {emerged(book, Run.PAID), emerged(book, Run.INCURRED)};
        double[] values = new double[Point.size(book)];
        for (int layer = Run.PAID; layer <= Run.INCURRED; layer++) {
            for (int age = 0; age < book.ages() - layer; age++) {
                values[Point.reached(book, layer, age)] = reached[layer][age];
            }
        }
        double typical = 0;
        for (int position = 0; position < book.origins().size(); position++) {
            double level = level(book.origins().get(position), reached);
            values[position] = Math.log(level);
            typical += level / book.origins().size();
        }
        for (int layer = Run.PAID; layer <= Run.INCURRED; layer++) {
            values[Point.scale(book, layer)] = Math.log(0.05 * typical);
            // The variance starts out falling to a twentieth over the width of the triangle.
            double decay = Math.pow(0.05, 1.0 / book.ages());
            values[Point.scale(book, layer) + 1] = Math.log(decay / (1 - decay));
        }
        return Point.of(book, values);
    }

    /** The share of the last column's amount at each column. A factor that is not usable counts as 1. */
    private static double[] emerged(Book book, int layer) {
        Layer amounts = book.layers().get(layer);
        double[] shares = Vectors.filled(book.ages(), 1);
        for (int age = book.ages() - 2; age >= 0; age--) {
            double before = 0;
            double after = 0;
            for (Book.Origin origin : book.origins()) {
                if (!Double.isNaN(
                        amounts.cumulative(origin.index(), age) + amounts.cumulative(origin.index(), age + 1))) {
                    before += amounts.cumulative(origin.index(), age);
                    after += amounts.cumulative(origin.index(), age + 1);
                }
            }
            shares[age] = shares[age + 1] * (before > 0 && after > 0 ? before / after : 1);
        }
        return shares;
    }

    private static double level(Book.Origin origin, double[][] reached) {
        double amount = 0;
        double share = 0;
        double largest = 0;
        for (Run run : origin.known()) {
            amount += run.amount();
            share += reached[run.layer()][run.to()] - (run.from() == 0 ? 0 : reached[run.layer()][run.from() - 1]);
            largest = Math.max(largest, Math.abs(run.amount()));
        }
        return Math.max(share > 0 ? amount / share : 0, largest / 2);
    }
}
