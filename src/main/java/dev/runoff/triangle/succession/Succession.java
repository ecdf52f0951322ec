package dev.runoff.triangle.succession;

import dev.runoff.triangle.Triangle;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A segment's triangle at two valuations. Origins match by label, and columns by their age in months. */
public final class Succession {
    private static final double DAYS_IN_MONTH = 365.25 / 12;

    private final Triangle before;
    private final Triangle today;
    private final int[] earlierOrigins;
    private final int[] laterOrigins;

    public Succession(Triangle before, Triangle today) {
        this.before = before;
        this.today = today;
        this.earlierOrigins = places(today, before);
        this.laterOrigins = places(before, today);
    }

    public Triangle before() {
        return before;
    }

    public Triangle today() {
        return today;
    }

    /** The previous row of one of today's origins, or -1 if it is new. */
    public int earlierOrigin(int origin) {
        return earlierOrigins[origin];
    }

    /** Today's row of a previous origin, or -1 if it was dropped. */
    public int laterOrigin(int origin) {
        return laterOrigins[origin];
    }

    public List<String> newOrigins() {
        return today.originsWhere(origin -> earlierOrigins[origin] < 0);
    }

    public List<String> droppedOrigins() {
        return before.originsWhere(origin -> laterOrigins[origin] < 0);
    }

    /** The months between the valuations, by their dates or else by the origins' ages; null if neither tells. */
    public @Nullable Integer months() {
        LocalDate from = before.spec().valuation();
        LocalDate to = today.spec().valuation();
        return from == null || to == null ? monthsByAge() : Integer.valueOf(monthsBetween(from, to));
    }

    public static int monthsBetween(LocalDate from, LocalDate to) {
        return (int) Math.round(ChronoUnit.DAYS.between(from, to) / DAYS_IN_MONTH);
    }

    /** The months by which the newest common origin has aged; null if there is none. */
    public @Nullable Integer monthsByAge() {
        for (int origin = today.origins() - 1; origin >= 0; origin--) {
            if (earlierOrigins[origin] >= 0) {
                return today.ageAtValuation(origin) - before.ageAtValuation(earlierOrigins[origin]);
            }
        }
        return null;
    }

    /** The triangle's column that ends at this age, or -1. */
    public static int columnAt(Triangle triangle, int months) {
        int beyondFirst = months - triangle.ageMonths(0);
        int column = beyondFirst / triangle.developmentMonths();
        return beyondFirst >= 0 && beyondFirst % triangle.developmentMonths() == 0 && column < triangle.ages()
                ? column
                : -1;
    }

    /** Periods of different lengths are different origins, whatever their labels. */
    private static int[] places(Triangle of, Triangle in) {
        Map<String, Integer> rows = new HashMap<>();
        for (int row = 0;
                row < in.origins() && of.extent().originMonths() == in.extent().originMonths();
                row++) {
            rows.put(in.originLabels().get(row), row);
        }
        return of.originLabels().stream()
                .mapToInt(label -> rows.getOrDefault(label, -1))
                .toArray();
    }
}
