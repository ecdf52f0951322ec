package dev.runoff.table.find;

import dev.runoff.table.cell.AmountReader;
import dev.runoff.table.cell.LabelText;
import dev.runoff.table.cell.NamedPeriod;
import dev.runoff.table.cell.PeriodReader;
import dev.runoff.table.find.GridBody.OtherRow;
import dev.runoff.table.find.GridBody.Role;
import dev.runoff.table.source.SourceRow;
import dev.runoff.work.Deadline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tells the origins of a grid from the rows around them, and parts the grids that share one header. */
final class GridRows {
    private final GridDraft draft;
    private final GridHeader header;
    private final int column;
    private final boolean keepsRepeats;
    private final boolean ordered;
    private final List<GridBody> sections = new ArrayList<>();
    private final Set<String> seenLabels = new HashSet<>();

    private List<SourceRow> origins = new ArrayList<>();
    private List<OtherRow> others = new ArrayList<>();
    private List<String> labels = List.of();
    private final Set<String> sectionLabels = new HashSet<>();

    /** The lengths of the section's origins that have amounts: the first, the latest, and whether none has grown. */
    private int firstLength;

    private int latestLength;
    private boolean shrinks = true;
    private boolean hasLargeAmounts;
    private int latestOrigin;

    /** The rows from the first origin to the second, since some files have a blank row after each. */
    private int spacing = 1;

    /** By how many ages the section's origins have been shorter than the one before. */
    private final Set<Integer> drops = new HashSet<>();

    private boolean afterText;
    private boolean afterWorking;

    private GridRows(GridDraft draft, List<SourceRow> body, boolean keepsRepeats) {
        this.draft = draft;
        this.header = draft.header;
        this.column = draft.originColumn;
        this.keepsRepeats = keepsRepeats;
        List<SourceRow> first = CellLooks.below(
                body,
                -1,
                row -> header.hasAmounts(row)
                        && !row.isBlank(column)
                        && !isTotal(row)
                        && !isPrior(row)
                        && !isWorking(row));
        this.ordered = column >= 0
                && 2
                                * first.stream()
                                        .filter(row -> PeriodReader.glance(row, column) != null)
                                        .count()
                        >= first.size();
    }

    /** The grids under the draft's header; there is at least one. */
    static List<GridBody> of(GridDraft draft, List<SourceRow> body, boolean keepsRepeats) {
        GridRows rows = new GridRows(draft, body, keepsRepeats);
        for (SourceRow row : body) {
            Deadline.check();
            rows.add(row);
        }
        rows.endSection();
        return rows.sections.stream()
                .flatMap(section -> rows.byGroup(section).stream())
                .toList();
    }

    private void add(SourceRow row) {
        boolean broken = !origins.isEmpty() && (row.number() > latestOrigin + spacing || afterText);
        if (isTotal(row)) {
            others.add(new OtherRow(row, Role.TOTAL));
        } else if (isPrior(row)
                && (ordered
                        || origins.isEmpty()
                        || LabelText.letters(row.cell(column)).equals("prior"))) {
            others.add(new OtherRow(row, header.hasAmounts(row) ? Role.PRIOR : Role.NO_AMOUNT));
        } else if (ordered ? isPeriod(row, broken) : isNamedOrigin(row, broken)) {
            addOrigin(row, broken);
        } else {
            Role role = header.hasAmounts(row) ? roleOfAmounts(row, broken) : Role.NO_AMOUNT;
            others.add(new OtherRow(row, role));
            afterText |= role == Role.NO_AMOUNT;
            afterWorking |= role == Role.WORKING && origins.size() > 1;
        }
    }

    private void addOrigin(SourceRow row, boolean broken) {
        int length = header.length(row);
        boolean again = column >= 0 && sectionLabels.contains(row.cell(column));
        boolean afterLastStep = (afterText || afterWorking)
                && origins.size() > 2
                && isStaircase()
                && length > 0
                && (length > latestLength || latestLength == 1);
        if (!keepsRepeats && broken && header.hasAmounts(row) && (again || (ordered && afterLastStep))) {
            endSection();
        }
        if (origins.isEmpty()) {
            labels = titlesBefore(row);
        }
        spacing = origins.size() == 1 ? row.number() - latestOrigin : spacing;
        origins.add(row);
        sectionLabels.add(row.cell(column));
        seenLabels.add(row.cell(column));
        latestOrigin = row.number();
        afterText = !ordered && !header.hasAmounts(row);
        afterWorking = false;
        if (length > 0) {
            if (firstLength > 0 && (length != latestLength || !drops.isEmpty())) {
                drops.add(latestLength - length);
            }
            shrinks &= firstLength == 0 || length <= latestLength;
            firstLength = firstLength == 0 ? length : firstLength;
            latestLength = length;
            hasLargeAmounts = hasLargeAmounts
                    || header.filled(row)
                            .mapToObj(k -> row.cell(header.columns().get(k)))
                            .anyMatch(cell -> !cell.endsWith("%")
                                    && !cell.startsWith("-")
                                    && Double.isNaN(CellLooks.smallNumber(cell)));
        }
    }

    /** After a break, a plain number under years is a label such as that of a 3-year average. */
    private boolean isPeriod(SourceRow row, boolean broken) {
        NamedPeriod period = PeriodReader.glance(row, column);
        return period != null && !(broken && !period.isDated() && PeriodReader.isDated(origins.get(0), column));
    }

    private boolean isNamedOrigin(SourceRow row, boolean broken) {
        if (column >= 0 && (row.isBlank(column) || isWorking(row))) {
            return false;
        }
        if (!header.hasAmounts(row)) {
            return column >= 0 && !origins.isEmpty() && !afterWorking;
        }
        if (column >= 0 && (seenLabels.contains(row.cell(column)) || (!afterWorking && isNumberedAlike(row)))) {
            return true;
        }
        boolean longer = header.length(row) > latestLength;
        boolean isComplete = latestLength == 1
                && drops.size() == 1
                && origins.size() >= Math.min(3, header.columns().size());
        return !afterWorking
                && !(longer && isStaircase() && (broken || isComplete))
                && !(hasLargeAmounts
                        && looksLikeFactors(row)
                        && header.filled(row).count() > 1
                        && (broken || longer))
                && !(broken && isStaircase() && latestLength == 1 && row.number() > latestOrigin + 2);
    }

    /** Whether the label differs from the first origin's only in its number, as N-3 does from N-9. */
    private boolean isNumberedAlike(SourceRow row) {
        return !origins.isEmpty()
                && row.cell(column)
                        .replaceAll("\\d", "")
                        .equals(origins.get(0).cell(column).replaceAll("\\d", ""));
    }

    private Role roleOfAmounts(SourceRow row, boolean broken) {
        int length = header.length(row);
        boolean factors = hasLargeAmounts && looksLikeFactors(row);
        if (isWorking(row) || afterWorking || (!ordered && (column < 0 || !row.isBlank(column)))) {
            return Role.WORKING;
        }
        // A row below the origins that has no label, and reaches the last column, can only be their sum.
        if (row.isBlank(column)
                && origins.size() > 1
                && !factors
                && isTriangularSoFar()
                && header.filled(row).max().orElse(0) == header.columns().size() - 1) {
            return Role.TOTAL;
        }
        boolean mayBeNextOrigin = length < latestLength && !CellLooks.isText(row, column);
        boolean below =
                origins.size() > 1 && ((broken && !mayBeNextOrigin) || (isStaircase() && length > latestLength));
        return below || (factors && header.filled(row).count() > 1) ? Role.WORKING : Role.STRAY;
    }

    private void endSection() {
        while (!ordered && !origins.isEmpty() && !header.hasAmounts(origins.get(origins.size() - 1))) {
            others.add(new OtherRow(origins.remove(origins.size() - 1), Role.NO_AMOUNT));
        }
        int last = origins.isEmpty() ? 0 : origins.get(origins.size() - 1).number();
        // Among the origins, only its own label can show that a row of amounts is none of them.
        others.replaceAll(other -> other.row().number() < last
                        && other.row().number() > origins.get(0).number()
                        && (other.role() == Role.WORKING || other.role() == Role.TOTAL)
                        && !isWorking(other.row())
                        && !isTotal(other.row())
                        && !looksLikeFactors(other.row())
                ? new OtherRow(other.row(), Role.STRAY)
                : other);
        if (sections.isEmpty() || isFurtherTriangle()) {
            sections.add(new GridBody(origins, ordered, others, labels));
        } else {
            List<OtherRow> earlier = sections.get(sections.size() - 1).others();
            origins.forEach(row -> earlier.add(new OtherRow(row, Role.WORKING)));
            others.forEach(
                    other -> earlier.add(other.role() == Role.STRAY ? new OtherRow(other.row(), Role.WORKING) : other));
        }
        origins = new ArrayList<>();
        others = new ArrayList<>();
        sectionLabels.clear();
        drops.clear();
        firstLength = 0;
        latestLength = 0;
        shrinks = true;
        hasLargeAmounts = false;
    }

    /** Whether the section's rows grow shorter, or longer, as the first's do and those of a summary do not. */
    private boolean isFurtherTriangle() {
        int[] lengths = origins.stream()
                .mapToInt(header::length)
                .filter(length -> length > 0)
                .toArray();
        long falls = IntStream.range(1, lengths.length)
                .filter(k -> lengths[k] < lengths[k - 1])
                .count();
        long rises = IntStream.range(1, lengths.length)
                .filter(k -> lengths[k] > lengths[k - 1])
                .count();
        List<SourceRow> first = sections.get(0).origins();
        boolean newestFirst =
                first.size() > 1 && header.length(first.get(0)) < header.length(first.get(first.size() - 1));
        long along = newestFirst ? rises : falls;
        return along > 3 * (falls + rises - along) && 3 * along >= lengths.length - 1;
    }

    /** The text of the last row without amounts above a section's first origin, which is then no longer left out. */
    private List<String> titlesBefore(SourceRow first) {
        List<OtherRow> before =
                sections.isEmpty() ? others : sections.get(sections.size() - 1).others();
        Optional<OtherRow> title = before.stream()
                .max(Comparator.comparingInt(other -> other.row().number()))
                .filter(other -> other.role() == Role.NO_AMOUNT && other.row().number() >= first.number() - 2)
                .filter(other -> ordered || !sections.isEmpty())
                .filter(other -> !isPrior(other.row()));
        List<String> texts = TableTitles.usable(title.stream()
                .flatMap(other ->
                        other.row().filled(draft.firstColumn, header.last()).mapToObj(other.row()::cell))
                .toList());
        if (texts.size() == 1) {
            before.remove(title.orElseThrow());
            return texts;
        }
        return List.of();
    }

    /** Parts a section whose origins come again with another text beside them, such as a line of business. */
    private List<GridBody> byGroup(GridBody section) {
        List<Integer> texts = IntStream.range(draft.firstColumn, header.first())
                .filter(at -> at != column
                        && section.origins().stream().anyMatch(row -> !row.isBlank(at))
                        && section.origins().stream()
                                .allMatch(row -> row.isBlank(at)
                                        || (CellLooks.isText(row, at) && !AmountReader.isCellCode(row.cell(at)))))
                .boxed()
                .toList();
        Map<List<String>, List<SourceRow>> groups = new LinkedHashMap<>();
        String[] current = new String[texts.size()];
        Arrays.fill(current, "");
        for (SourceRow row : section.origins()) {
            Arrays.setAll(current, k -> row.isBlank(texts.get(k)) ? current[k] : row.cell(texts.get(k)));
            groups.computeIfAbsent(List.of(current), first -> new ArrayList<>()).add(row);
        }
        boolean parts = !keepsRepeats
                && repeats(section.origins())
                && groups.values().stream().noneMatch(this::repeats);
        if (texts.isEmpty() || !(parts || groups.size() == 1)) {
            return List.of(section);
        }
        List<GridBody> bodies = new ArrayList<>();
        groups.forEach((names, rows) -> bodies.add(new GridBody(
                rows,
                ordered,
                bodies.isEmpty() ? section.others() : List.of(),
                Stream.concat(Stream.of(String.join("/", names)), section.labels().stream())
                        .toList())));
        return bodies;
    }

    private boolean repeats(List<SourceRow> rows) {
        return rows.stream().map(row -> row.cell(column)).distinct().count() < rows.size();
    }

    private boolean isStaircase() {
        return shrinks && latestLength < firstLength;
    }

    private boolean isTriangularSoFar() {
        return !shrinks || latestLength < header.columns().size();
    }

    /** Whether all of the row's amounts are small, and some have decimals, or all are percentages. */
    private boolean looksLikeFactors(SourceRow row) {
        List<String> cells = header.filled(row)
                .mapToObj(k -> row.cell(header.columns().get(k)))
                .toList();
        return cells.stream().allMatch(cell -> cell.endsWith("%"))
                || (cells.stream().allMatch(cell -> CellLooks.smallNumber(cell) < 20)
                        && cells.stream().anyMatch(cell -> CellLooks.smallNumber(cell) % 1 != 0));
    }

    private boolean isTotal(SourceRow row) {
        return labelSays(row, LabelText::isTotal);
    }

    private boolean isPrior(SourceRow row) {
        return labelSays(row, TradeWords::isPrior);
    }

    private boolean isWorking(SourceRow row) {
        return labelSays(row, TradeWords::isWorking);
    }

    /** Looks at the row's label, or where that is blank at the other cells before the ages. */
    private boolean labelSays(SourceRow row, Predicate<String> test) {
        return row.isBlank(column)
                ? row.filled(0, header.first() - 1)
                        .filter(at -> at >= draft.firstColumn - 1)
                        .anyMatch(at -> test.test(row.cell(at)))
                : test.test(row.cell(column));
    }
}
