package dev.runoff.table.suggest;

import dev.runoff.problem.Words;
import dev.runoff.recipe.AmountKind;
import dev.runoff.recipe.Amounts;
import dev.runoff.recipe.Conversion;
import dev.runoff.recipe.Quantity;
import dev.runoff.table.catalog.TableCatalog;
import dev.runoff.table.cell.LabelText;
import dev.runoff.table.find.GridBody;
import dev.runoff.table.segment.SegmentNames;
import dev.runoff.work.Deadline;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The sources for the grids of a file, and the query that comes closest for each grid. */
final class GridSuggestion {

    final List<GridSegment> segments;
    private final List<GridSample> grids;
    private final List<PremiumTable> premiums;
    private final TableCatalog catalog;
    private final Map<GridSegment, List<Offer>> offers = new HashMap<>();

    /** A column of a table of premiums. */
    private record Offer(PremiumTable table, String column) {}

    GridSuggestion(List<GridSample> grids, List<PremiumTable> premiums, TableCatalog catalog) {
        this.grids = grids;
        this.premiums = premiums;
        this.catalog = catalog;
        this.segments = new GridPairing(grids).segments;
        name();
        Set<String> words =
                segments.stream().flatMap(segment -> key(segment).stream()).collect(Collectors.toSet());
        segments.forEach(segment -> findExposure(segment, words));
    }

    Map<String, String> query(GridSample grid) {
        Map<String, String> query = new LinkedHashMap<>(Map.of("basis", grid.basis.label()));
        Optional<GridSegment> segment =
                segments.stream().filter(one -> one.layers.containsValue(grid)).findFirst();
        grid.exposures.stream()
                .findFirst()
                .or(() -> segment.flatMap(one -> Stream.concat(
                                        Stream.ofNullable(one.exposure),
                                        offers.getOrDefault(one, List.of()).stream()
                                                .map(Offer::column))
                                .findFirst())
                        .filter(column -> catalog.lenders(grid.table, column).size() == 1))
                .ifPresent(column -> query.put("exposure", column));
        if (grid.grid.holdsPercentages() && query.containsKey("exposure")) {
            query.put("amounts", AmountKind.LOSS_RATIOS.label());
        }
        segment.filter(one -> one.first.equals(grid))
                .ifPresent(one -> Stream.of(
                                Quantity.COUNTS, Quantity.INCURRED, Quantity.REPORTED_COUNTS, Quantity.CLOSED_COUNTS)
                        .forEach(quantity -> {
                            GridSample layer = one.layers.get(quantity);
                            if (layer != null && !layer.equals(grid) && layer.basis == grid.basis) {
                                query.put(quantity.field, Integer.toString(layer.table.number()));
                            }
                        }));
        return query;
    }

    void addTo(Draft draft) {
        List<String> currencies = segments.stream()
                .flatMap(segment -> segment.first.currency().stream())
                .distinct()
                .toList();
        for (GridSegment segment : segments) {
            List<Question> questions = new ArrayList<>(segment.questions);
            segment.first
                    .currency()
                    .filter(code -> !code.equals(currencies.get(0)))
                    .ifPresent(code -> questions.add(Question.of(
                            "/currency",
                            segment.first.table.describe() + " is in " + code + ", and an earlier table in "
                                    + currencies.get(0) + ". What is one " + code + " worth?",
                            new Question.Choice(
                                    "Convert, with the rate in place of 1", new Conversion(null, Map.of(code, 1.0))),
                            new Question.Choice("Keep each in its own currency", null))));
            segment.layers.forEach((quantity, grid) -> {
                if (!grid.isBasisSure) {
                    questions.add(Question.ofBasis("/" + quantity.field, grid.table.describe(), grid.basis));
                }
            });
            draft.add(segment.source(catalog.tables().size() == 1), segment.doubt == null ? questions : List.of());
            Optional.ofNullable(segment.doubt).ifPresent(reason -> draft.doubt(segment.id, reason));
        }
        for (GridSegment segment : segments) {
            List<Offer> own = offers.getOrDefault(segment, List.of());
            if (!own.isEmpty()) {
                PremiumTable table = own.get(0).table;
                draft.add(
                        table.sample().table,
                        table.source(segment.id.equals(SegmentNames.ONLY_ID) ? null : segment.id, own.get(0).column),
                        Exposures.ask(own.stream()
                                        .filter(offer -> offer.table.equals(table))
                                        .map(offer -> Amounts.of(offer.column, null))
                                        .toList())
                                .stream()
                                .toList());
            }
        }
        premiums.stream()
                .filter(table -> table.group() >= 0 && !segments.isEmpty())
                .limit(1)
                .filter(table -> offers.values().stream().allMatch(List::isEmpty)
                        && segments.stream().allMatch(segment -> segment.exposure == null))
                .forEach(table -> addByRows(table, draft));
        grids.stream()
                .filter(grid -> grid.grid.header().byCalendar()
                        && draft.sources.stream().allMatch(source -> source.exposure() == null)
                        && !segments.isEmpty())
                .filter(grid -> Stream.concat(
                                grid.grid.origins().stream(),
                                grid.grid.body().others().stream().map(GridBody.OtherRow::row))
                        .anyMatch(row -> Holding.of(row.cell(grid.grid.originColumn())) == Holding.EXPOSURE))
                .forEach(
                        grid -> draft.questions.add(
                                Question.of(
                                        "/sources",
                                        grid.table.describe()
                                                + " has exposures in a row, which is not read. To use them, put them in a column beside their origins.")));
        grids.stream()
                .filter(grid -> grid.cells.length == 0
                        && !grid.isNoTriangle
                        && grid.table.isTriangle()
                        && grid.holding != Holding.DERIVED)
                .forEach(grid -> draft.questions.add(Question.of(
                        "/sources",
                        grid.table.describe() + " cannot be read, and is left out: " + grid.problem + ".")));
    }

    private void addByRows(PremiumTable table, Draft draft) {
        List<String> columns = Exposures.likeliest(table.sample().names(table.columns()));
        if (columns.isEmpty()) {
            return;
        }
        for (String value : table.sample().values(table.group())) {
            List<GridSegment> named = segments.stream()
                    .filter(segment -> key(segment).equals(Labels.key(value)))
                    .toList();
            if (named.size() == 1 && !named.get(0).id.equals(value)) {
                draft.rename.put(value, named.get(0).id);
            }
        }
        draft.add(
                table.sample().table,
                table.source(null, columns.get(0)),
                Exposures.ask(columns.stream()
                                .map(column -> Amounts.of(column, null))
                                .toList())
                        .stream()
                        .toList());
    }

    /** A segment is named by its label, or else by its first table. */
    private void name() {
        Map<Set<String>, Long> uses =
                segments.stream().collect(Collectors.groupingBy(GridSuggestion::key, Collectors.counting()));
        Set<Set<String>> seen = new HashSet<>();
        Set<String> ids = new HashSet<>();
        for (GridSegment segment : segments) {
            String label = String.join(" ", label(segment));
            boolean isOwn = uses.getOrDefault(key(segment), 0L) == 1
                    && !label.isEmpty()
                    && label.length() <= segment.first.table.name().length() + 20;
            segment.id = isOwn ? label : segments.size() == 1 ? SegmentNames.ONLY_ID : segment.first.table.name();
            segment.id += ids.add(segment.id) ? "" : " " + segment.first.table.number();
            if (segment.doubt == null && !seen.add(key(segment))) {
                segment.doubt = "nothing in its title tells it from an earlier table";
            } else if (segment.doubt == null
                    && segments.stream()
                            .takeWhile(other -> !other.equals(segment))
                            .anyMatch(other -> resembles(segment, other))) {
                segment.doubt = "it is so close to an earlier table that it may be another version of it";
            }
        }
    }

    /** Fitted, simulated or restated amounts stay within a few per cent of their originals, where no title says what they are. */
    private static boolean resembles(GridSegment one, GridSegment other) {
        if (one.first.holding != Holding.UNKNOWN || !one.first.isAlike(other.first)) {
            return false;
        }
        double size = Cells.known(other.first.cells).sum();
        return Math.abs(Cells.known(one.first.cells).sum() - size) < 0.05 * size;
    }

    private static List<String> label(GridSegment segment) {
        return segment.layers.values().stream()
                .map(grid -> grid.label)
                .filter(label -> !label.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    private static Set<String> key(GridSegment segment) {
        return label(segment).stream().map(LabelText::folded).collect(Collectors.toSet());
    }

    private void findExposure(GridSegment segment, Set<String> words) {
        Deadline.check();
        List<String> own = segment.first.exposures.isEmpty()
                ? segment.layers.values().stream()
                        .flatMap(grid -> grid.exposures.stream())
                        .filter(column ->
                                catalog.lenders(segment.first.table, column).size() == 1)
                        .distinct()
                        .toList()
                : segment.first.exposures;
        List<String> named = own.stream()
                .filter(column -> !key(segment).isEmpty() && Labels.key(column).containsAll(key(segment)))
                .toList();
        List<String> columns = named.isEmpty() ? own : named;
        if (!columns.isEmpty()) {
            segment.exposure = columns.get(0);
            Exposures.ask(columns.stream()
                            .map(column -> Amounts.of(column, null))
                            .toList())
                    .ifPresent(segment.questions::add);
            return;
        }
        List<PremiumTable> tables = premiums.stream()
                .filter(table -> table.group() < 0
                        && table.sample().values(table.origin()).size()
                                == table.sample().rows.size())
                .toList();
        boolean isAlone = segments.stream().filter(other -> other.doubt == null).count() == 1;
        List<Offer> found = offersOf(tables, table -> table.columnsFor(key(segment), words, isAlone));
        boolean isAloneOnSheet = segments.stream()
                        .filter(other -> other.first.table.sheet().equals(segment.first.table.sheet()))
                        .count()
                == 1;
        if (found.isEmpty() && isAloneOnSheet) {
            found = offersOf(
                    tables.stream()
                            .filter(table -> table.sample().table.sheet().equals(segment.first.table.sheet()))
                            .toList(),
                    table -> table.columnsFor(key(segment), words, true));
        }
        if (found.isEmpty() && alternate(tables)) {
            found = offersOf(
                    List.of(tables.get(segments.indexOf(segment))),
                    table -> table.columnsFor(key(segment), words, true));
        }
        boolean isOneTable = found.stream().map(Offer::table).distinct().count() == 1;
        if (isOneTable && segment.first.grid.holdsPercentages()) {
            segment.exposure = found.get(0).column;
        } else if (isOneTable && segment.doubt == null) {
            offers.put(segment, found);
        } else if (!tables.isEmpty() && segment.doubt == null && !Labels.isWhole(segment.id)) {
            segment.questions.add(new Question(
                    "/exposure",
                    "Which column, if any, holds the exposure of " + Words.quote(segment.id)
                            + "? None is named for it alone.",
                    Stream.concat(
                                    Stream.of(new Question.Choice("None", null)),
                                    tables.stream()
                                            .flatMap(table -> table.sample().names(table.columns()).stream())
                                            .distinct()
                                            .filter(column -> catalog.lenders(segment.first.table, column)
                                                            .size()
                                                    == 1)
                                            .limit(12)
                                            .map(column -> new Question.Choice(column, Amounts.of(column, null))))
                            .toList()));
        }
    }

    /** Whether the file has a block for each segment, with a table of premiums in the same place in each. */
    private boolean alternate(List<PremiumTable> tables) {
        if (tables.size() != segments.size()) {
            return false;
        }
        List<IntSummaryStatistics> blocks = IntStream.range(0, tables.size())
                .mapToObj(k -> IntStream.concat(
                                IntStream.of(tables.get(k).sample().table.number()),
                                segments.get(k).layers.values().stream().mapToInt(grid -> grid.table.number()))
                        .summaryStatistics())
                .toList();
        return IntStream.range(1, blocks.size())
                .allMatch(k -> blocks.get(k - 1).getMax() < blocks.get(k).getMin());
    }

    private static List<Offer> offersOf(List<PremiumTable> tables, Function<PremiumTable, List<String>> columns) {
        return tables.stream()
                .flatMap(table -> columns.apply(table).stream().map(column -> new Offer(table, column)))
                .toList();
    }
}
