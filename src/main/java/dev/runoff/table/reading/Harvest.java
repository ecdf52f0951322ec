package dev.runoff.table.reading;

import dev.runoff.findings.Warning;
import dev.runoff.findings.Warnings;
import dev.runoff.findings.codes.FileCode;
import dev.runoff.problem.Refusal;
import dev.runoff.recipe.Quantity;
import dev.runoff.recipe.Recipe;
import dev.runoff.recipe.Source;
import dev.runoff.table.cell.Decimals;
import dev.runoff.table.cell.NamedPeriod;
import dev.runoff.table.claims.ClaimBook;
import dev.runoff.table.layout.Control;
import dev.runoff.table.layout.ControlTotals;
import dev.runoff.table.layout.FileSettings;
import dev.runoff.table.layout.RecordCalendar;
import dev.runoff.table.layout.TableCalendar;
import dev.runoff.table.layout.TableContent;
import dev.runoff.table.layout.TableReading;
import dev.runoff.table.segment.Piece;
import dev.runoff.table.segment.Segment;
import dev.runoff.table.segment.SegmentJoin;
import dev.runoff.table.segment.SegmentName;
import dev.runoff.table.segment.SegmentNames;
import dev.runoff.table.source.MemoryBudget;
import dev.runoff.triangle.Basis;
import dev.runoff.work.Limits;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the sources have given so far. It outlasts their files. */
final class Harvest {
    private static final int MOST_DESCRIBED = 12;

    /** A source that ends this many months before the valuation may be an old one. */
    private static final int LONG_SILENCE = 3;

    final MemoryBudget budget;
    final Warnings warnings = new Warnings();
    final SegmentNames names;
    final SegmentJoin join;
    final Map<Integer, Map<String, Set<String>>> currencies = new TreeMap<>();

    private final Recipe recipe;
    private final Limits limits;
    private final Map<Optional<String>, Map<Quantity, ControlTotals>> controls = new LinkedHashMap<>();
    private final Map<Integer, Set<String>> sentences = new TreeMap<>();
    private final List<SummedMeasure> sums = new ArrayList<>();
    private final Map<SourcePlace, Integer> endMonths = new LinkedHashMap<>();
    private @Nullable OpenBook claims;

    /** The month after the latest valuation of any table with dated origins that has been laid out. */
    private int endMonth;

    private record OpenBook(ClaimBook book, SourcePlace place, TableReading reading) {}

    Harvest(Recipe recipe, Limits limits, MemoryBudget budget) {
        this.recipe = recipe;
        this.limits = limits;
        this.budget = budget;
        this.names = new SegmentNames(recipe, limits);
        this.join = new SegmentJoin(recipe, names, limits, budget, warnings);
    }

    ControlTotals control(@Nullable String file, Quantity quantity) {
        return controls.computeIfAbsent(Optional.ofNullable(file), first -> new EnumMap<>(Quantity.class))
                .computeIfAbsent(quantity, first -> new ControlTotals());
    }

    /** The one book of all sources with claims. */
    ClaimBook book(SourcePlace place, TableReading ofListing) {
        if (claims == null) {
            List<Source> feeds = recipe.sources().stream()
                    .filter(source -> source.claim() != null)
                    .toList();
            FileSettings settings = ofListing
                    .settings
                    .withBasis(Basis.INCREMENTAL)
                    .withRepeats(null)
                    .withAbsent(null)
                    .withOriginMonths(feeds.stream()
                            .map(Source::originMonths)
                            .filter(Objects::nonNull)
                            .findFirst()
                            .orElse(null))
                    .withDevelopmentMonths(feeds.stream()
                            .map(Source::developmentMonths)
                            .filter(Objects::nonNull)
                            .findFirst()
                            .orElse(null));
            TableReading reading = new TableReading(settings, null, limits, budget);
            boolean positions = feeds.stream()
                    .flatMap(source -> source.measures().values().stream())
                    .noneMatch(measure -> measure.basis() == Basis.INCREMENTAL);
            claims = new OpenBook(
                    new ClaimBook(
                            new RecordCalendar(reading, positions), feeds.size() > 1, join, names, limits, budget),
                    place,
                    reading);
        }
        return claims.book;
    }

    /** Keeps sums whose columns wait for the valuation. {@code end} is the month after the source's last, or 0. */
    void later(SourcePlace place, List<SummedMeasure> measures, int end) {
        measures.stream().filter(measure -> !measure.isEmpty()).forEach(sums::add);
        if (end > 0) {
            endMonths.put(place, end);
        }
    }

    void note(SourcePlace place, String reading, List<Warning> ofSource) {
        sentences
                .computeIfAbsent(place.position(), first -> new LinkedHashSet<>())
                .addAll(List.of(reading.split("(?<=\\.) (?=\\p{Lu})", -1)));
        // The join compares the names of all sources, once they are renamed.
        List<Warning> own = ofSource.stream()
                .filter(warning -> !warning.is(FileCode.SIMILAR_GROUPS)
                        && !warning.is(FileCode.BLANK_GROUP)
                        && !warning.is(FileCode.EXPOSURE_MISSING))
                .toList();
        if (place.isAlone()) {
            warnings.addAll(own);
        } else {
            warnings.addAll("In " + place.describe(), own);
        }
    }

    /** Adds the triangles of a table, with a sign and at a rate. {@code isWhole} says that nothing happened outside them. */
    void add(
            SourcePlace place,
            Quantity quantity,
            TableContent content,
            ControlTotals control,
            int sign,
            double rate,
            boolean isWhole) {
        control.absorb(content.controlOfValues(), sign, rate);
        TableCalendar calendar = content.calendar();
        endMonth =
                calendar.origins() == TableCalendar.Origins.DATED ? Math.max(endMonth, calendar.endMonth()) : endMonth;
        for (TableContent.GroupTriangle group : content.triangles()) {
            SegmentName segment = names.of(place.position(), group.names());
            double[][] rows = group.triangle().values().rows();
            for (int row = 0; row < rows.length; row++) {
                double[] cells = rows[row];
                Arrays.setAll(cells, column -> Decimals.times(sign * cells[column] + 0, rate));
                double latest = control.latest(cells, group.triangle().basis());
                if (segment.isLeftOut()) {
                    control.leaveOut(Control.Cause.LEAVE_OUT, latest);
                } else if (group.triangle().basis() == Basis.INCREMENTAL) {
                    cumulate(cells, group.triangle().originLabels().get(row));
                }
            }
            if (!segment.isLeftOut()) {
                join.add(new Piece(
                        segment,
                        null,
                        quantity,
                        isWhole ? Piece.Kind.MOVEMENTS : Piece.Kind.CELLS,
                        Set.of(place.position()),
                        calendar,
                        group.firstRow(),
                        rows,
                        control));
            }
        }
    }

    /** Movements end wherever the last one happens to fall, so they take the latest valuation of all sources. */
    RecipeResult finish() {
        sums.stream().filter(sum -> !sum.holdsMovements()).forEach(sum -> lay(sum, null));
        List<SummedMeasure> movements =
                sums.stream().filter(SummedMeasure::holdsMovements).toList();
        int end = Stream.concat(
                        movements.stream().map(SummedMeasure::endMonth),
                        Stream.ofNullable(claims).map(open -> open.book.endMonth()))
                .flatMapToInt(OptionalInt::stream)
                .reduce(endMonth, Math::max);
        movements.forEach(sum -> lay(sum, sharedValuation(sum.endMonth(), end)));
        layClaims(end);
        List<Segment> segments = join.segments();
        endMonths.forEach((place, own) -> {
            if (Math.max(
                                    endMonth,
                                    recipe.valuationDate()
                                            .map(date -> NamedPeriod.of(date).month() + 1)
                                            .orElse(end))
                            - own
                    >= LONG_SILENCE) {
                warnings.add(
                        FileCode.SOURCE_ENDS_EARLY,
                        "The records of " + place.describe() + " end in " + NamedPeriod.yearMonth(own - 1)
                                + ", before the valuation. Its movements since then count as 0, and its claims' balances stand. Check that the file is the latest, and check asOf.");
            }
        });
        List<Control> totals = new ArrayList<>();
        controls.forEach((file, measures) -> measures.forEach(
                (quantity, control) -> totals.add(control.control(file.orElse(null), quantity.field))));
        warnings.addNames(
                FileCode.MEASURE_MISSING,
                totals.stream()
                        .filter(control -> !control.measure().equals(Quantity.EXPOSURE.field))
                        .filter(control -> control.leftOut().stream()
                                .anyMatch(part -> part.cause().equals(Control.Cause.UNMATCHED.label())))
                        .map(Control::measure)
                        .toList(),
                "Some amounts of {} fall where the other amounts of their segment are unknown, and are in no triangle. The balances of single claims need claim.");
        return new RecipeResult(
                segments, reading(), warnings.list().stream().distinct().toList(), totals);
    }

    private void layClaims(int end) {
        OpenBook open = claims;
        claims = null;
        if (open != null && !open.book.isEmpty()) {
            String summary =
                    open.place.attempt(() -> open.book.finish(sharedValuation(open.book.endMonth(), end), warnings));
            note(
                    open.place,
                    open.reading.sentences().replace("The amounts are incremental, with", "The triangles have") + " "
                            + summary,
                    open.reading.warnings());
        }
    }

    private void lay(SummedMeasure sum, @Nullable LocalDate asOf) {
        TableContent content = sum.place.attempt(() -> sum.finish(asOf, this));
        note(sum.place, content.reading(), content.warnings());
    }

    private @Nullable LocalDate sharedValuation(OptionalInt own, int end) {
        return recipe.asOf() == null && own.orElse(end) < end
                ? NamedPeriod.yearMonth(end - 1).atEndOfMonth()
                : null;
    }

    private String reading() {
        int more = sentences.size() - MOST_DESCRIBED;
        return sentences.entrySet().stream()
                        .limit(MOST_DESCRIBED)
                        .map(source -> (sentences.size() > 1 ? "Source " + (source.getKey() + 1) + ": " : "")
                                + String.join(" ", source.getValue()))
                        .collect(Collectors.joining(" "))
                + (more > 0 ? " " + more + " more sources were read." : "");
    }

    private static void cumulate(double[] cells, String origin) {
        boolean hasGap = Double.isNaN(cells[0]);
        for (int column = 1; column < cells.length; column++) {
            if (hasGap && !Double.isNaN(cells[column])) {
                throw Refusal.invalid(
                        "/absent",
                        "an increment of origin " + origin + " is unknown, so its later ones have no cumulative amount;"
                                + " set absent to zero, or read the table with the query basis=incremental, which keeps increments");
            }
            hasGap |= Double.isNaN(cells[column]);
            cells[column] = Decimals.plus(cells[column - 1], cells[column]);
        }
    }
}
