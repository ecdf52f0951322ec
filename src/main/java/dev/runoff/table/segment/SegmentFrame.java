package dev.runoff.table.segment;

import dev.runoff.numeric.Matrices;
import dev.runoff.problem.Refusal;
import dev.runoff.problem.Words;
import dev.runoff.table.cell.Decimals;
import dev.runoff.table.layout.Control;
import dev.runoff.table.layout.ControlTotals;
import dev.runoff.table.layout.TableCalendar;
import dev.runoff.triangle.Basis;
import dev.runoff.triangle.Grid;
import dev.runoff.triangle.TriangleSpec;
import dev.runoff.triangle.TriangleSpecBuilder;
import dev.runoff.work.Deadline;
import dev.runoff.work.Limits;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The rows and columns on which all pieces of one segment lie. */
final class SegmentFrame {
    /** Its row 0 is the segment's first origin. */
    final TableCalendar calendar;

    final int height;
    final int width;

    /** Movements also give a row to each origin that has an exposure and no claim, from the first origin of their table on. */
    SegmentFrame(List<Piece> pieces, List<Volume> volumes, Limits limits) {
        Piece lead = Collections.max(
                pieces, Comparator.comparingInt(piece -> piece.calendar().developmentMonths()));
        pieces.forEach(piece -> requireAlike(lead, piece));
        TableCalendar coarsest = lead.calendar();
        int step = coarsest.developmentMonths();
        int first = pieces.stream().mapToInt(Piece::firstMonth).min().orElseThrow();
        int last = pieces.stream().mapToInt(Piece::lastMonth).max().orElseThrow();
        int oldestAge = pieces.stream().mapToInt(Piece::oldestAge).max().orElseThrow();
        boolean reachesValuation = first + oldestAge >= coarsest.endMonth();
        if (pieces.stream().allMatch(Piece::isWhole)) {
            int earliest = pieces.stream()
                    .mapToInt(piece -> piece.calendar().firstMonth())
                    .min()
                    .orElseThrow();
            for (Volume volume : volumes) {
                int row = volume.rowIn(coarsest);
                if (volume.amount() != 0 && coarsest.startOf(row) >= earliest && coarsest.pastColumns(row) > 0) {
                    first = Math.min(first, coarsest.startOf(row));
                    last = Math.max(last, coarsest.startOf(row));
                }
            }
        }
        int youngest = pieces.stream()
                .mapToInt(piece -> piece.calendar().firstAgeMonths())
                .min()
                .orElseThrow();
        int firstAge = youngest + Math.floorMod(coarsest.firstAgeMonths() - youngest, step);
        int shift = (first - coarsest.firstMonth()) / coarsest.originMonths();
        this.height = (last - first) / coarsest.originMonths() + 1;
        this.width = Math.max(0, (reachesValuation ? coarsest.endMonth() - first : oldestAge) - firstAge) / step + 1;
        this.calendar = new TableCalendar(
                coarsest.origins(),
                coarsest.originMonths(),
                step,
                firstAge,
                first,
                coarsest.endMonth(),
                height - 1,
                pieces.stream()
                        .map(piece -> piece.calendar().valuation())
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(null),
                row -> coarsest.originLabel().apply(row + shift),
                firstAge == coarsest.firstAgeMonths()
                        ? coarsest.ageLabel()
                        : column -> Integer.toString(firstAge + column * step));
        calendar.requireSize(
                0, height, width, " of " + Words.quote(lead.segment().id()), limits);
    }

    /** The sum of the pieces. A cell is unknown where one of them does not know it, or none has its origin. */
    double[][] sum(List<Piece> pieces) {
        double[][] sum = Matrices.filled(height, width, Double.NaN);
        for (int row = 0; row < height; row++) {
            Deadline.check();
            int month = calendar.startOf(row);
            List<Piece> covering =
                    pieces.stream().filter(piece -> piece.covers(month)).toList();
            for (int column = 0; column < Math.min(width, calendar.pastColumns(row)) && !covering.isEmpty(); column++) {
                sum[row][column] = 0;
                for (Piece piece : covering) {
                    sum[row][column] = Decimals.plus(sum[row][column], piece.at(month, age(column)));
                }
            }
        }
        return sum;
    }

    /** Counts what the latest cells of a layer hold of the piece, and what they lack for the given cause. */
    void account(Piece piece, double @Nullable [][] layer, Control.Cause otherwise) {
        ControlTotals control = piece.control();
        for (int own = 0; control != null && own < piece.rows().length; own++) {
            int month = piece.calendar().startOf(piece.firstRow() + own);
            int column =
                    layer == null ? -1 : lastKnown(layer[(month - calendar.firstMonth()) / calendar.originMonths()]);
            double kept = column < 0 ? 0 : piece.at(month, age(column));
            int latest = lastKnown(piece.rows()[own]);
            control.keep(kept);
            control.leaveOut(otherwise, (latest < 0 ? 0 : piece.rows()[own][latest]) - kept);
        }
    }

    /** The triangle of these amounts. */
    TriangleSpec triangle(double[][] values) {
        int step = calendar.developmentMonths();
        boolean reachesValuation = IntStream.range(0, height)
                .anyMatch(
                        row -> lastKnown(values[row]) >= 0 && lastKnown(values[row]) == calendar.pastColumns(row) - 1);
        return TriangleSpecBuilder.builder()
                .basis(Basis.CUMULATIVE)
                .values(new Grid(values))
                .origins(IntStream.range(0, height)
                        .mapToObj(calendar.originLabel())
                        .toList())
                .developments(
                        IntStream.range(0, width).mapToObj(calendar.ageLabel()).toList())
                .originMonths(calendar.originMonths())
                .developmentMonths(step)
                .firstAgeMonths(calendar.firstAgeMonths() == step ? null : calendar.firstAgeMonths())
                .valuation(reachesValuation ? calendar.valuation() : null)
                .build();
    }

    /** The latest calendar period in which the layer has an amount, or -1. */
    int lastPeriod(double[][] layer) {
        int perOrigin = calendar.originMonths() / calendar.developmentMonths();
        return IntStream.range(0, height)
                .filter(row -> lastKnown(layer[row]) >= 0)
                .map(row -> row * perOrigin + lastKnown(layer[row]))
                .max()
                .orElse(-1);
    }

    private int age(int column) {
        return calendar.firstAgeMonths() + column * calendar.developmentMonths();
    }

    private static int lastKnown(double[] row) {
        int column = row.length - 1;
        while (column >= 0 && Double.isNaN(row[column])) {
            column--;
        }
        return column;
    }

    private static void requireAlike(Piece lead, Piece piece) {
        TableCalendar one = lead.calendar();
        TableCalendar other = piece.calendar();
        String both = "in " + Words.quote(lead.segment().id()) + ", " + piece.describe() + " and " + lead.describe();
        boolean namedAlike = one.origins() != TableCalendar.Origins.NAMED
                || (other.origins() == one.origins() && labels(lead).equals(labels(piece)));
        if (one.origins() != other.origins()
                || !namedAlike
                || one.originMonths() != other.originMonths()
                || (one.firstMonth() - other.firstMonth()) % one.originMonths() != 0) {
            throw Refusal.invalid(
                    piece.pointer() + "/originMonths",
                    both + " have other origins, " + origins(piece) + " and " + origins(lead)
                            + "; label them alike, or set originMonths and fiscalYearStart alike");
        }
        if (one.endMonth() != other.endMonth()) {
            throw Refusal.invalid(
                    "/asOf",
                    both + " end at different valuations"
                            + (one.origins() == TableCalendar.Origins.DATED
                                    ? ", " + other.lastDay() + " and " + one.lastDay()
                                    : "")
                            + "; set asOf to one that both have");
        }
        if (one.developmentMonths() % other.developmentMonths() != 0) {
            throw Refusal.invalid(
                    piece.pointer() + "/developmentMonths",
                    both + " have columns of " + other.developmentMonths() + " and " + one.developmentMonths()
                            + " months; set developmentMonths alike");
        }
    }

    private static List<String> labels(Piece piece) {
        return IntStream.range(0, piece.firstRow() + piece.rows().length)
                .mapToObj(piece.calendar().originLabel())
                .toList();
    }

    private static String origins(Piece piece) {
        return "periods of " + piece.calendar().originMonths() + " months from "
                + piece.calendar().originLabel().apply(piece.firstRow());
    }
}
