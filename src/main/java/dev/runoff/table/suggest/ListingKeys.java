package dev.runoff.table.suggest;

import dev.runoff.table.layout.CurrencyWatch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The columns of a listing that tell its records apart: their claim, their type and their groups. One that is not found is -1. */
final class ListingKeys {
    private static final int MOST_TYPES = 20;
    private static final int MOST_GROUPS = 12;
    private static final int MOST_NAMED_GROUPS = 200;
    private static final int MOST_KEYS = 4;
    private static final Pattern CLAIM = Pattern.compile(
            "^(claim|clm|cl|case|file|loss|schaden|sinistre|siniestro|dossier) ?(id|no\\.?|nr\\.?|num|number|nummer|ref|reference|key|code|#)$|^(claim|schaden|sinistre|dossier)$"
                    + "|^(id|n[°ºo]\\.?|num[ée]ro|num) ?(de |du )?(claim|sinistre|siniestro|dossier)$");
    private static final Pattern IDENTIFIER = Pattern.compile("\\b(id|no|nr|num|number|ref|reference|key)\\b");
    private static final Pattern TYPE = Pattern.compile("type|kind|measure|metric|variable|movement|\\bart\\b|basis");
    private static final Pattern NO_GROUP = Pattern.compile("status|type|claim|event|\\bcat");
    private static final Pattern GROUP = Pattern.compile(
            "\\b(line|lob|segment|class|branch|product|portfolio|company|grname|entity|sparte|branche|ramo)\\b(?! (no|nr|number|item))");
    private static final Pattern NO_TYPE = Pattern.compile("statu|\\d$");
    private static final Pattern CODE = Pattern.compile("code|\\bid\\b|naic");

    final int claim;
    final int type;
    final List<Integer> groups = new ArrayList<>();

    /** The records that have an origin and a time. */
    final int[] records;

    /** Whether a cell of a triangle has several records of one type, as with single payments. */
    final boolean hasRepeats;

    /** A column that is named like a type, but whose values say nothing. */
    final int unknownType;

    private final ListingSample sample;
    private final ListingAxes axes;

    /** {@code amounts} are the columns that may hold amounts, and {@code typed} says whether one of them holds several measures. */
    ListingKeys(ListingSample sample, ListingAxes axes, List<Integer> amounts, boolean mayBeTyped) {
        this.sample = sample;
        this.axes = axes;
        this.records = IntStream.range(0, sample.rows.size())
                .filter(row -> sample.times(axes.origin)[row] >= 0 && sample.times(axes.time())[row] >= 0)
                .toArray();
        List<Integer> free = sample.columns.stream()
                .filter(column -> column != axes.origin
                        && column != axes.time()
                        && !axes.dated.contains(column)
                        && !amounts.contains(column))
                .toList();
        this.type = free.stream()
                .filter(column -> mayBeTyped && namesMeasures(column))
                .findFirst()
                .orElse(-1);
        this.claim = Stream.concat(
                        free.stream().filter(column -> namesClaim(sample, column)),
                        free.stream()
                                .filter(column -> sample.says(column, IDENTIFIER)
                                        && sample.values(column).size() < records.length
                                        && !sample.says(column, GROUP)))
                .filter(this::identifiesClaims)
                .findFirst()
                .orElse(-1);
        List<Integer> usable = free.stream()
                .filter(column -> column != type
                        && column != claim
                        && Holding.of(sample.name(column)).quantity == null
                        && !sample.values(column).isEmpty())
                .toList();
        List<Integer> named =
                usable.stream().filter(column -> sample.says(column, GROUP)).toList();
        List<Integer> texts = usable.stream()
                .filter(column -> !sample.isNumeric(column)
                        && !CurrencyWatch.holdsCurrencies(sample.header(), sample.rows, column))
                .toList();
        List<Integer> keys = claim >= 0 ? null : keysOfCells(named, usable);
        this.hasRepeats = keys == null;
        List<Integer> few = texts.stream()
                .filter(column -> !sample.says(column, NO_GROUP) && isFew(column, MOST_GROUPS))
                .toList();
        if (keys != null) {
            groups.addAll(keys);
        } else if (!named.isEmpty()) {
            // A second column is taken only while the segments stay few enough to have claims.
            named.stream()
                    .filter(column -> sample.values(column).size() <= MOST_NAMED_GROUPS)
                    .limit(2)
                    .forEach(groups::add);
            if (groups.size() > 1 && sample.distinct(groups, records) > 2 * MOST_GROUPS) {
                groups.remove(1);
            }
        } else if (few.size() == 1
                && (claim < 0
                        || sample.determine(
                                List.of(claim), row -> sample.rows.get(row).cell(few.get(0))))) {
            groups.addAll(few);
        }
        boolean isUnnamed = amounts.stream().anyMatch(column -> Holding.ofPart(sample.name(column)) == Holding.UNKNOWN);
        this.unknownType = texts.stream()
                .filter(column -> mayBeTyped && type < 0 && isFew(column, MOST_TYPES))
                .filter(column -> sample.says(column, TYPE)
                        || (isUnnamed
                                && !sample.says(column, NO_TYPE)
                                && (claim >= 0 || (hasRepeats && !named.contains(column)))))
                .filter(column ->
                        sample.values(column).stream().anyMatch(value -> Holding.ofPart(value) != Holding.PAID))
                .filter(column -> claim < 0
                        || !sample.determine(
                                List.of(claim), row -> sample.rows.get(row).cell(column)))
                .findFirst()
                .orElse(-1);
    }

    static boolean namesClaim(ListingSample sample, int column) {
        return sample.says(column, CLAIM);
    }

    /** The columns in which the records of one run agree. */
    List<Integer> ofRun() {
        return Stream.concat(groups.stream(), Stream.of(claim >= 0 ? claim : axes.origin))
                .toList();
    }

    /** The groups that give each cell one record, or null if there are none. */
    private @Nullable List<Integer> keysOfCells(List<Integer> named, List<Integer> usable) {
        List<Integer> keys = new ArrayList<>(named);
        List<Integer> candidates = usable.stream()
                .filter(column -> isFew(column, records.length)
                        || (sample.values(column).size() > 1
                                && !sample.isNumeric(column)
                                && 2 * sample.values(column).size() <= records.length))
                .toList();
        for (int cells = cells(keys, -1); cells < records.length; cells = cells(keys, -1)) {
            int best = candidates.stream()
                    .max(Comparator.<Integer>comparingInt(column -> cells(keys, column))
                            .thenComparing(column -> !sample.isNumeric(column)))
                    .orElse(-1);
            if (best < 0 || keys.size() >= named.size() + MOST_KEYS || cells(keys, best) == cells) {
                return null;
            }
            keys.add(best);
        }
        // Any few columns tell single payments apart, but leave each triangle nearly empty.
        if (keys.size() > named.size()
                && 2
                                * sample.distinct(
                                        Stream.concat(keys.stream(), Stream.of(axes.origin))
                                                .toList(),
                                        records)
                        > 1.5 * records.length) {
            return null;
        }
        if (!sample.isWhole) {
            // Further down, one name may have two codes.
            usable.stream()
                    .filter(column -> !keys.contains(column)
                            && sample.says(column, CODE)
                            && isFew(column, records.length)
                            && sample.determine(
                                    keys, row -> sample.rows.get(row).cell(column)))
                    .findFirst()
                    .ifPresent(keys::add);
        }
        return keys.stream().sorted().toList();
    }

    private int cells(List<Integer> keys, int further) {
        return sample.distinct(
                Stream.concat(keys.stream(), Stream.of(axes.origin, axes.time(), type, further))
                        .toList(),
                records);
    }

    private boolean isFew(int column, int most) {
        int values = sample.values(column).size();
        return values > 1 && values <= most && 3 * values <= records.length;
    }

    private boolean namesMeasures(int column) {
        List<String> values = sample.values(column);
        if (values.size() > MOST_TYPES
                || sample.says(column, GROUP)
                || sample.name(column).toLowerCase(Locale.ROOT).contains("status")) {
            return false;
        }
        Set<Holding> holdings = values.stream().map(Holding::ofPart).collect(Collectors.toSet());
        return holdings.stream()
                        .anyMatch(holding ->
                                holding != Holding.PAID && holding != Holding.UNKNOWN && holding != Holding.DERIVED)
                || (holdings.size() > 1 && values.stream().anyMatch(value -> Holding.of(value) == Holding.PAID));
    }

    /** A claim has one origin in its group, and an origin has more than one claim unless the column says that it holds claims. */
    private boolean identifiesClaims(int column) {
        List<Integer> keys = Stream.concat(
                        Stream.of(column), sample.columns.stream().filter(other -> sample.says(other, GROUP)))
                .toList();
        int[] origins = sample.times(axes.origin);
        return Arrays.stream(records).noneMatch(row -> sample.rows.get(row).isBlank(column))
                && sample.determine(keys, row -> origins[row] / (axes.dated.contains(axes.origin) ? 32 * 12 : 1))
                && (namesClaim(sample, column)
                        || sample.values(column).size()
                                >= sample.values(axes.origin).size());
    }
}
