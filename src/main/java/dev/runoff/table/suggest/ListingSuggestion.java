package dev.runoff.table.suggest;

import static java.util.Objects.requireNonNull;

import dev.runoff.recipe.Amounts;
import dev.runoff.recipe.Quantity;
import dev.runoff.recipe.Source;
import dev.runoff.recipe.SourceBuilder;
import dev.runoff.table.cell.LabelText;
import dev.runoff.triangle.Basis;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What one listing seems to hold: records of claims, a table of exposures, or neither. */
final class ListingSuggestion {
    private static final Pattern AMOUNT =
            Pattern.compile("amount|amt|value|loss|claim|cost|size|betrag|montant|importe");
    private static final Pattern NO_AMOUNT =
            Pattern.compile("\\b(id|no|nr|num|number|code|key|ref|policy|age|type|status|flag|zip)\\b|code\\d*$");
    private static final Pattern NO_MEASURE = Pattern.compile(
            "(?<!to )date|datum|\\b(period|time|id|type|flag|status|method|code)\\b|^(\\w+ )?(year|month|quarter)$");
    private static final Pattern CLOSED =
            Pattern.compile("(closed?|settled|final\\w*|c|clos|cl[oô]tur\\w*|geschlossen|erledigt|cerrado)\\b.*");

    final ListingSample sample;
    final ListingAxes axes;

    /** Empty unless it holds claims. The first has the questions. */
    final List<Source> sources = new ArrayList<>();

    final List<Question> questions = new ArrayList<>();

    /** The settings of a query, as far as one can say the same. */
    final Map<String, String> query = new LinkedHashMap<>();

    @Nullable
    String problem;

    ListingSuggestion(ListingSample sample) {
        this.sample = sample;
        this.axes = new ListingAxes(sample);
        Map<Integer, Holding> holdings = axes.origin < 0 ? Map.of() : holdings();
        query.put("basis", Basis.CUMULATIVE.label());
        putColumn("origin", axes.origin);
        putColumn("development", axes.development);
        putColumn("valuation", axes.valuation);
        if (axes.time() >= 0
                && holdings.values().stream()
                        .anyMatch(holding -> holding == Holding.UNKNOWN
                                || holding == Holding.PAID
                                || holding == Holding.INCURRED
                                || holding == Holding.CASE_RESERVE)) {
            suggest(holdings);
        }
        if (sources.isEmpty() && problem == null) {
            problem =
                    "records need a column of origins, one of ages or valuations, and one of amounts, and not all were recognised";
        }
    }

    private void suggest(Map<Integer, Holding> holdings) {
        boolean mayBeTyped = holdings.values().stream()
                        .filter(holding -> holding == Holding.PAID || holding == Holding.UNKNOWN)
                        .count()
                == 1;
        ListingKeys keys = new ListingKeys(sample, axes, List.copyOf(holdings.keySet()), mayBeTyped);
        ListingMeasures found = new ListingMeasures(sample, axes, keys, holdings);
        if (found.measures.keySet().stream().noneMatch(Quantity::isLoss)) {
            return;
        }
        Source source = SourceBuilder.builder()
                .origin(sample.name(axes.origin))
                .valuation(name(axes.valuation))
                .development(name(axes.development))
                .groupBy(keys.groups.isEmpty() ? null : sample.names(keys.groups))
                .claim(name(keys.claim))
                .build();
        Source bare = source;
        source = source.withClosedWhen(keys.claim < 0 ? null : closedWhen());
        for (Map.Entry<Quantity, Amounts> measure : found.measures.entrySet()) {
            source = source.with(measure.getKey(), measure.getValue());
        }
        fillQuery(source, keys);
        boolean isSummary = keys.records.length > 2
                && keys.claim < 0
                && sample.distinct(keys.ofRun(), keys.records) == keys.records.length
                && Arrays.stream(keys.records)
                        .allMatch(row -> !axes.dated.contains(axes.origin) || sample.times(axes.origin)[row] % 32 == 0);
        if (isSummary) {
            problem = "it has one row for each origin, as a summary has";
            return;
        }
        sources.add(source);
        questions.addAll(axes.questions);
        questions.addAll(found.questions);
        if (found.recoveries != null) {
            sources.add(bare.withPaid(found.recoveries));
        }
    }

    /** What each column of amounts holds. Those without a telling name count only where none holds paid amounts. */
    private Map<Integer, Holding> holdings() {
        List<Integer> numbers = sample.columns.stream()
                .filter(column -> column != axes.origin
                        && column != axes.time()
                        && !axes.dated.contains(column)
                        && !sample.says(column, NO_MEASURE)
                        && sample.isNumeric(column))
                .toList();
        Map<Integer, Holding> holdings = new TreeMap<>();
        List<Integer> unnamed = new ArrayList<>();
        for (int column : numbers) {
            Holding holding = Holding.ofPart(sample.name(column));
            if (ListingKeys.namesClaim(sample, column) && (numbers.size() > 1 || sample.says(column, NO_AMOUNT))) {
                continue;
            }
            if (holding == Holding.UNKNOWN && !sample.says(column, NO_AMOUNT)) {
                unnamed.add(column);
            } else if (holding != Holding.UNKNOWN && holding != Holding.DERIVED) {
                holdings.put(column, holding);
            }
        }
        if (holdings.keySet().stream().noneMatch(column -> Holding.of(sample.name(column)) == Holding.PAID)) {
            List<Integer> amounts = unnamed.stream()
                    .filter(column -> sample.says(column, AMOUNT)
                            || Holding.statedBasis(sample.name(column)).isPresent())
                    .toList();
            boolean hasParts = holdings.containsValue(Holding.PAID);
            List<Integer> varied = unnamed.stream()
                    .filter(column ->
                            unnamed.size() == 1 || 3 * sample.values(column).size() > Math.min(sample.rows.size(), 300))
                    .toList();
            (amounts.isEmpty() && !hasParts && !holdings.containsValue(Holding.INCURRED) ? varied : amounts)
                    .forEach(column -> holdings.put(column, hasParts ? Holding.PAID : Holding.UNKNOWN));
        }
        return holdings;
    }

    private @Nullable Map<String, List<String>> closedWhen() {
        for (int column : sample.columns) {
            List<String> closed = sample.name(column).toLowerCase(Locale.ROOT).contains("statu")
                    ? sample.values(column).stream()
                            .filter(value ->
                                    CLOSED.matcher(LabelText.folded(value)).matches())
                            .toList()
                    : List.of();
            // A status that never changes within a claim is today's, and says nothing of the past.
            if (!closed.isEmpty()
                    && sample.columns.stream()
                            .filter(claim -> ListingKeys.namesClaim(sample, claim))
                            .noneMatch(claim -> sample.determine(
                                    List.of(claim), row -> sample.rows.get(row).cell(column)))) {
                return Map.of(sample.name(column), closed);
            }
        }
        return null;
    }

    /** A query has one column for each layer and one basis, and knows neither types nor claims. */
    private void fillQuery(Source source, ListingKeys keys) {
        Amounts values = source.measures().values().iterator().next();
        query.put("basis", requireNonNull(values.basis()).label());
        query.put("value", values.added().get(0));
        for (Quantity quantity : List.of(
                Quantity.INCURRED,
                Quantity.REPORTED_COUNTS,
                Quantity.CLOSED_COUNTS,
                Quantity.COUNTS,
                Quantity.EXPOSURE)) {
            Amounts measure = source.measures().get(quantity);
            if (measure != null
                    && !measure.equals(values)
                    && measure.where() == null
                    && (quantity == Quantity.EXPOSURE || measure.basis() == values.basis())) {
                query.put(quantity.field, measure.added().get(0));
            }
        }
        if (!keys.groups.isEmpty() && source.groupColumns().stream().noneMatch(name -> name.contains(","))) {
            query.put("groupBy", String.join(",", source.groupColumns()));
        }
        if (values.where() != null) {
            problem = "its column of amounts holds several measures, which only a recipe can tell apart";
        } else if (values.cumulates() && keys.claim >= 0 && hasClaimsInOneCell(keys)) {
            problem = "it holds the positions of single claims, which only a recipe can follow";
        }
    }

    private boolean hasClaimsInOneCell(ListingKeys keys) {
        int[] origins = sample.times(axes.origin);
        int unit = axes.dated.contains(axes.origin) ? 32 * 12 : 1;
        return Arrays.stream(keys.records)
                        .map(row -> origins[row] / unit)
                        .distinct()
                        .count()
                < sample.values(keys.claim).size();
    }

    private void putColumn(String setting, int column) {
        if (column >= 0) {
            query.put(setting, sample.name(column));
        }
    }

    private @Nullable String name(int column) {
        return column < 0 ? null : sample.name(column);
    }
}
