package dev.runoff.table;

import dev.runoff.table.cell.AgeLabel;
import dev.runoff.table.cell.AmountReader;
import dev.runoff.table.cell.NamedPeriod;
import dev.runoff.table.cell.PeriodReader;
import dev.runoff.table.find.ListingTable;
import dev.runoff.table.find.TradeWords;
import dev.runoff.table.find.TradeWords.Content;
import dev.runoff.table.source.CellRange;
import dev.runoff.table.source.SourceRow;
import dev.runoff.triangle.Basis;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Guesses the settings of a listing from the names of its columns and from its first records. */
final class ListingGuess {
    private static final int JUDGED_ROWS = 50;
    private static final int MOST_GROUPS = 12;
    private static final Pattern ORIGIN = Pattern.compile(
            "acc|origin|occur|loss|incident|event|underwr|\\b(ay|uy|uwy?|dol)\\b|schaden|anfall|surven|sinistr|ocurr");
    private static final Pattern VALUATION = Pattern.compile(
            "pa(y|id)|trans|valu|eval|as.?(of|at)|calendar|dev|book|account|post|\\bcy\\b|zahl|buchung|paiement|règlement|pago");
    private static final Pattern OTHER_DATE = Pattern.compile("report|notif|clos|open|birth|incept|expir|melde");
    private static final Pattern AGE = Pattern.compile("dev|lag|\\bage\\b|delay|matur|abwick|durat");
    private static final Pattern AMOUNT = Pattern.compile("amount|value|loss|claim|cost|betrag|montant|importe");
    private static final Pattern NO_AMOUNT = Pattern.compile(
            "\\b(id|no|nr|num|number|code|key|ref|year|policy)\\b|^claim$|reserve|outstanding|\\bos\\b");
    private static final Pattern GROUP = Pattern.compile(
            "\\b(line|lob|segment|class|branch|product|portfolio|company|grname|entity|sparte|branche|ramo)\\b");

    private final ListingTable listing;
    private final List<SourceRow> rows;
    private final List<Integer> free;
    private final Map<String, Integer> chosen = new LinkedHashMap<>();

    ListingGuess(ListingTable listing) {
        this.listing = listing;
        this.rows = listing.sample()
                .subList(0, Math.min(JUDGED_ROWS, listing.sample().size()));
        this.free = new ArrayList<>(listing.header()
                .filled(0, CellRange.OPEN)
                .filter(column -> listing.findColumn(listing.header().cell(column)) == column)
                .boxed()
                .toList());
    }

    Map<String, String> settings() {
        IntPredicate dated = column -> mostly(column, PeriodReader::isDated)
                || (name(column).contains("date")
                        && mostly(column, (row, at) -> PeriodReader.dayNumber(row, at) != null));
        IntPredicate period = dated.and(
                column -> measure(column) != Content.EXPOSURE || name(column).contains("year"));
        IntPredicate small = column -> mostly(column, (row, at) -> AgeLabel.find(row.cell(at)) != null);
        choose(
                "origin",
                period.and(says(ORIGIN)).and(says(VALUATION).negate()),
                small.and(says(Pattern.compile("origin|accident|^ay$"))),
                period.and(says(VALUATION).negate()),
                period);
        choose(
                "development",
                small.and(dated.negate())
                        .and(says(AGE))
                        .and(says(Pattern.compile("driver|insured|vehicle|claimant"))
                                .negate()));
        if (!chosen.containsKey("development")) {
            choose(
                    "valuation",
                    period.and(says(VALUATION)),
                    period.and(says(OTHER_DATE).negate()),
                    period);
        }
        IntPredicate number = column -> mostly(column, (row, at) -> AmountReader.isNumeric(row.cell(at)))
                && !name(column).matches(".*(date|year|datum).*");
        IntPredicate amount = number.and(says(NO_AMOUNT).negate()).and(column -> measure(column) == null);
        choose(
                "value",
                number.and(holds(Content.PAID)),
                amount.and(says(AMOUNT)),
                number.and(holds(Content.INCURRED)),
                amount.and(column -> column == free.get(free.size() - 1)));
        if (!chosen.containsKey("development") && !chosen.containsKey("valuation")) {
            choose("development", small.and(amount));
        }
        choose("incurred", number.and(holds(Content.INCURRED)));
        choose("reportedCounts", number.and(holds(Content.REPORTED_COUNTS)));
        choose("closedCounts", number.and(holds(Content.CLOSED_COUNTS)));
        choose("counts", number.and(holds(Content.COUNTS)));
        List<Integer> groups = groups();
        IntPredicate exposure = number.and(holds(Content.EXPOSURE)).and(column -> isOnePerOrigin(column, groups));
        choose("exposure", exposure.and(says(Pattern.compile("net"))), exposure);

        Map<String, String> settings = new LinkedHashMap<>();
        Basis basis = basis(groups);
        settings.put("basis", basis.label());
        chosen.forEach(
                (setting, column) -> settings.put(setting, listing.header().cell(column)));
        if (!groups.isEmpty()) {
            settings.put("groupBy", groups.stream().map(listing.header()::cell).collect(Collectors.joining(",")));
        }
        return settings;
    }

    /** Why the settings that were guessed give no triangle, if that is plain. */
    Optional<String> problem() {
        if (!chosen.containsKey("origin")
                || !chosen.containsKey("value")
                || !(chosen.containsKey("development") || chosen.containsKey("valuation"))) {
            return Optional.of(
                    "records need a column of origins, one of ages or valuations, and one of amounts, and not all were recognised");
        }
        int origin = chosen.getOrDefault("origin", -1);
        boolean isSummary = rows.size() > 2
                && mostly(
                        origin,
                        (row, at) -> Optional.ofNullable(PeriodReader.glance(row, at))
                                .filter(period -> period.day() == 0)
                                .isPresent())
                && runs(List.of()).size() == listing.sample().size();
        return isSummary ? Optional.of("it has one row for each origin, as a summary has") : Optional.empty();
    }

    /** Takes the first free column that passes the first test that any passes. */
    private void choose(String setting, IntPredicate... tests) {
        Arrays.stream(tests)
                .flatMap(test -> free.stream().filter(test::test))
                .findFirst()
                .ifPresent(column -> chosen.put(setting, column));
        free.removeAll(chosen.values());
    }

    /** The columns named like a line of business, or else the only text with few values. */
    private List<Integer> groups() {
        List<Integer> usable = free.stream()
                .filter(column -> !listing.header().cell(column).contains(","))
                .toList();
        List<Integer> named = usable.stream()
                .filter(says(GROUP)::test)
                .filter(column -> measure(column) == null)
                .toList();
        List<Integer> few = usable.stream()
                .filter(column -> mostly(
                        column, (row, at) -> !AmountReader.isNumeric(row.cell(at)) && !PeriodReader.isDated(row, at)))
                .filter(column -> !name(column).matches(".*(status|type|claim|currency).*"))
                .filter(column -> {
                    long values = listing.sample().stream()
                            .map(row -> row.cell(column))
                            .distinct()
                            .count();
                    return values > 1
                            && values <= MOST_GROUPS
                            && 3 * values <= listing.sample().size();
                })
                .toList();
        return !named.isEmpty() ? named : few.size() == 1 ? few : List.of();
    }

    private boolean isOnePerOrigin(int column, List<Integer> groups) {
        return runs(groups).stream()
                .allMatch(run -> run.stream()
                                .map(row -> row.cell(column))
                                .filter(cell -> !cell.isEmpty())
                                .distinct()
                                .count()
                        <= 1);
    }

    /** Single payments repeat a cell or fall on any day. Other records are judged by the course of their amounts. */
    private Basis basis(List<Integer> groups) {
        int value = chosen.getOrDefault("value", -1);
        int time = chosen.getOrDefault("development", chosen.getOrDefault("valuation", -1));
        Optional<Basis> stated = GridGuess.statedBasis(listing.header().cell(value));
        if (stated.isPresent()) {
            return stated.get();
        }
        Collection<List<SourceRow>> runs = runs(groups);
        boolean scattered = mostly(time, (row, at) -> {
            NamedPeriod period = PeriodReader.glance(row, at);
            return period != null && period.day() > 1 && period.day() < 28;
        });
        if (scattered
                || runs.stream()
                        .anyMatch(run -> run.stream()
                                        .map(row -> row.cell(time))
                                        .distinct()
                                        .count()
                                < run.size())) {
            return Basis.INCREMENTAL;
        }
        return GridGuess.basis(runs.stream()
                .map(run -> run.stream()
                        .sorted(Comparator.comparingInt(row -> order(row, time)))
                        .mapToDouble(row -> roughSize(row.cell(value)))
                        .toArray())
                .toList());
    }

    /** The records of each origin and group. */
    private Collection<List<SourceRow>> runs(List<Integer> groups) {
        int origin = chosen.getOrDefault("origin", -1);
        return listing.sample().stream()
                .collect(Collectors.groupingBy(row -> Stream.concat(Stream.of(origin), groups.stream())
                        .map(row::cell)
                        .toList()))
                .values();
    }

    private static int order(SourceRow row, int column) {
        NamedPeriod period = PeriodReader.glance(row, column);
        AgeLabel age = AgeLabel.find(row.cell(column));
        return age != null ? age.twelfths() : period != null ? period.month() : 0;
    }

    /** The whole part of an amount in any notation, which is enough for comparing it with its neighbours. */
    private static double roughSize(String amount) {
        String digits = amount.replaceFirst("[.,](\\d{1,2}|\\d{4,})$", "").replaceAll("[^0-9]", "");
        return digits.isEmpty() ? Double.NaN : Double.parseDouble(digits) * (amount.contains("-") ? -1 : 1);
    }

    private boolean mostly(int column, BiPredicate<SourceRow, Integer> test) {
        List<SourceRow> filled =
                rows.stream().filter(row -> !row.isBlank(column)).toList();
        return 2 * filled.stream().filter(row -> test.test(row, column)).count() > filled.size();
    }

    private IntPredicate says(Pattern words) {
        return column -> words.matcher(name(column)).find();
    }

    private IntPredicate holds(Content measure) {
        return column -> measure(column) == measure;
    }

    private @Nullable Content measure(int column) {
        return TradeWords.measure(listing.header().cell(column));
    }

    private String name(int column) {
        return TradeWords.spaced(listing.header().cell(column));
    }
}
