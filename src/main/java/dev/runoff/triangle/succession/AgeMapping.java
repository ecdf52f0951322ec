package dev.runoff.triangle.succession;

import dev.runoff.triangle.Triangle;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds today's counterparts of a previous step, column or diagonal. Step k leads from column k to the next, and the
 * answers may lie outside today's triangle.
 *
 * <p>When the ages shift, as from 12, 24 to 3, 15, 27, a step stands for the year-end step that it overlaps most, and
 * goes to today's step that stands for the same one. Four quarters in a row then end where one year would.
 */
public record AgeMapping(Succession succession) {

    /** Whether every age that both triangles span is a column of both. */
    public boolean keepsAges() {
        return keepsLength() && (today().ageMonths(0) - before().ageMonths(0)) % today().developmentMonths() == 0;
    }

    public boolean keepsLength() {
        return today().developmentMonths() == before().developmentMonths();
    }

    /** One step, or several if today's are shorter. */
    public List<Integer> steps(int previous) {
        int months = today().developmentMonths();
        int start = before().ageMonths(previous);
        if (keepsLength()) {
            return List.of(home(start, months) - home(today().ageMonths(0), months));
        }
        int length = before().developmentMonths();
        double first = (start - today().ageMonths(0)) / (double) months;
        if (months > length) {
            return List.of((int) Math.floor(first + length / 2.0 / months));
        }
        return IntStream.range((int) Math.ceil(first - 0.5), (int) Math.ceil(first + (double) length / months - 0.5))
                .boxed()
                .toList();
    }

    /** A column holds the step that ends at it. */
    public List<Integer> columns(int previous) {
        return steps(previous - 1).stream().map(step -> step + 1).toList();
    }

    /** Diagonals count from 1. They are placed by an origin that both triangles have, so without one there are none. */
    public List<Integer> diagonals(int previous) {
        for (int origin = 0; origin < today().origins(); origin++) {
            int earlier = succession.earlierOrigin(origin);
            if (earlier >= 0) {
                int first = today().period(origin, 0);
                return columns(previous - 1 - before().period(earlier, 0)).stream()
                        .map(column -> first + column + 1)
                        .toList();
            }
        }
        return List.of();
    }

    /** Those of the counterparts of the labelled step that today's triangle has. */
    public List<Integer> stepsAt(String label) {
        int previous = before().developmentLabels().indexOf(label);
        return previous < 0
                ? List.of()
                : steps(previous).stream()
                        .filter(step -> step >= 0 && step < today().ages() - 1)
                        .toList();
    }

    /** The counterparts of the labelled column, or the nearest that today's triangle has. */
    public List<Integer> columnsAt(String label) {
        int previous = before().developmentLabels().indexOf(label);
        return previous < 0
                ? List.of()
                : columns(previous).stream()
                        .map(column -> Math.max(0, Math.min(today().ages() - 1, column)))
                        .toList();
    }

    public String label(int column) {
        return today().developmentLabels().get(column);
    }

    public Triangle before() {
        return succession.before();
    }

    public Triangle today() {
        return succession.today();
    }

    private static int home(int start, int months) {
        return (int) Math.ceil((double) start / months - 0.5);
    }
}
