package dev.runoff.table.suggest;

import static java.util.Objects.requireNonNullElse;

import dev.runoff.estimate.BasisEvidence;
import dev.runoff.findings.Warning;
import dev.runoff.findings.codes.FileCode;
import dev.runoff.numeric.Vectors;
import dev.runoff.problem.ProblemCode;
import dev.runoff.problem.Refusal;
import dev.runoff.problem.Words;
import dev.runoff.recipe.Amounts;
import dev.runoff.recipe.Conversion;
import dev.runoff.recipe.Recipe;
import dev.runoff.recipe.Source;
import dev.runoff.table.cell.NamedPeriod;
import dev.runoff.table.cell.PeriodReader;
import dev.runoff.table.reading.RecipeReading;
import dev.runoff.table.reading.RecipeResult;
import dev.runoff.table.segment.Segment;
import dev.runoff.table.source.MemoryBudget;
import dev.runoff.table.source.SourceFile;
import dev.runoff.table.source.SourceRow;
import dev.runoff.triangle.Extent;
import dev.runoff.triangle.TriangleSpec;
import dev.runoff.work.Limits;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Imports the file with the recipe that is to be suggested, and mends the recipe or asks wherever that goes wrong. */
final class Trial {
    private static final int MOST_TRIES = 6;
    private static final int MOST_JUDGED = 20;

    /** Cautions that leave the figures in doubt, and the setting that answers each. */
    private static final Map<FileCode, String> DOUBTS = new EnumMap<>(Map.of(
            FileCode.PART_PERIOD, "/asOf",
            FileCode.TOTALS_COUNTED, "/sources",
            FileCode.SIMILAR_GROUPS, "/rename",
            FileCode.BLANK_GROUP, "/rename",
            FileCode.LOOKS_LIKE_LINK_RATIOS, "/sources",
            FileCode.PERCENTAGES_AS_MONEY, "/sources",
            FileCode.EXPOSURE_LOOKS_YEARLY, "/sources",
            FileCode.EXPOSURE_MISSING, "/sources",
            FileCode.ROWS_NOT_SEARCHED, "/sources"));

    /** Those that only a change to the file or to its columns settles. */
    private static final Set<FileCode> FAULTS = Set.of(FileCode.SEVERAL_BALANCES, FileCode.RECORDS_WITHOUT_AMOUNT);

    private final Draft draft;
    private final SourceFile file;
    private final Limits limits;
    private final MemoryBudget budget;
    private final boolean isLastChance;
    private final boolean canRepeat;
    private Map<Integer, Map<String, Set<String>>> currencies = Map.of();

    /** {@code isLastChance} says that the preview will not be tried again under wider limits. */
    Trial(Draft draft, SourceFile file, Limits limits, MemoryBudget budget, boolean isLastChance) {
        this.draft = draft;
        this.file = file;
        this.limits = limits;
        this.budget = budget;
        this.isLastChance = isLastChance;
        this.canRepeat =
                file.delimiter() == null || file.sheets().get(0).head(1, 0).isWhole();
    }

    void run() {
        RecipeResult result = mended();
        if (result == null) {
            return;
        }
        Recipe tried = draft.recipe();
        Overlaps.leaveOut(draft, result.segments());
        askAboutSquares(result.segments());
        askAboutValuation(result);
        askAboutMixedBases(result.segments());
        currencies.forEach(
                (source, columns) -> columns.forEach((column, codes) -> askAboutCurrencies(source, column, codes)));
        if (canRepeat && !draft.recipe().equals(tried)) {
            result = mended();
        }
        for (Warning warning : result == null ? List.<Warning>of() : result.warnings()) {
            DOUBTS.forEach((code, pointer) -> {
                if (warning.is(code)) {
                    draft.questions.add(new Question(
                            pointer, warning.message(), code == FileCode.PART_PERIOD ? cutAt(warning) : List.of()));
                }
            });
            if (FAULTS.stream().anyMatch(warning::is)) {
                draft.questions.add(Question.of("/sources", warning.message()));
            }
            // A type of record that the first ones did not show, or records without one.
            if (warning.is(FileCode.RECORDS_FILTERED)
                    && (!canRepeat || warning.message().contains(Words.quote("")))
                    && draft.questions.isEmpty()) {
                draft.questions.add(Question.of("/sources/0/paid/where", warning.message()));
            }
        }
    }

    private @Nullable RecipeResult mended() {
        for (int tries = 1; ; tries++) {
            MemoryBudget own = budget.part();
            try {
                RecipeReading reading = new RecipeReading(draft.recipe(), limits, own);
                reading.read(file);
                currencies = reading.currencies();
                return reading.finish();
            } catch (Refusal refusal) {
                if (refusal.endsRequest() || (refusal.code() == ProblemCode.TOO_LARGE && !isLastChance)) {
                    throw refusal;
                }
                boolean isRepaired = Repair.of(refusal)
                        .filter(repair -> repair.apply(draft, refusal))
                        .isPresent();
                if (!isRepaired || tries == MOST_TRIES) {
                    String pointer = refusal.violations().get(0).pointer();
                    draft.questions.add(Question.of(
                            pointer.isEmpty() || pointer.startsWith("/file") ? "/sources" : pointer,
                            "The import refuses this recipe: " + refusal.getMessage() + "."));
                }
                if (!isRepaired || !canRepeat || tries == MOST_TRIES) {
                    return null;
                }
            } finally {
                own.releaseAll();
            }
        }
    }

    /** Amounts long after the newest origin may be a projection, or outcomes that are kept for a test. */
    private void askAboutSquares(List<Segment> segments) {
        TriangleSpec triangle = segments.stream()
                .map(Segment::triangle)
                .max(Comparator.comparingInt(one -> one.values().height()))
                .orElseThrow();
        Extent extent = triangle.extent();
        double[] newest = triangle.values().rows()[extent.origins() - 1];
        long overhang =
                Arrays.stream(newest).filter(amount -> !Double.isNaN(amount)).count() / extent.agesPerOrigin() - 1;
        boolean isSquare = !Double.isNaN(newest[newest.length - 1]);
        String end = endOf(triangle.originLabels().get(extent.origins() - 1), extent.origins(), triangle);
        if (extent.origins() > 1 && overhang > 0 && (isSquare || 2 * overhang >= extent.origins())) {
            Question.Choice keep = new Question.Choice("Keep all amounts", null);
            List<Question.Choice> cut = end == null
                    ? List.of()
                    : List.of(new Question.Choice("Cut at the end of the newest origin, " + end, end));
            draft.asOf = isSquare ? end : null;
            draft.questions.add(new Question(
                    "/asOf",
                    "The amounts run on long after the newest origin. If the later ones are projections or outcomes, at which valuation should they be cut?",
                    (isSquare
                                    ? Stream.concat(cut.stream(), Stream.of(keep))
                                    : Stream.concat(Stream.of(keep), cut.stream()))
                            .toList()));
        }
    }

    /** The latest payment of a thin book may be months before the day to which the file is complete. */
    private void askAboutValuation(RecipeResult result) {
        LocalDate latest = result.segments().get(0).triangle().valuation();
        if (latest != null
                && latest.getMonthValue() % 3 != 0
                && result.warnings().stream().anyMatch(warning -> warning.is(FileCode.VALUATION_INSIDE_PERIOD))
                && draft.questions.stream()
                        .noneMatch(question -> question.pointer().equals("/asOf"))) {
            draft.questions.add(new Question(
                    "/asOf",
                    "The latest record is dated in " + YearMonth.from(latest)
                            + ". Up to which day is the file complete?",
                    Stream.concat(
                                    Stream.of(new Question.Choice(latest.toString(), null)),
                                    IntStream.of((latest.getMonthValue() + 2) / 3 * 3, 12)
                                            .distinct()
                                            .mapToObj(month -> YearMonth.of(latest.getYear(), month)
                                                    .atEndOfMonth()
                                                    .toString())
                                            .map(day -> new Question.Choice(day, day)))
                            .toList()));
        }
    }

    /** A listing has one basis for a measure, but may gather triangles of both kinds. Among many groups, thin ones would look so by chance. */
    private void askAboutMixedBases(List<Segment> segments) {
        Source source = draft.sources.get(0);
        Amounts paid = source.paid();
        if (paid == null
                || source.development() == null
                || source.claim() != null
                || segments.size() < 2
                || segments.size() > MOST_JUDGED) {
            return;
        }
        List<String> others = segments.stream()
                .filter(segment -> {
                    double[][] rows = segment.triangle().values().rows();
                    BasisEvidence evidence = new BasisEvidence(Arrays.stream(rows)
                            .map(row -> paid.cumulates()
                                    ? row
                                    : Vectors.of(row.length, age -> row[age] - (age == 0 ? 0 : row[age - 1])))
                            .toList());
                    return evidence.isStrong()
                            && evidence.basis()
                                    .filter(shown -> shown != paid.basis())
                                    .isPresent();
                })
                .map(segment -> Words.quote(segment.id()))
                .toList();
        if (!others.isEmpty()) {
            draft.questions.add(
                    Question.of(
                            "/sources/0/paid",
                            "The amounts of " + Words.list(others)
                                    + " look as if they had the other basis. If so, give each basis a source of its own, with where."));
        }
    }

    /** The value of asOf at which the origin with this label and position ends, if a column ends there. */
    private static @Nullable String endOf(String label, int position, TriangleSpec triangle) {
        NamedPeriod period = PeriodReader.glance(SourceRow.ofText(1, label), 0);
        if (period == null || !period.isDated()) {
            return period == null ? Integer.toString(position) : label;
        }
        int step = triangle.extent().developmentMonths();
        int months = triangle.extent().originMonths();
        return label.contains("/")
                ? null
                : NamedPeriod.yearMonth(period.month()
                                + months
                                - 1
                                - Math.floorMod(months - requireNonNullElse(triangle.firstAgeMonths(), step), step))
                        .atEndOfMonth()
                        .toString();
    }

    private void askAboutCurrencies(int source, String column, Set<String> codes) {
        Map<String, Double> rates = new LinkedHashMap<>();
        codes.forEach(code -> rates.put(code, 1.0));
        draft.questions.add(Question.of(
                        "/currency",
                        "The column " + Words.quote(column) + " names the currencies " + Words.list(List.copyOf(codes))
                                + ". What is each worth?",
                        new Question.Choice("Convert, with a rate in place of each 1", new Conversion(column, rates)),
                        new Question.Choice("The amounts are in one currency already", null))
                .under(source));
    }

    private static List<Question.Choice> cutAt(Warning warning) {
        Matcher date = Pattern.compile("asOf=([\\d-]{10})").matcher(warning.message());
        return date.find()
                ? List.of(
                        new Question.Choice("Keep the part period", null),
                        new Question.Choice("Cut at " + date.group(1), date.group(1)))
                : List.of();
    }
}
