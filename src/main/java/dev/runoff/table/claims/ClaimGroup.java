package dev.runoff.table.claims;

import dev.runoff.problem.Refusal;
import dev.runoff.problem.Words;
import dev.runoff.recipe.Quantity;
import dev.runoff.recipe.Split;
import dev.runoff.recipe.Treaty;
import dev.runoff.table.cell.Decimals;
import dev.runoff.table.layout.RecordCalendar;
import dev.runoff.table.layout.TableCalendar;
import dev.runoff.table.segment.Component;
import dev.runoff.table.segment.Piece;
import dev.runoff.table.segment.SegmentName;
import dev.runoff.table.source.MemoryBudget;
import dev.runoff.work.Limits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** The claims of one segment, and the triangles that they add up to. */
public final class ClaimGroup {
    /** The layers are the quantities in their order, and then what the first and the second layer of the item cede. */
    static final int CEDED_PAID = Quantity.values().length;

    static final int CEDED_INCURRED = CEDED_PAID + 1;
    static final int LAYERS = CEDED_INCURRED + 1;

    private static final List<Quantity> QUANTITIES = List.of(Quantity.values());

    final int index;
    final SegmentName name;

    /** Those with a retention. */
    final List<Treaty> layers;

    int firstOrigin = Integer.MAX_VALUE;
    boolean isSplit;
    double largeFrom = Double.POSITIVE_INFINITY;
    boolean statesClosure;

    private final Set<ClaimFeed> feeds = new LinkedHashSet<>();
    private final Map<Quantity, Set<Integer>> sources = new EnumMap<>(Quantity.class);
    private final List<SegmentName> aliases = new ArrayList<>();

    /** The movements by component, layer, row and column. */
    private final Map<Component, double[][][]> movements = new EnumMap<>(Component.class);

    private int firstRow;
    private int height;
    private int width;

    ClaimGroup(int index, SegmentName name, List<Treaty> treaties) {
        this.index = index;
        this.name = name;
        this.layers =
                treaties.stream().filter(treaty -> treaty.retention() != null).toList();
    }

    void feedFrom(ClaimFeed feed, SegmentName alias) {
        aliases.add(alias);
        feeds.add(feed);
        feed.slots.forEach(slot -> sources.computeIfAbsent(slot.quantity(), first -> new TreeSet<>())
                .add(feed.source));
        statesClosure |= feed.statesClosure;
        Split split = feed.split;
        Double threshold = split == null ? null : split.largeFrom();
        isSplit |= split != null;
        if (threshold != null) {
            if (Double.isFinite(largeFrom) && largeFrom != threshold) {
                throw Refusal.invalid(
                        "/split/largeFrom",
                        "another source splits " + Words.quote(name.id()) + " at " + Words.number(largeFrom)
                                + "; give one amount");
            }
            largeFrom = threshold;
        }
    }

    static int layer(Quantity quantity) {
        return QUANTITIES.indexOf(quantity);
    }

    boolean has(Quantity quantity) {
        return sources.containsKey(quantity);
    }

    /** Whether its claims' case reserves are given, or follow. */
    boolean knowsReserves() {
        return has(Quantity.CASE_RESERVE) || (has(Quantity.PAID) && has(Quantity.INCURRED));
    }

    /** Fixes the rows and columns, once all records are in. */
    void frame(RecordCalendar calendar, TableCalendar table, Limits limits) {
        if (firstOrigin != Integer.MAX_VALUE) {
            firstRow = calendar.row(firstOrigin);
            height = table.lastRow() - firstRow + 1;
            width = calendar.widthFrom(firstRow);
            table.requireSize(firstRow, height, width, " of " + Words.quote(name.id()), limits);
        }
    }

    int lastColumn() {
        return width - 1;
    }

    /** Adds the step of a claim from one position to the next. */
    void move(Component component, int row, int column, double[] before, double[] after, MemoryBudget budget) {
        double[][][] grids = movements.computeIfAbsent(component, first -> new double[LAYERS][0][]);
        for (int layer = 0; layer < LAYERS; layer++) {
            if (after[layer] != before[layer]) {
                if (grids[layer].length == 0) {
                    budget.take((8L * width + 20) * height);
                    grids[layer] = new double[height][width];
                }
                double[] cells = grids[layer][row - firstRow];
                cells[column] = Decimals.plus(cells[column], Decimals.plus(after[layer], -before[layer]));
            }
        }
    }

    List<Piece> pieces(RecordCalendar calendar, TableCalendar table, MemoryBudget budget) {
        Map<String, String> tags = new LinkedHashMap<>();
        aliases.forEach(alias -> alias.tags().forEach(tags::putIfAbsent));
        aliases.forEach(alias -> alias.tags()
                .forEach((tag, value) -> tags.computeIfPresent(tag, (same, kept) -> kept.equals(value) ? kept : null)));
        SegmentName shared = new SegmentName(name.id(), tags, name.rank(), false);
        Set<Integer> all = feeds.stream().map(feed -> feed.source).collect(Collectors.toSet());
        List<Piece> pieces = new ArrayList<>();
        movements.forEach((component, grids) -> {
            for (int layer = 0; layer < LAYERS; layer++) {
                boolean isCeded = layer >= CEDED_PAID;
                Quantity quantity =
                        isCeded ? (layer == CEDED_PAID ? Quantity.PAID : Quantity.INCURRED) : QUANTITIES.get(layer);
                boolean isDerived = quantity == Quantity.REPORTED_COUNTS
                        || (quantity == Quantity.CLOSED_COUNTS && (statesClosure || knowsReserves()));
                if (isCeded ? !layers.isEmpty() : has(quantity) || isDerived) {
                    Set<Integer> behind = layer == CEDED_INCURRED ? all : sources.getOrDefault(quantity, all);
                    budget.take(grids[layer].length == 0 ? (8L * width + 20) * height : 0);
                    double[][] rows = grids[layer].length == 0 ? new double[height][width] : grids[layer];
                    cumulate(rows, behind, calendar, table);
                    pieces.add(new Piece(
                            shared,
                            isSplit ? component : null,
                            quantity,
                            isCeded ? Piece.Kind.LAYERS : Piece.Kind.CLAIMS,
                            behind,
                            table,
                            firstRow,
                            rows,
                            null));
                }
            }
        });
        return pieces;
    }

    /** Positions that start after the first origin has ended say nothing of the time before them. */
    private void cumulate(double[][] rows, Set<Integer> behind, RecordCalendar calendar, TableCalendar table) {
        int knownFrom = feeds.stream()
                .filter(feed -> behind.contains(feed.source)
                        && feed.holdsPositions()
                        && feed.lastMonth >= 0
                        && feed.firstMonth >= table.startOf(1))
                .mapToInt(feed -> feed.firstMonth)
                .max()
                .orElse(0);
        for (int row = 0; row < height; row++) {
            double[] cells = rows[row];
            for (int column = 1; column < width; column++) {
                cells[column] = Decimals.plus(cells[column - 1], cells[column]);
            }
            Arrays.fill(
                    cells,
                    0,
                    knownFrom == 0 ? 0 : Math.min(width, calendar.column(firstRow + row, knownFrom)),
                    Double.NaN);
            Arrays.fill(cells, Math.min(width, table.pastColumns(firstRow + row)), width, Double.NaN);
        }
    }
}
