package dev.runoff.table.suggest;

import static java.util.Objects.requireNonNull;

import dev.runoff.recipe.Amounts;
import dev.runoff.recipe.Quantity;
import dev.runoff.recipe.Recipe;
import dev.runoff.recipe.Source;
import dev.runoff.table.catalog.NamedTable;
import dev.runoff.table.catalog.TableCatalog;
import dev.runoff.table.cell.LabelText;
import dev.runoff.table.find.GridTable;
import dev.runoff.table.layout.FileSettings;
import dev.runoff.table.source.MemoryBudget;
import dev.runoff.table.source.SourceFile;
import dev.runoff.work.Limits;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The recipe that would probably read a whole file, the questions that the file leaves open, and a query for each table. */
public final class Suggestion {
    private final Map<Integer, Query> queries = new HashMap<>();
    private final List<NamedTable> listingTables;
    private final List<ListingSuggestion> listings;
    private final List<PremiumTable> premiums;
    private final Draft draft;

    /** The settings that would probably read one table, and why they give no triangle, where that is known. */
    public record Query(
            Map<String, String> settings, @Nullable String problem) {}

    /** {@code opening} has the settings that open the file, which every source repeats. */
    public Suggestion(TableCatalog catalog, FileSettings opening, Limits limits, MemoryBudget budget) {
        List<NamedTable> tables = catalog.tables();
        List<GridTable> gridTables =
                tables.stream().flatMap(table -> table.grid().stream()).toList();
        this.listingTables =
                tables.stream().filter(table -> table.grid().isEmpty()).toList();
        this.listings = listingTables.stream()
                .map(table -> new ListingSuggestion(new ListingSample(table, catalog.file.delimiter(), limits)))
                .toList();
        this.premiums = listings.stream()
                .flatMap(listing -> PremiumTable.of(listing).stream())
                .toList();
        List<GridSample> grids = tables.stream()
                .filter(table -> table.grid().isPresent())
                .map(table -> new GridSample(table, gridTables, catalog, opening, limits, budget))
                .toList();
        GridSuggestion ofGrids = new GridSuggestion(grids, premiums, catalog);
        grids.forEach(grid -> queries.put(grid.table.number(), new Query(ofGrids.query(grid), grid.problem)));
        listings.forEach(
                listing -> queries.put(listing.sample.table.number(), new Query(listing.query, listing.problem)));

        Draft fromGrids = new Draft(opening, listingTables);
        ofGrids.addTo(fromGrids);
        Draft fromRecords = new Draft(opening, listingTables);
        addRecords(fromRecords);
        boolean hasTriangles = ofGrids.segments.stream().anyMatch(segment -> segment.first.table.isTriangle());
        this.draft = fromRecords.sources.isEmpty() || hasTriangles ? fromGrids : fromRecords;
        if (hasTriangles && !fromRecords.sources.isEmpty()) {
            draft.questions.add(Question.of(
                    "/sources",
                    "The file has both triangles and records, which may hold the same amounts. Which should be read?",
                    new Question.Choice("The triangles", List.copyOf(fromGrids.sources)),
                    new Question.Choice("The records", List.copyOf(fromRecords.sources))));
        }
        if (draft.sources.isEmpty() && !premiums.isEmpty()) {
            PremiumTable table = premiums.get(0);
            draft.questions.add(new Question(
                    "/sources/-",
                    "The file holds exposures and no claims. Which source should be added to the recipe of the claims?",
                    Exposures.likeliest(table.sample().names(table.columns())).stream()
                            .map(column -> new Question.Choice(column, table.source(null, column)))
                            .toList()));
        } else if (draft.sources.isEmpty() && draft.questions.isEmpty()) {
            draft.questions.add(Question.of(
                    "/sources",
                    "No table was recognised as a triangle, or as records with an origin, a valuation or an age, and an amount."
                            + " If the file has one, name its columns in a recipe."));
        }
    }

    public Query query(NamedTable table) {
        return requireNonNull(queries.get(table.number()));
    }

    /**
     * Imports the file with the recipe, which uses up a long text file.
     *
     * @param isLastChance whether a limit is final, so that it becomes a question
     */
    public void tryOn(SourceFile file, Limits limits, MemoryBudget budget, boolean isLastChance) {
        if (!draft.sources.isEmpty()) {
            new Trial(draft, file, limits, budget, isLastChance).run();
        }
    }

    public @Nullable Recipe recipe() {
        return draft.sources.isEmpty() ? null : draft.recipe();
    }

    public List<Question> questions() {
        return draft.allQuestions();
    }

    /** Listings of the same measures are segments of their own, and those of different ones join. */
    private void addRecords(Draft records) {
        List<ListingSuggestion> usable =
                listings.stream().filter(listing -> !listing.sources.isEmpty()).toList();
        if (usable.stream()
                .map(listing -> listing.sources.get(0))
                .noneMatch(source -> source.paid() != null || source.incurred() != null)) {
            return;
        }
        List<ListingSuggestion> paying = usable.stream()
                .filter(listing -> holdingOf(listing) == Holding.PAID)
                .toList();
        for (ListingSuggestion listing : usable) {
            String name = listing.sample.table.name();
            List<String> label = Labels.words(name);
            String segment = paying.size() < 2
                    ? null
                    : label.isEmpty() || !LabelText.hasLetter(String.join("", label)) ? name : String.join(" ", label);
            Holding holding = holdingOf(listing);
            List<Question> questions = new ArrayList<>(listing.questions);
            if (paying.size() > 1
                    && ((name.equals(segment) && !Labels.words(name).contains(name))
                            || !LabelText.hasLetter(name)
                            || name.matches("table \\d+"))) {
                questions.add(Question.of(
                        "/segment",
                        "Several listings hold the same measures. Is " + listing.sample.table.describe()
                                + " a segment of its own?",
                        new Question.Choice("Yes", segment),
                        new Question.Choice("No, add it to the others", null)));
            }
            for (Source source : listing.sources) {
                boolean isFirst = source.equals(listing.sources.get(0));
                Quantity titled = holding.quantity;
                Amounts unnamed = source.paid();
                if (titled != null && unnamed != null && titled != Quantity.PAID) {
                    source = source.withPaid(null).with(titled, unnamed);
                    questions.removeIf(question -> question.pointer().startsWith("/paid"));
                    questions.add(Question.ofBasis(
                            "/" + titled.field, listing.sample.table.describe(), requireNonNull(unnamed.basis())));
                }
                records.add(listing.sample.table, source.withSegment(segment), isFirst ? questions : List.of());
            }
        }
        if (records.sources.stream().allMatch(source -> source.exposure() == null)) {
            premiums.stream().limit(1).forEach(table -> addPremiums(table, records));
        }
    }

    /** What a listing's first measure is. Its title decides where its column has no telling name. */
    private Holding holdingOf(ListingSuggestion listing) {
        Source source = listing.sources.get(0);
        Amounts paid = source.paid();
        if (paid == null) {
            return source.incurred() != null ? Holding.INCURRED : Holding.CASE_RESERVE;
        }
        Holding titled = Holding.of(listing.sample.table.name());
        boolean isUnnamed = source.measures().size() == 1
                && paid.where() == null
                && Holding.ofPart(paid.terms().get(0)) == Holding.UNKNOWN;
        return isUnnamed && listings.size() > 1 && (titled == Holding.INCURRED || titled == Holding.CASE_RESERVE)
                ? titled
                : Holding.PAID;
    }

    private void addPremiums(PremiumTable table, Draft records) {
        Source claims = records.sources.get(0);
        List<String> columns = Exposures.likeliest(table.sample().names(table.columns()));
        List<String> groups = listings.stream()
                .filter(listing -> !listing.sources.isEmpty())
                .limit(1)
                .flatMap(listing -> listing.sample.columns.stream()
                        .filter(column -> claims.groupColumns().equals(List.of(listing.sample.name(column))))
                        .flatMap(column -> listing.sample.values(column).stream()))
                .toList();
        if (table.group() < 0 && groups.size() > 1) {
            Set<String> words =
                    groups.stream().flatMap(group -> Labels.key(group).stream()).collect(Collectors.toSet());
            int before = records.sources.size();
            for (String group : groups) {
                table.columnsFor(Labels.key(group), words, false).stream()
                        .limit(1)
                        .forEach(column -> records.add(table.sample().table, table.source(group, column), List.of()));
            }
            if (records.sources.size() == before) {
                records.questions.add(
                        Question.of(
                                "/sources",
                                table.sample().table.describe()
                                        + " holds exposures, but does not say of which segment. Add a source with segment for each that has one."));
            }
        } else if (!columns.isEmpty()) {
            boolean hasSameGroups = claims.groupBy() != null
                    && table.sample().names(table.sample().columns).containsAll(claims.groupColumns());
            Source source = table.source(
                    table.group() < 0 && !hasSameGroups
                            ? groups.stream().findFirst().orElse(null)
                            : null,
                    columns.get(0));
            records.add(
                    table.sample().table,
                    hasSameGroups || (claims.groupBy() == null && claims.segment() == null)
                            ? source.withGroupBy(claims.groupBy())
                            : source,
                    Exposures.ask(columns.stream()
                                    .map(column -> Amounts.of(column, null))
                                    .toList())
                            .stream()
                            .toList());
        }
    }
}
