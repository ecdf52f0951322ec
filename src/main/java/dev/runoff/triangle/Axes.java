package dev.runoff.triangle;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The rows, columns and calendar of a triangle. Origins, ages and calendar periods count from 0. The valuation is the last calendar period with
 * an observation; unknown cells after it are the future, and the others are gaps.
 */
public sealed class Axes permits Triangle {
    /** Most triangles are small and many have no labels, so they share these. */
    private static final List<String> FIRST_NUMBERS = numbers(128);

    private final Earning earning;
    private final @Nullable List<@Nullable Double> earned;
    private final int firstAgeMonths;
    private final @Nullable LocalDate date;
    private final Extent extent;
    private final List<String> origins;
    private final List<String> developments;

    private final int agesPerOrigin;
    private final int valuation;

    Axes(TriangleSpec spec) {
        this.extent = spec.extent();
        this.origins = labels(spec.origins(), extent.origins());
        this.developments = labels(spec.developments(), extent.ages());
        this.firstAgeMonths = requireNonNullElse(spec.firstAgeMonths(), extent.developmentMonths());
        this.date = spec.valuation();
        this.earning = new Earning(extent.originMonths(), requireNonNullElse(spec.policyMonths(), 0));
        this.earned = spec.earned();
        this.agesPerOrigin = extent.agesPerOrigin();
        this.valuation = lastPeriod(spec.values(), agesPerOrigin);
    }

    public Extent extent() {
        return extent;
    }

    public int origins() {
        return extent.origins();
    }

    public int ages() {
        return extent.ages();
    }

    public List<String> originLabels() {
        return origins;
    }

    public List<String> developmentLabels() {
        return developments;
    }

    /** The calendar period of a cell. */
    public int period(int origin, int age) {
        return origin * agesPerOrigin + age;
    }

    public int valuation() {
        return valuation;
    }

    /** The origin's first future column. It is {@link #ages} for an origin with no future inside the square. */
    public int firstFuture(int origin) {
        return Math.max(0, Math.min(ages(), valuation + 1 - origin * agesPerOrigin));
    }

    public boolean isFuture(int origin, int age) {
        return period(origin, age) > valuation;
    }

    /** The means of an origin's gaps that are not part of its latest amount. */
    public double reconstructed(Layer layer, int origin, double[] means) {
        double sum = 0;
        for (int age = 0; age < firstFuture(origin); age++) {
            sum += layer.isCounted(origin, age) ? 0 : means[age];
        }
        return sum;
    }

    public int developmentMonths() {
        return extent.developmentMonths();
    }

    /** The months from the start of an origin period to the end of the column, which may lie beyond the last. */
    public int ageMonths(int age) {
        return firstAgeMonths + age * developmentMonths();
    }

    /** The months from the start of the origin period to the valuation, which may lie beyond the last column. */
    public int ageAtValuation(int origin) {
        return ageMonths(valuation - period(origin, 0));
    }

    public Earning earning() {
        return earning;
    }

    /** The share of the origin's whole exposure that is earned at the valuation. */
    public double earned(int origin) {
        Double given = earned == null ? null : earned.get(origin);
        return given != null ? given : earning.by(ageAtValuation(origin));
    }

    public double unearnedShare(int origin) {
        return 1 - earned(origin);
    }

    /** The first column by which the origins have ended. The steps before it are mostly growth in exposure. */
    public int firstEndedColumn() {
        return Math.max(0, -Math.floorDiv(firstAgeMonths - earning.end(), developmentMonths()));
    }

    /** The labels of the origins that qualify. */
    public List<String> originsWhere(IntPredicate qualifies) {
        return IntStream.range(0, origins())
                .filter(qualifies)
                .mapToObj(origins::get)
                .toList();
    }

    /** The day on which a calendar period ends, if the valuation has a date. */
    public @Nullable LocalDate endOfPeriod(int period) {

        return after(date, (period - valuation) * developmentMonths());
    }

    /** So many months on. A month's last day stays a last day. */
    public static @Nullable LocalDate after(@Nullable LocalDate date, int months) {
        if (date == null) {
            return null;
        }
        LocalDate later = date.plusMonths(months);
        return date.getDayOfMonth() == date.lengthOfMonth()
                ? YearMonth.from(later).atEndOfMonth()
                : later;
    }

    /** A calendar period's end date if there is one, or else its number from 1. */
    public String periodLabel(int period) {
        LocalDate end = endOfPeriod(period);
        return end == null ? Integer.toString(period + 1) : end.toString();
    }

    public CellLabel label(int origin, int age) {
        return new CellLabel(origins.get(origin), developments.get(age));
    }

    /** The cell as messages name it. */
    public String describe(int origin, int age) {
        return describeOrigin(origin) + ", " + describeAge(age);
    }

    public String describeOrigin(int origin) {
        return "origin " + origins.get(origin);
    }

    public String describeAge(int age) {
        return "age " + developments.get(age);
    }

    static int lastPeriod(Grid values, int agesPerOrigin) {
        int last = -1;
        for (int origin = 0; origin < values.height(); origin++) {
            int age = values.rows()[origin].length - 1;
            while (age >= 0 && Double.isNaN(values.rows()[origin][age])) {
                age--;
            }
            last = age < 0 ? last : Math.max(last, origin * agesPerOrigin + age);
        }
        return last;
    }

    static List<String> labels(@Nullable List<String> given, int count) {
        if (given != null) {
            return List.copyOf(given);
        }
        return count <= FIRST_NUMBERS.size() ? FIRST_NUMBERS.subList(0, count) : numbers(count);
    }

    private static List<String> numbers(int count) {
        return IntStream.rangeClosed(1, count).mapToObj(Integer::toString).toList();
    }
}
