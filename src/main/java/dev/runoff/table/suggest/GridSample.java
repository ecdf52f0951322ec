package dev.runoff.table.suggest;

import static java.util.Objects.requireNonNullElse;

import dev.runoff.estimate.BasisEvidence;
import dev.runoff.problem.Refusal;
import dev.runoff.recipe.AmountKind;
import dev.runoff.recipe.DateOrder;
import dev.runoff.recipe.DecimalMark;
import dev.runoff.recipe.Meaning;
import dev.runoff.table.catalog.NamedTable;
import dev.runoff.table.catalog.TableCatalog;
import dev.runoff.table.catalog.TableChoice;
import dev.runoff.table.catalog.TableReader;
import dev.runoff.table.cell.AmountReader;
import dev.runoff.table.cell.LabelText;
import dev.runoff.table.find.GridTable;
import dev.runoff.table.layout.FileSettings;
import dev.runoff.table.source.MemoryBudget;
import dev.runoff.triangle.Basis;
import dev.runoff.triangle.TriangleSpec;
import dev.runoff.work.Limits;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A grid, with what its titles and its numbers say of it. */
final class GridSample {
    private static final int MOST_TITLES = 3;
    private static final int MOST_WEIGHTS = 4;
    private static final Pattern CURRENCY = Pattern.compile("\\b[A-Z]{3}\\b|[€$£¥]");
    private static final Map<String, String> SIGNS = Map.of("€", "EUR", "$", "USD", "£", "GBP", "¥", "JPY");

    /** Codes of currencies that a title is likelier to use as words. */
    private static final Set<String> NO_CURRENCIES = Set.of("ALL", "TOP", "CUP", "SOS", "MAD", "TRY", "PEN");

    final NamedTable table;
    final GridTable grid;

    /** The cells as they stand, or none if the grid cannot be read. */
    final double[][] cells;

    final List<String> origins;
    final Optional<Basis> stated;

    /** Its own columns that may hold the exposure, the likeliest first. */
    final List<String> exposures;

    /** Why a query gives no triangle of it, and whether that is because it holds no amounts at all. */
    final @Nullable String problem;

    final boolean isNoTriangle;

    Holding holding;

    /** The words that say whose amounts they are. */
    List<String> label;

    Basis basis;
    boolean isBasisSure;

    GridSample(
            NamedTable table,
            List<GridTable> grids,
            TableCatalog catalog,
            FileSettings opening,
            Limits limits,
            MemoryBudget budget) {
        this.table = table;
        this.grid = table.grid().orElseThrow();
        List<String> names = Stream.concat(
                        grid.titles().stream().limit(MOST_TITLES),
                        Stream.ofNullable(table.sheet().name()))
                .toList();
        boolean isPercent = grid.holdsPercentages();
        this.holding = names.stream()
                .map(name -> Holding.of(isPercent ? name.replaceAll("(?i)ratios?|%", "") : name))
                .filter(named -> named != Holding.UNKNOWN && named != Holding.EXPOSURE)
                .findFirst()
                .orElse(
                        grid.titles().stream().limit(1).anyMatch(title -> Holding.of(title) == Holding.EXPOSURE)
                                ? Holding.DERIVED
                                : Holding.UNKNOWN);
        this.label = names.stream()
                .flatMap(name -> Labels.words(name).stream())
                .distinct()
                .toList();
        this.stated = Stream.concat(
                        names.stream().limit(2), Stream.ofNullable(table.sheet().name()))
                .flatMap(name -> Holding.statedBasis(name).stream())
                .findFirst();
        this.exposures = Exposures.likeliest(grid.reach().stream()
                .filter(column -> column != grid.originColumn()
                        && !grid.header().columns().contains(column))
                .filter(column -> grid.origins().stream()
                        .filter(grid.header()::hasAmounts)
                        .allMatch(row -> AmountReader.isNumeric(row.cell(column))))
                .map(grid::columnName)
                .filter(name -> Holding.of(name) == Holding.EXPOSURE && grid.findColumn(name) >= 0)
                .toList());
        FileSettings settings = opening.withBasis(stated.orElse(Basis.CUMULATIVE));
        Optional<String> lender = exposures.stream().findFirst().or(() -> lentExposure(grids));
        if (isPercent && lender.isPresent()) {
            settings = settings.withExposure(lender.get()).withAmounts(AmountKind.LOSS_RATIOS);
        }
        String fault = TableChoice.objection(grid, grids, settings, catalog.file.delimiter())
                .filter(why -> grids.size() > 1)
                .orElse(null);
        this.isNoTriangle = fault != null;
        TriangleSpec triangle = null;
        // The import asks what a dash or a mark means, and the numbers can be compared whichever it is.
        for (FileSettings tried : List.of(
                settings,
                settings.withDash(Meaning.ZERO),
                settings.withDash(Meaning.ZERO).withDecimal(DecimalMark.POINT).withDateFormat(DateOrder.DMY))) {
            try {
                triangle = triangle != null || isNoTriangle
                        ? triangle
                        : new TableReader(catalog, tried, limits, budget)
                                .read(table, Map.of())
                                .first();
            } catch (Refusal refusal) {
                if (!TableReader.isOwnFault(refusal)) {
                    throw refusal;
                }
                fault = requireNonNullElse(fault, refusal.getMessage());
            }
        }
        this.problem = fault;
        this.cells = triangle == null ? new double[0][] : triangle.values().rows();
        this.origins = triangle == null ? List.of() : triangle.originLabels();
        BasisEvidence evidence = new BasisEvidence(Arrays.asList(cells));
        boolean isBalance = holding == Holding.CASE_RESERVE || holding == Holding.BULK;
        Basis ofBalances = 5 * Cells.known(cells).filter(amount -> amount < 0).count()
                        > Cells.known(cells).count()
                ? Basis.INCREMENTAL
                : Basis.CUMULATIVE;
        this.basis = stated.orElse(isBalance ? ofBalances : evidence.leaning());
        this.isBasisSure = isBalance
                || evidence.isEmpty()
                || (stated.isPresent()
                        ? !evidence.isStrong() || evidence.basis().orElse(basis) == basis
                        : evidence.basis().isPresent());
    }

    double[][] toDate() {
        return Cells.toDate(cells, basis);
    }

    Set<String> key() {
        return label.stream().map(LabelText::folded).collect(Collectors.toSet());
    }

    /** Whether it can be a layer of the same triangle. */
    boolean isAlike(GridSample other) {
        return origins.equals(other.origins)
                && grid.header().columns().size()
                        <= 2 * other.grid.header().columns().size()
                && other.grid.header().columns().size()
                        <= 2 * grid.header().columns().size();
    }

    /** Whether its cells only say how much another table's count. */
    boolean holdsSwitches() {
        return Cells.known(cells).allMatch(cell -> cell >= 0 && cell <= 1)
                && Cells.known(cells).distinct().count() <= MOST_WEIGHTS;
    }

    /** The currency that its titles name, by its code. */
    Optional<String> currency() {
        return Stream.concat(
                        grid.titles().stream().limit(MOST_TITLES),
                        Stream.ofNullable(table.sheet().name()))
                .flatMap(title -> CURRENCY.matcher(title)
                        .results()
                        .map(found -> SIGNS.getOrDefault(found.group(), found.group())))
                .filter(code -> AmountReader.isCurrencyCode(code) && !NO_CURRENCIES.contains(code))
                .findFirst();
    }

    /** Loss ratios may take the premiums that stand beside another grid. */
    private Optional<String> lentExposure(List<GridTable> grids) {
        return grid.holdsPercentages()
                ? grids.stream()
                        .flatMap(other -> other.reach().stream().map(other::columnName))
                        .filter(name -> Holding.of(name) == Holding.EXPOSURE)
                        .findFirst()
                : Optional.empty();
    }
}
