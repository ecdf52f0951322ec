package dev.runoff.table.suggest;

import dev.runoff.table.cell.AgeLabel;
import dev.runoff.table.cell.NamedPeriod;
import dev.runoff.table.cell.PeriodReader;
import dev.runoff.table.source.SourceRow;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The columns of a listing that give each record its origin and its time. One that is not found is -1. */
final class ListingAxes {
    private static final Pattern ACCIDENT = Pattern.compile(
            "\\bacc(?!ount|t)|origin|occur|loss|incident|injur|\\b(ay|dol)\\b|schaden|anfall|surven|sinistr|ocurr");
    private static final Pattern OTHER_ORIGIN = Pattern.compile("event|underwr|\\b(uy|uwy?)\\b|policy|treaty|cohort");
    private static final Pattern VALUATION = Pattern.compile(
            "pa(y|id)|trans|\\btx|valu|eval|\\bas.?(of|at)|^at$|snapshot|calendar|\\bcal\\b|dev|book|account|post|movement|\\bcy\\b|zahl|buchung|stichtag|paiement|règlement|pago");
    private static final Pattern CLOSING = Pattern.compile("clos|settle|\\bfin");
    private static final Pattern OTHER_DATE = Pattern.compile("report|notif|open|birth|incept|expir|effective|melde");
    private static final Pattern AGE = Pattern.compile("dev|lag|\\bage\\b|delay|matur|abwick|durat|^dy$");
    private static final Pattern OTHER_AGE =
            Pattern.compile("driver|insured|vehicle|claimant|report|\\brep\\b|noti|settle|clos");
    private static final Pattern PERIOD =
            Pattern.compile("date|year|\\byr\\b|period|month|quarter|datum|jahr|ann[ée]e");
    private static final int FEW_COLUMNS = 4;
    private static final int YEAR = 32 * 12;

    final List<Question> questions = new ArrayList<>();
    final int origin;
    int valuation = -1;
    int development = -1;

    /** The columns of dates and calendar periods. */
    final List<Integer> dated;

    private final ListingSample sample;
    private final List<Integer> small;

    ListingAxes(ListingSample sample) {
        this.sample = sample;
        this.dated = sample.columns.stream().filter(this::isDated).toList();
        this.small = sample.columns.stream()
                .filter(column -> !dated.contains(column)
                        && !ListingKeys.namesClaim(sample, column)
                        && sample.mostly(column, (row, at) -> AgeLabel.find(row.cell(at)) != null))
                .toList();
        List<Integer> early = dated.stream()
                .filter(column ->
                        !sample.says(column, VALUATION) || sample.name(column).matches("(?i).*origin.*"))
                .toList();
        List<Integer> named = Stream.concat(saying(early, ACCIDENT).stream(), saying(early, OTHER_ORIGIN).stream())
                .distinct()
                .toList();
        List<Integer> numbered = small.stream()
                .filter(column -> sample.says(column, ACCIDENT)
                        && (sample.says(column, PERIOD) || !sample.name(column).matches("(?i).*loss.*"))
                        && Holding.of(sample.name(column)) == Holding.UNKNOWN)
                .toList();
        List<Integer> likely = firstFilled(List.of(named, numbered, early, dated, saying(small, PERIOD)));
        List<Integer> counting = small.stream()
                .filter(column -> !sample.says(column, AGE) && countsUp(column))
                .limit(2)
                .toList();
        List<Integer> origins = likely.isEmpty() && sample.columns.size() <= FEW_COLUMNS ? counting : likely;
        this.origin = origins.isEmpty() ? -1 : origins.get(0);
        if (origin >= 0) {
            chooseTime();
            ask(
                    "origin",
                    "Which column holds the origins?",
                    origin,
                    origins.stream().filter(column -> column != time()).toList(),
                    likely.isEmpty());
        }
    }

    int time() {
        return Math.max(valuation, development);
    }

    /** Whether the time is a date of the claim's own, so that the listing may show no history at all. */
    boolean isClaimDate() {
        return valuation >= 0
                && !sample.says(valuation, VALUATION)
                && (sample.says(valuation, CLOSING) || sample.says(valuation, OTHER_DATE));
    }

    private void chooseTime() {
        boolean isNumbered = !dated.contains(origin);
        List<Integer> later = (isNumbered ? small : dated)
                .stream()
                        .filter(column -> column != origin
                                && follows(column)
                                && (!isNumbered || sample.says(column, VALUATION) || sample.says(column, PERIOD)))
                        .filter(column -> !isNumbered
                                || Holding.of(sample.name(column)) == Holding.UNKNOWN
                                || sample.says(column, PERIOD))
                        .toList();
        List<Integer> stated = saying(later, VALUATION).stream()
                .sorted(Comparator.comparingInt(column -> -sample.values(column).size()))
                .toList();
        List<Integer> ages = saying(small, AGE).stream()
                .filter(column -> column != origin
                        && !sample.says(column, OTHER_AGE)
                        && !(later.contains(column) && sample.values(origin).size() > 1))
                .filter(column -> stated.isEmpty() || isAgeAt(column, stated.get(0)))
                .toList();
        if (!ages.isEmpty()) {
            development = ages.get(0);
            boolean startsLate = Arrays.stream(sample.times(development))
                            .filter(age -> age >= 0)
                            .min()
                            .orElse(0)
                    > 12 * 12;
            ask(
                    "development",
                    "Which column holds the ages of development?",
                    development,
                    ages.stream()
                            .filter(column -> column == development || !isSameAge(column))
                            .toList(),
                    startsLate);
            return;
        }
        List<Integer> unstated = later.stream()
                .filter(column -> differs(column, origin) || !sample.says(column, ACCIDENT))
                .toList();
        List<Integer> times = firstFilled(List.of(
                stated,
                unstated.stream()
                        .filter(column -> !sample.says(column, OTHER_DATE) && !sample.says(column, CLOSING))
                        .toList(),
                Stream.concat(saying(unstated, CLOSING).stream(), unstated.stream())
                        .distinct()
                        .toList()));
        if (!times.isEmpty()) {
            valuation = times.get(0);
            ask(
                    "valuation",
                    isClaimDate()
                            ? "No column dates the payments or the valuations. Should each claim's whole amount count at this date?"
                            : "Which column dates the amounts?",
                    valuation,
                    times,
                    isClaimDate());
            return;
        }
        // A column that counts up within each origin is an age, whatever its name.
        small.stream()
                .filter(column -> column != origin
                        && Holding.of(sample.name(column)) == Holding.UNKNOWN
                        && column != (int) sample.columns.get(sample.columns.size() - 1))
                .filter(column -> sample.values(column).size() < sample.rows.size()
                        && Arrays.stream(sample.times(column)).anyMatch(age -> age >= 0 && age <= 12 * 12))
                .findFirst()
                .ifPresent(column -> {
                    development = column;
                    int[] all = IntStream.range(0, sample.rows.size()).toArray();
                    ask(
                            "development",
                            "No column is named like an age or a valuation. Does this one hold the ages?",
                            column,
                            List.of(column),
                            sample.distinct(List.of(origin, column), all) < all.length);
                });
    }

    /** Asks if there is a doubt, or if another candidate would put some record in another year. */
    private void ask(String field, String message, int chosen, List<Integer> candidates, boolean isDoubted) {
        List<Integer> rivals = candidates.stream()
                .filter(column -> column == chosen || differs(column, chosen))
                .toList();
        if (isDoubted || rivals.size() > 1) {
            questions.add(new Question(
                    "/" + field,
                    message,
                    sample.names(rivals).stream()
                            .map(name -> new Question.Choice(name, name))
                            .toList()));
        }
    }

    /** Whether the column numbers periods from 0 or 1 without a gap, each in several records. */
    private boolean countsUp(int column) {
        int[] numbers = Arrays.stream(sample.times(column)).distinct().sorted().toArray();
        return numbers.length > 2
                && numbers.length < sample.rows.size()
                && numbers[0] >= 0
                && numbers[0] <= 12
                && numbers[numbers.length - 1] - numbers[0] == 12 * (numbers.length - 1);
    }

    private boolean differs(int column, int other) {
        int[] one = sample.times(column);
        int[] two = sample.times(other);
        int unit = dated.contains(column) ? YEAR : 1;
        return IntStream.range(0, one.length)
                .anyMatch(row -> one[row] >= 0 && two[row] >= 0 && one[row] / unit != two[row] / unit);
    }

    /** Whether the column is hardly ever before the origin. */
    private boolean follows(int column) {
        int[] own = sample.times(column);
        int[] origins = sample.times(origin);
        int unit = dated.contains(column) ? YEAR : 1;
        return 20
                        * IntStream.range(0, own.length)
                                .filter(row -> own[row] >= 0 && own[row] / unit < origins[row] / unit)
                                .count()
                <= own.length;
    }

    private boolean isAgeAt(int age, int time) {
        return sample.determine(List.of(origin, time), row -> sample.times(age)[row])
                && sample.distinct(
                                List.of(origin, time),
                                IntStream.range(0, sample.rows.size()).toArray())
                        == sample.distinct(
                                List.of(origin, age),
                                IntStream.range(0, sample.rows.size()).toArray())
                && sample.mostly(origin, (row, at) -> !isScattered(row, at));
    }

    private boolean isSameAge(int column) {
        return sample.determine(List.of(development), row -> sample.times(column)[row]);
    }

    private static boolean isScattered(SourceRow row, int column) {
        NamedPeriod period = PeriodReader.glance(row, column);
        return period != null && period.day() > 1 && period.day() < 28;
    }

    /** Amounts may look like years, and like a spreadsheet's days. */
    private boolean isDated(int column) {
        boolean isNamed = sample.says(column, PERIOD);
        if (!isNamed
                && Holding.of(sample.name(column)) != Holding.UNKNOWN
                && sample.mostly(column, (row, at) -> row.cell(at).matches("[\\d.,]{1,7}"))) {
            return false;
        }
        return sample.mostly(
                column,
                (row, at) -> PeriodReader.isDated(row, at) || (isNamed && PeriodReader.dayNumber(row, at) != null));
    }

    private List<Integer> saying(List<Integer> columns, Pattern words) {
        return columns.stream().filter(column -> sample.says(column, words)).toList();
    }

    private static List<Integer> firstFilled(List<List<Integer>> lists) {
        return lists.stream().filter(list -> !list.isEmpty()).findFirst().orElse(List.of());
    }
}
