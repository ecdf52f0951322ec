package dev.runoff.table.layout;

import static java.util.Objects.requireNonNullElse;

import dev.runoff.problem.Refusal;
import dev.runoff.problem.Words;
import dev.runoff.recipe.Meaning;
import dev.runoff.table.cell.CellAmount;
import dev.runoff.table.cell.CommonStep;
import dev.runoff.table.cell.LabelText;
import dev.runoff.table.cell.NamedPeriod;
import dev.runoff.table.cell.NamedPeriod.Kind;
import dev.runoff.table.cell.PeriodReader;
import dev.runoff.table.layout.ReadingNotes.Remark;
import dev.runoff.table.source.CellAddress;
import dev.runoff.work.Limits;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The entries of a file, summed as they arrive. They are kept by month, because only the whole file shows the length of
 * its periods and where its valuation lies.
 */
final class EntryLedger {
    /** The name of a triangle that is alone in its table. */
    private static final String ONLY_GROUP = "triangle";

    private static final int BYTES_PER_GROUP = 1000;
    private static final int BYTES_PER_EXPOSURE = 150;

    final PeriodSeries origins = new PeriodSeries("origin");
    final PeriodSeries valuations = new PeriodSeries("valuation");
    final TreeSet<Integer> ages = new TreeSet<>();

    /** The labels of origins that are not periods, by their number. */
    final List<String> originNames = new ArrayList<>();

    /** Whether the entries are balances at their dates. */
    boolean holdsPositions;

    private final TableReading reading;
    private final int layers;
    private final Map<List<String>, Group> groups = new LinkedHashMap<>();
    private final Map<List<String>, String> idsByLetters = new HashMap<>();

    /** {@code development} is an age in twelfths, or the last month of a valuation. */
    record Key(int origin, int development) {
        @Override
        public int hashCode() {
            return origin * 65_599 + development;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Key key && key.origin == origin && key.development == development;
        }
    }

    record Volume(BigDecimal amount, CellAddress place) {
        Volume agreeing(Volume other) {
            if (amount.compareTo(other.amount) != 0) {
                throw other.place.refusal("the exposure is " + Words.number(other.amount.doubleValue()) + ", but "
                        + place.describe() + " gives " + Words.number(amount.doubleValue())
                        + " for the same origin; give each origin one exposure, or name the"
                        + " columns that tell them apart as groupBy");
            }
            return this;
        }
    }

    /** The entries of one triangle. */
    record Group(String id, List<String> names, CellStore store, Map<Integer, Volume> exposures) {
        Map<Key, CellTally> cells() {
            return store.cells();
        }
    }

    EntryLedger(TableReading reading) {
        this.reading = reading;
        this.holdsPositions = reading.settings.cumulates();
        this.layers =
                1 + (reading.settings.namesRecords() ? reading.settings.layers().size() : 0);
    }

    Collection<Group> groups() {
        return groups.values();
    }

    Group group(List<String> names, CellAddress place) {
        Group group = groups.get(names);
        if (group == null) {
            Limits.require(
                    groups.size() + 1L, reading.limits.items(), "/groupBy", "or more triangles in the file", "items");
            String id = names.isEmpty()
                    ? ONLY_GROUP
                    : names.stream()
                            .map(name -> name.isEmpty() ? "(blank)" : name)
                            .collect(Collectors.joining("/"));
            reading.budget.take(BYTES_PER_GROUP + 4L * id.length());
            group = new Group(reading.label(id, place), names, new CellStore(reading), new HashMap<>());
            groups.put(names, group);
            if (names.contains("")) {
                reading.notes.remark(Remark.BLANK_GROUP, place::describe);
            }
            String similar = idsByLetters.putIfAbsent(
                    names.stream().map(LabelText::letters).toList(), id);
            if (similar != null) {
                reading.notes.remark(Remark.SIMILAR_GROUPS, () -> Words.quote(similar) + " and " + Words.quote(id));
            }
        }
        return group;
    }

    /** Takes note of an origin, and returns the key of its entries. */
    int origin(NamedPeriod origin, CellAddress place) {
        origins.add(origin, place);
        return origins.isScattered() ? periodOf(origin.month()) : origin.month();
    }

    /** The first month of the part of a year that surely lies within the origin period of a date in this month. */
    int periodOf(int month) {
        int span = CommonStep.gcd(requireNonNullElse(reading.settings.originMonths(), 12), 12);
        return month - Math.floorMod(month - reading.settings.yearOffset(), span);
    }

    OptionalInt endMonth() {
        return valuations.isEmpty()
                ? OptionalInt.empty()
                : OptionalInt.of(valuations.lastMonth() + valuations.kind().months);
    }

    void addAtAge(Group group, int origin, int twelfths, Entry entry) {
        ages.add(twelfths);
        group.store.add(origin, twelfths, entry);
    }

    void addAtValuation(Group group, int origin, NamedPeriod valuation, CellAddress place, Entry entry) {
        if ((valuation.kind() == Kind.NUMBER) != (origins.kind() == Kind.NUMBER)) {
            throw place.refusal("the valuation is " + valuation.kind().words + ", but the origin is not "
                    + (valuation.kind() == Kind.NUMBER
                            ? "one; name a column of ages as development, not as valuation"
                            : "a period such as " + PeriodReader.EXAMPLES
                                    + "; if the origins of a grid run across, set orientation=origins-across"));
        }
        LocalDate asOf = reading.settings.asOf();
        if (valuation.kind() == Kind.NUMBER) {
            if (valuation.month() >= origin) {
                addAtAge(group, origin, 12 * (valuation.month() - origin + 1), entry);
            } else if (!entry.tally().isNil()) {
                throw beforeOrigin(entry.tally());
            }
        } else if (asOf != null && valuation.endsAfter(asOf)) {
            reading.notes.leaveOutAsLater(entry.tally());
        } else {
            valuations.add(valuation, place);
            group.store.add(origin, valuation.lastMonth(), entry);
        }
    }

    void addExposure(Group group, int origin, CellAmount exposure, CellAddress place) {
        Meaning dash = reading.settings.dash();
        if (exposure.dash() && dash == null) {
            throw unsettledDash(place);
        }
        BigDecimal amount = exposure.dash() && dash == Meaning.ZERO ? BigDecimal.ZERO : exposure.number();
        if (amount != null) {
            reading.budget.take(group.exposures.containsKey(origin) ? 0 : BYTES_PER_EXPOSURE);
            group.exposures.merge(origin, new Volume(amount, place), Volume::agreeing);
        }
    }

    /** The amounts, and then the further layers of records, in the order of the settings. */
    int layers() {
        return layers;
    }

    /** Takes out the entries by age that {@code isLater} picks, and the ages that only they had. */
    void removeLater(Predicate<Key> isLater) {
        ages.clear();
        for (Group group : groups.values()) {
            group.store.removeIf((key, tally) -> {
                if (isLater.test(key)) {
                    reading.notes.leaveOutAsLater(tally);
                }
                return !tally.isKnown() || isLater.test(key);
            });
            group.cells().keySet().forEach(key -> ages.add(key.development));
        }
    }

    static Refusal beforeOrigin(CellTally entry) {
        return entry.place(0)
                .refusal("the amount is dated before its origin period begins; correct it,"
                        + " or check dateFormat, fiscalYearStart and, for a grid, orientation");
    }

    static Refusal unsettledDash(CellAddress place) {
        return place.refusal("a dash may stand for 0 or for unknown; set dash=zero or dash=unknown");
    }
}
