package dev.runoff.table.suggest;

import dev.runoff.problem.Words;
import dev.runoff.recipe.Recipe;
import dev.runoff.recipe.Source;
import dev.runoff.table.catalog.NamedTable;
import dev.runoff.table.find.ListingTable;
import dev.runoff.table.layout.FileSettings;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A recipe under way, with its questions. */
final class Draft {
    final List<Source> sources = new ArrayList<>();
    final List<Question> questions = new ArrayList<>();
    final Map<String, String> rename = new LinkedHashMap<>();
    final List<String> leaveOut = new ArrayList<>();

    /** The segments that are in doubt, each with the reason. */
    final Map<String, String> doubts = new LinkedHashMap<>();

    @Nullable
    String asOf;

    private final FileSettings opening;
    private final List<NamedTable> listings;

    Draft(FileSettings opening, List<NamedTable> listings) {
        this.opening = opening;
        this.listings = listings;
    }

    void add(Source source, List<Question> own) {
        own.forEach(question -> questions.add(question.under(sources.size())));
        sources.add(source.withSheet(opening.sheet() != null ? opening.sheet() : source.sheet())
                .withRange(opening.range())
                .withDelimiter(opening.delimiter())
                .withEncoding(opening.encoding()));
    }

    /** Names the listing only as far as others have the same columns, so that next quarter's file may move it. */
    void add(NamedTable listing, Source source, List<Question> own) {
        List<String> keys = Stream.of(
                        source.origin(),
                        source.valuation(),
                        source.development(),
                        source.measures().values().iterator().next().terms().get(0))
                .filter(Objects::nonNull)
                .toList();
        List<NamedTable> alike = listings.stream()
                .filter(other -> ((ListingTable) other.table()).hasColumns(keys))
                .toList();
        boolean isAloneOnSheet = alike.stream()
                        .filter(other -> other.sheet().equals(listing.sheet()))
                        .count()
                == 1;
        add(
                alike.size() == 1
                        ? source
                        : isAloneOnSheet ? source.withSheet(listing.sheet().name()) : source.withTable(listing.name()),
                own);
    }

    /** Leaves a segment out until the caller says otherwise. */
    void doubt(String id, String reason) {
        doubts.putIfAbsent(id, reason);
        if (!leaveOut.contains(id)) {
            leaveOut.add(id);
        }
    }

    Recipe recipe() {
        return Recipe.of(List.copyOf(sources))
                .withAsOf(asOf)
                .withRename(rename.isEmpty() ? null : new LinkedHashMap<>(rename))
                .withLeaveOut(leaveOut.isEmpty() ? null : List.copyOf(leaveOut));
    }

    List<Question> allQuestions() {
        List<Question> all = new ArrayList<>(questions);
        if (!doubts.isEmpty()) {
            List<Question.Choice> choices = new ArrayList<>(List.of(
                    new Question.Choice("Leave out " + Words.list(leaveOut), List.copyOf(leaveOut)),
                    new Question.Choice(
                            "Import all that are in doubt",
                            leaveOut.stream()
                                    .filter(id -> !doubts.containsKey(id))
                                    .toList())));
            doubts.keySet().stream()
                    .filter(id -> doubts.size() > 1)
                    .limit(12)
                    .forEach(id -> choices.add(new Question.Choice(
                            "Import " + id + " too",
                            leaveOut.stream().filter(other -> !other.equals(id)).toList())));
            all.add(new Question(
                    "/leaveOut",
                    "Which of these are segments of their own? "
                            + Words.list(doubts.entrySet().stream()
                                    .map(doubt -> Words.quote(doubt.getKey()) + " (" + doubt.getValue() + ")")
                                    .toList())
                            + ".",
                    choices));
        }
        return all.stream().distinct().toList();
    }
}
