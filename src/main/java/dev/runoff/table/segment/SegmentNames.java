package dev.runoff.table.segment;

import static java.util.Objects.requireNonNullElse;

import dev.runoff.problem.Words;
import dev.runoff.recipe.Recipe;
import dev.runoff.recipe.Source;
import dev.runoff.table.cell.LabelText;
import dev.runoff.work.Limits;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Names segments as a recipe says: by their groups, renamed, and perhaps left out. */
public final class SegmentNames {
    /** The id of a triangle that nothing names. */
    public static final String ONLY_ID = "triangle";

    static final String BLANK = "(blank)";

    private final Recipe recipe;
    private final Limits limits;
    private final Map<String, String> renames = new LinkedHashMap<>();
    private final Set<String> leftOut = new LinkedHashSet<>();
    private final Set<String> met = new HashSet<>();
    private final int rankOfRecords;

    public SegmentNames(Recipe recipe, Limits limits) {
        this.recipe = recipe;
        this.limits = limits;
        requireNonNullElse(recipe.rename(), Map.<String, String>of())
                .forEach((old, name) -> renames.put(plain(old), plain(name)));
        requireNonNullElse(recipe.leaveOut(), List.<String>of()).forEach(name -> leftOut.add(plain(name)));
        this.rankOfRecords =
                recipe.sources().stream().map(Source::kind).toList().indexOf(Source.Kind.RECORDS);
    }

    /** The segment of these values of the groupBy columns of the source at this position. */
    public SegmentName of(int position, List<String> values) {
        Source source = recipe.sources().get(position);
        List<String> given = Stream.concat(
                        Stream.ofNullable(source.segment()).map(SegmentNames::plain), values.stream())
                .map(value -> value.isEmpty() ? BLANK : value)
                .toList();
        List<String> parts = given.stream().map(this::renamed).toList();
        String asGiven = given.isEmpty() ? ONLY_ID : String.join("/", given);
        String joined = given.isEmpty() ? ONLY_ID : String.join("/", parts);
        String id = renames.containsKey(asGiven) ? renamed(asGiven) : parts.size() > 1 ? renamed(joined) : joined;
        Map<String, String> tags = new LinkedHashMap<>();
        for (int k = 0; k < values.size(); k++) {
            tags.put(source.groupColumns().get(k), parts.get(parts.size() - values.size() + k));
        }
        long reasons = Stream.of(given, parts, List.of(asGiven, id))
                .flatMap(List::stream)
                .filter(this::isLeftOut)
                .count();
        return new SegmentName(id, tags, source.kind() == Source.Kind.GRID ? position : rankOfRecords, reasons > 0);
    }

    public boolean isLeftOut(SegmentName segment, Component component) {
        return isLeftOut(segment.id() + "/" + component.label()) || isLeftOut(idOf(segment, component));
    }

    /** The id of an item. */
    String idOf(SegmentName segment, @Nullable Component component) {
        String id = component == null ? segment.id() : renamed(segment.id() + "/" + component.label());
        Limits.require(
                id.codePointCount(0, id.length()),
                limits.labelLength(),
                "/rename",
                "characters in the name " + Words.quote(id),
                "label-length");
        return id;
    }

    /** Those of rename and leaveOut that no segment has had. */
    List<String> notMet() {
        return Stream.concat(renames.keySet().stream(), leftOut.stream())
                .filter(name -> !met.contains(name))
                .distinct()
                .toList();
    }

    static String plain(String name) {
        return LabelText.composed(name.strip());
    }

    private String renamed(String name) {
        String other = renames.get(name);
        if (other != null) {
            met.add(name);
        }
        return requireNonNullElse(other, name);
    }

    private boolean isLeftOut(String name) {
        boolean isNamed = leftOut.contains(name);
        if (isNamed) {
            met.add(name);
        }
        return isNamed;
    }
}
