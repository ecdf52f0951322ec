package dev.runoff.table.segment;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.runoff.findings.Warnings;
import dev.runoff.findings.codes.FileCode;
import dev.runoff.numeric.Vectors;
import dev.runoff.problem.Refusal;
import dev.runoff.problem.Violations;
import dev.runoff.problem.Words;
import dev.runoff.recipe.Quantity;
import dev.runoff.recipe.Recipe;
import dev.runoff.recipe.Treaty;
import dev.runoff.table.cell.Decimals;
import dev.runoff.table.cell.LabelText;
import dev.runoff.table.layout.Control;
import dev.runoff.table.layout.TableCalendar;
import dev.runoff.table.source.MemoryBudget;
import dev.runoff.work.Limits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Joins the pieces and the exposures of all sources, by their segments and origins. */
public final class SegmentJoin {
    private static final String COMPONENT_TAG = "component";

    private final List<Treaty> treaties;
    private final SegmentNames names;
    private final Limits limits;
    private final MemoryBudget budget;
    private final Warnings warnings;
    private final Map<String, List<Piece>> piecesById = new HashMap<>();
    private final Map<String, List<Volume>> volumesById = new LinkedHashMap<>();
    private final List<String> withoutExposure = new ArrayList<>();
    private final Set<String> unusedExposure = new LinkedHashSet<>();
    private final Map<Quantity, List<String>> lacking = new EnumMap<>(Quantity.class);

    public SegmentJoin(Recipe recipe, SegmentNames names, Limits limits, MemoryBudget budget, Warnings warnings) {
        this.treaties = requireNonNullElse(recipe.treaties(), List.of());
        this.names = names;
        this.limits = limits;
        this.budget = budget;
        this.warnings = warnings;
    }

    public void add(Piece piece) {
        piecesById
                .computeIfAbsent(piece.segment().id(), first -> new ArrayList<>())
                .add(piece);
    }

    public void add(Volume volume) {
        volumesById
                .computeIfAbsent(volume.segment().id(), first -> new ArrayList<>())
                .add(volume);
    }

    /** The treaties that name the segment. */
    public List<Treaty> treatiesOf(String id) {
        return treaties.stream()
                .filter(treaty ->
                        treaty.segments().stream().map(SegmentNames::plain).anyMatch(id::equals))
                .toList();
    }

    public List<Segment> segments() {
        if (piecesById.isEmpty()) {
            throw Refusal.invalid("", "the files hold no amount up to the valuation, apart from what leaveOut names");
        }
        List<String> ids = piecesById.entrySet().stream()
                .sorted(Comparator.<Map.Entry<String, List<Piece>>>comparingInt(entry -> entry.getValue().stream()
                                .mapToInt(piece -> piece.segment().rank())
                                .min()
                                .orElseThrow())
                        .thenComparing(Map.Entry::getKey, String.CASE_INSENSITIVE_ORDER)
                        .thenComparing(Map.Entry::getKey))
                .map(Map.Entry::getKey)
                .toList();
        List<Segment> segments = new ArrayList<>();
        for (String id : ids) {
            segments.addAll(join(requireNonNull(piecesById.get(id)), volumesById.getOrDefault(id, List.of())));
            Limits.require(segments.size(), limits.items(), "/sources", "or more segments in the files", "items");
        }
        requireTreatiesApply(ids, segments);
        requireDistinct(segments);
        volumesById.forEach((id, volumes) -> {
            if (!piecesById.containsKey(id)) {
                unusedExposure.add(Words.quote(id));
                volumes.forEach(volume -> volume.control().leaveOut(Control.Cause.UNMATCHED, volume.amount()));
            }
        });
        warn(ids, segments.size());
        return segments;
    }

    private List<Segment> join(List<Piece> pieces, List<Volume> volumes) {
        SegmentName name = pieces.get(0).segment();
        List<Treaty> own = treatiesOf(name.id());
        boolean isSplit = pieces.stream().anyMatch(piece -> piece.component() != null);
        requireClaims(pieces, isSplit, own);
        SegmentFrame frame = new SegmentFrame(pieces, volumes, limits);
        List<Double> exposures = exposures(name.id(), frame, volumes);
        List<Segment> segments = new ArrayList<>();
        for (Component component : isSplit ? Component.values() : new Component[] {null}) {
            List<Piece> part = pieces.stream()
                    .filter(piece -> piece.component() == component)
                    .toList();
            if (!part.isEmpty()) {
                String id = names.idOf(name, component);
                budget.take((8L * frame.width + 20)
                        * frame.height
                        * (part.stream().map(Piece::quantity).distinct().count() + 2));
                SegmentLayers layers = new SegmentLayers(id, frame, part);
                Stream.of(Quantity.PAID, Quantity.INCURRED)
                        .filter(quantity -> !layers.has(quantity))
                        .forEach(quantity -> lacking.computeIfAbsent(quantity, first -> new ArrayList<>())
                                .add(Words.quote(id)));
                segments.add(new Segment(
                        id,
                        layers.triangle().withExposure(exposures),
                        tags(pieces, component),
                        isSplit ? name.id() : null,
                        own.isEmpty() ? null : layers.ceded(own)));
            }
        }
        return segments;
    }

    /** Groups that were renamed to one segment keep the tags on which they agree. */
    private static Map<String, String> tags(List<Piece> pieces, @Nullable Component component) {
        Map<String, String> tags = new LinkedHashMap<>();
        pieces.forEach(piece -> piece.segment().tags().forEach(tags::putIfAbsent));
        tags.entrySet()
                .removeIf(tag -> pieces.stream()
                        .anyMatch(piece -> !piece.segment()
                                .tags()
                                .getOrDefault(tag.getKey(), tag.getValue())
                                .equals(tag.getValue())));
        if (component != null) {
            tags.put(COMPONENT_TAG, component.label());
        }
        return tags;
    }

    private @Nullable List<Double> exposures(String id, SegmentFrame frame, List<Volume> volumes) {
        double[] sums = Vectors.filled(frame.height, Double.NaN);
        Map<List<Object>, Double> repeated = new HashMap<>();
        for (Volume volume : volumes) {
            int row = volume.rowIn(frame.calendar);
            Double before = volume.isRepeated()
                    ? repeated.putIfAbsent(List.of(volume.source(), volume.group(), row), volume.amount())
                    : null;
            if (before != null) {
                if (before != volume.amount()) {
                    throw Refusal.invalid(
                            "/sources/" + volume.source() + "/exposure",
                            "the records of origin "
                                    + frame.calendar.originLabel().apply(row) + " of " + Words.quote(id)
                                    + " have the exposures " + Words.number(before) + " and "
                                    + Words.number(volume.amount())
                                    + "; give each origin one, or set basis to incremental to add them up");
                }
                volume.control().leaveOut(Control.Cause.REPEATED, volume.amount());
            } else if (row >= 0 && row < frame.height) {
                sums[row] = Decimals.plus(Double.isNaN(sums[row]) ? 0 : sums[row], volume.amount());
                volume.control().keep(volume.amount());
            } else if (frame.calendar.pastColumns(row) == 0) {
                volume.control().leaveOut(Control.Cause.AFTER_VALUATION, volume.amount());
            } else {
                volume.control().leaveOut(Control.Cause.UNMATCHED, volume.amount());
                if (volume.amount() != 0 && frame.calendar.origins() != TableCalendar.Origins.NAMED) {
                    unusedExposure.add(frame.calendar.originLabel().apply(row) + " of " + Words.quote(id));
                }
            }
        }
        if (Arrays.stream(sums).allMatch(Double::isNaN)) {
            withoutExposure.add("all of " + Words.quote(id));
            return null;
        }
        IntStream.range(0, frame.height)
                .filter(row -> Double.isNaN(sums[row]))
                .forEach(
                        row -> withoutExposure.add(frame.calendar.originLabel().apply(row) + " of " + Words.quote(id)));
        return Arrays.stream(sums).mapToObj(sum -> Double.isNaN(sum) ? 0 : sum).toList();
    }

    private void requireClaims(List<Piece> pieces, boolean isSplit, List<Treaty> own) {
        boolean hasLayers = own.stream().anyMatch(treaty -> treaty.retention() != null);
        for (Piece piece : pieces) {
            boolean byClaim = piece.kind() == Piece.Kind.CLAIMS || piece.kind() == Piece.Kind.LAYERS;
            if (!byClaim && (isSplit || (hasLayers && piece.quantity().isLoss()))) {
                throw Refusal.invalid(
                        piece.pointer() + "/claim",
                        Words.quote(piece.segment().id()) + (isSplit ? " is split" : " has a treaty with a retention")
                                + ", which needs single claims, but its " + piece.describe()
                                + " has none; name the column of claim numbers as claim");
            }
        }
    }

    private void requireTreatiesApply(List<String> ids, List<Segment> segments) {
        Violations violations = Violations.invalidRequest();
        Set<String> origins = segments.stream()
                .flatMap(segment -> segment.triangle().originLabels().stream())
                .collect(Collectors.toCollection(TreeSet::new));
        for (int k = 0; k < treaties.size(); k++) {
            Treaty treaty = treaties.get(k);
            for (int place = 0; place < treaty.segments().size(); place++) {
                String id = treaty.segments().get(place);
                if (!piecesById.containsKey(SegmentNames.plain(id))) {
                    violations.add(
                            "/treaties/" + k + "/segments/" + place,
                            "no segment is named " + Words.quote(id) + "; after renaming and before a split they are "
                                    + Words.list(ids.stream().map(Words::quote).toList()));
                }
            }
            if (origins.stream().noneMatch(treaty::covers)) {
                violations.add(
                        "/treaties/" + k + "/origins",
                        "names none of the origins, which are " + Words.list(List.copyOf(origins)));
            }
            warnings.addNames(
                    FileCode.NAME_NOT_FOUND,
                    requireNonNullElse(treaty.origins(), List.<String>of()).stream()
                            .filter(origin -> !origins.contains(origin))
                            .map(Words::quote)
                            .toList(),
                    "Origins of /treaties/" + k + " occur in no segment: {}.");
        }
        violations.refuseIfAny();
    }

    private static void requireDistinct(List<Segment> segments) {
        Set<String> seen = new HashSet<>();
        for (Segment segment : segments) {
            if (!seen.add(segment.id())) {
                throw Refusal.invalid(
                        "/rename",
                        "a part of a split and another item are both named " + Words.quote(segment.id())
                                + "; give each a name of its own");
            }
        }
    }

    private void warn(List<String> ids, int items) {
        if (!volumesById.isEmpty()) {
            warnings.addNames(
                    FileCode.EXPOSURE_MISSING,
                    withoutExposure,
                    "The files have no exposure for these origins, so a method that uses it gives them no IBNR or fails: {}."
                            + " Add the exposures, or rename their segments to match.");
        }
        warnings.addNames(
                FileCode.EXPOSURE_LEFT_OUT,
                List.copyOf(unusedExposure),
                "Exposures that have no claims beside them were left out, and get no IBNR: {}.");
        List<String> unpaid = lacking.getOrDefault(Quantity.PAID, List.of());
        warnings.notesIf(unpaid.size() == items)
                .addNames(
                        FileCode.MEASURE_MISSING,
                        unpaid,
                        "No source has paid amounts for {}. Incurred amounts stand in their place, so the reserve is the IBNR alone; with only case reserves, nothing counts as paid.");
        List<String> paidAlone = lacking.getOrDefault(Quantity.INCURRED, List.of()).stream()
                .filter(Predicate.not(Set.copyOf(unpaid)::contains))
                .toList();
        if (paidAlone.size() < items - unpaid.size()) {
            warnings.addNames(
                    FileCode.MEASURE_MISSING,
                    paidAlone,
                    "No source has incurred amounts or case reserves for {}. Check that the sources name the segments alike.");
        }
        warnings.addNames(
                FileCode.NAME_NOT_FOUND,
                names.notMet().stream().map(Words::quote).toList(),
                "Names in rename or leaveOut occur in no file: {}. Letter case counts.");
        Map<String, String> byLetters = new HashMap<>();
        warnings.addNames(
                FileCode.SIMILAR_GROUPS,
                Stream.concat(ids.stream(), volumesById.keySet().stream())
                        .distinct()
                        .flatMap(id -> Stream.ofNullable(byLetters.putIfAbsent(LabelText.letters(id), id))
                                .map(other -> Words.quote(other) + " and " + Words.quote(id)))
                        .toList(),
                "Segments whose names differ only in letter case or punctuation were kept apart: {}. If they are one, rename them.");
        warnings.addNames(
                FileCode.BLANK_GROUP,
                ids.stream()
                        .filter(id -> id.contains(SegmentNames.BLANK))
                        .map(Words::quote)
                        .toList(),
                "Records without a group were kept together: {}. If a blank cell stands for the group above it, fill that in.");
    }
}
