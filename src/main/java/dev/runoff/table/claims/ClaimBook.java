package dev.runoff.table.claims;

import dev.runoff.findings.Warnings;
import dev.runoff.findings.codes.FileCode;
import dev.runoff.problem.Words;
import dev.runoff.table.cell.NamedPeriod;
import dev.runoff.table.layout.ListingRecord;
import dev.runoff.table.layout.RecordCalendar;
import dev.runoff.table.layout.TableCalendar;
import dev.runoff.table.segment.SegmentJoin;
import dev.runoff.table.segment.SegmentName;
import dev.runoff.table.segment.SegmentNames;
import dev.runoff.table.source.CellBytes;
import dev.runoff.table.source.IntPages;
import dev.runoff.table.source.MemoryBudget;
import dev.runoff.table.source.TextCodes;
import dev.runoff.work.Deadline;
import dev.runoff.work.Limits;
import java.nio.ByteBuffer;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * The records of all claims, from every source that names claims. They may come in any order, and a claim's part in a
 * split depends on all of them, so they are kept until the last file has ended.
 */
public final class ClaimBook {
    private static final int BYTES_PER_GROUP = 1500;

    private final RecordCalendar calendar;
    private final SegmentJoin join;
    private final SegmentNames names;
    private final Limits limits;
    private final MemoryBudget budget;
    private final MemoryBudget ofRecords;
    private final boolean hasSeveralFeeds;
    private final List<ClaimFeed> feeds = new ArrayList<>();
    private final List<ClaimGroup> groups = new ArrayList<>();
    private final Map<String, ClaimGroup> groupsById = new HashMap<>();
    private final ClaimLog log;
    private final TextCodes numbers;

    /** By claim: its latest record, its group, and the month of its origin. */
    private final IntPages latest;

    private final IntPages groupOf;
    private final IntPages originOf;

    private final CellBytes qualified = new CellBytes();
    private final List<String> shared = new ArrayList<>();
    private int sharedCount;

    public ClaimBook(
            RecordCalendar calendar,
            boolean hasSeveralFeeds,
            SegmentJoin join,
            SegmentNames names,
            Limits limits,
            MemoryBudget budget) {
        this.calendar = calendar;
        this.hasSeveralFeeds = hasSeveralFeeds;
        this.join = join;
        this.names = names;
        this.limits = limits;
        this.budget = budget;
        this.ofRecords = budget.part();
        this.log = new ClaimLog(ofRecords);
        this.numbers = new TextCodes(ofRecords);
        this.latest = new IntPages(ofRecords);
        this.groupOf = new IntPages(ofRecords);
        this.originOf = new IntPages(ofRecords);
    }

    public void register(ClaimFeed feed) {
        feed.offset = slots();
        feeds.add(feed);
    }

    public ClaimGroup group(ClaimFeed feed, SegmentName name) {
        ClaimGroup group = groupsById.computeIfAbsent(name.id(), id -> {
            Limits.require(groups.size() + 1L, limits.items(), "/groupBy", "or more segments in the files", "items");
            budget.take(BYTES_PER_GROUP);
            groups.add(new ClaimGroup(groups.size(), name, join.treatiesOf(id)));
            return groups.get(groups.size() - 1);
        });
        group.feedFrom(feed, name);
        return group;
    }

    /** Adds a record that is not after the valuation's date. Its claim's number is in {@code column}. */
    public void add(ClaimGroup group, ListingRecord placed, int column, ClaimRecord record) {
        boolean isNil = true;
        for (int slot = 0; slot < record.feed.slots.size(); slot++) {
            isNil &= !(Math.abs(record.amounts[slot]) > 0);
        }
        NamedPeriod valuation = placed.valuation;
        boolean isPeriod = valuation != null && valuation.isDated() && valuation.kind() != NamedPeriod.Kind.DATE;
        if (valuation != null && isPeriod && hasSeveralFeeds) {
            // One source may write dates where another writes quarters.
            valuation =
                    NamedPeriod.of(NamedPeriod.yearMonth(valuation.lastMonth()).atEndOfMonth());
        }
        record.key = calendar.add(placed, valuation, isNil);
        record.day = valuation == null ? 0 : valuation.day();
        record.seconds = placed.seconds;
        int claim = claim(group, placed, column);
        record.feed.see(claim, record.time(), valuation);
        latest.set(claim, log.add(record, latest.get(claim), originOf.get(claim)));
        group.firstOrigin = Math.min(group.firstOrigin, originOf.get(claim));
    }

    public boolean isEmpty() {
        return latest.size() == 0;
    }

    public OptionalInt endMonth() {
        return calendar.endMonth();
    }

    /** Adds the claims up, and gives the pieces to the join. Returns a sentence on how they were read. */
    public String finish(@Nullable LocalDate asOf, Warnings warnings) {
        TableCalendar table = calendar.finish(asOf);
        groups.forEach(group -> group.frame(calendar, table, limits));
        ClaimReplay replay = new ClaimReplay(log, calendar, table, feeds, names, budget);
        for (int claim = 0; claim < latest.size(); claim++) {
            if (claim % 1024 == 0) {
                Deadline.check();
            }
            replay.run(groups.get(groupOf.get(claim)), originOf.get(claim), latest.get(claim));
        }
        groups.forEach(group -> group.pieces(calendar, table, budget).forEach(join::add));
        replay.warn(warnings);
        if (sharedCount > 0) {
            warnings.add(
                    FileCode.CLAIM_IN_SEVERAL_SEGMENTS,
                    "A claim's number came again in another segment " + sharedCount + " times, as with "
                            + Words.list(shared)
                            + ", and counts as a claim of its own there. If a claim was moved, its last balance stays in the old segment: give all its records the new one.");
        }
        ofRecords.releaseAll();
        return "The records are those of " + latest.size() + " claims. Of a claim's records with one date, the "
                + (feeds.stream().anyMatch(ClaimFeed::isNewestFirst)
                        ? "upper is the later where a file runs back in time."
                        : "lower is the later.");
    }

    private int slots() {
        return feeds.stream().mapToInt(feed -> feed.slots.size()).sum();
    }

    private int claim(ClaimGroup group, ListingRecord placed, int column) {
        CellBytes number = placed.cells.cell(column);
        if (number.length() == 0) {
            throw placed.place(column).refusal("the record has no claim number; give it one");
        }
        int claim = numbers.add(number);
        if (claim < latest.size() && groupOf.get(claim) != group.index) {
            claim = numbers.add(qualified(number, group.index));
            if (claim == latest.size() && sharedCount++ < 3) {
                shared.add(Words.quote(number.text()));
            }
        }
        if (claim == latest.size()) {
            latest.add(ClaimLog.NONE);
            groupOf.add(group.index);
            originOf.add(placed.origin.month());
        } else if (calendar.differ(originOf.get(claim), placed.origin)) {
            throw placed.originPlace()
                    .refusal("the claim " + Words.quote(number.text())
                            + " has another origin in an earlier record; give each claim"
                            + " one origin and a number of its own, or leave out claim");
        }
        return claim;
    }

    /** The number, a byte that no text holds, and the group. */
    private CellBytes qualified(CellBytes number, int group) {
        byte[] key = ByteBuffer.allocate(number.length() + 1 + Integer.BYTES)
                .put(number.bytes, number.from, number.length())
                .put((byte) -1)
                .putInt(group)
                .array();
        return qualified.set(key, 0, key.length);
    }
}
