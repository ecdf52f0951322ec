package dev.runoff.table.catalog;

import static java.util.Objects.requireNonNullElse;

import dev.runoff.table.cell.LabelText;
import dev.runoff.table.find.TradeWords;
import dev.runoff.table.source.SourceSheet;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Gives the tables of a file names that differ, from their titles and sheets. */
final class TableNames {
    private static final int LONGEST = 150;

    private TableNames() {}

    static List<NamedTable> of(List<NamedTable> unnamed, int longestLabel) {
        Map<SourceSheet, Long> perSheet =
                unnamed.stream().collect(Collectors.groupingBy(NamedTable::sheet, Collectors.counting()));
        Map<SourceSheet, List<NamedTable>> triangles =
                unnamed.stream().filter(NamedTable::isTriangle).collect(Collectors.groupingBy(NamedTable::sheet));
        Predicate<NamedTable> standsForSheet = table -> {
            List<NamedTable> onSheet = triangles.getOrDefault(table.sheet(), List.of());
            return perSheet.getOrDefault(table.sheet(), 0L) == 1
                    || (onSheet.size() == 1 && onSheet.get(0).equals(table));
        };
        List<List<String>> choices = unnamed.stream()
                .map(table -> choices(table, standsForSheet.test(table)).stream()
                        .filter(name -> name.length() <= Math.min(LONGEST, longestLabel))
                        .toList())
                .toList();
        Map<String, Long> uses = choices.stream()
                .flatMap(names -> names.stream().map(LabelText::folded).distinct())
                .collect(Collectors.groupingBy(name -> name, Collectors.counting()));
        List<NamedTable> named = new ArrayList<>();
        for (int k = 0; k < unnamed.size(); k++) {
            NamedTable table = unnamed.get(k);
            String name = choices.get(k).stream()
                    .filter(choice -> uses.getOrDefault(LabelText.folded(choice), 0L) == 1)
                    .findFirst()
                    .orElse(choices.get(k).stream()
                                    .findFirst()
                                    .orElse(requireNonNullElse(table.sheet().name(), "table"))
                            + " " + (k + 1));
            named.add(new NamedTable(k + 1, name, table.sheet(), table.table(), table.isCut()));
        }
        return named;
    }

    /** From the shortest name to the fullest. */
    private static List<String> choices(NamedTable table, boolean standsForSheet) {
        List<String> titles = table.table().titles();
        String sheet = table.sheet().name();
        List<String> names = new ArrayList<>();
        // A title that says what the table holds is nearer the point than one that names the company.
        Optional<String> title = titles.stream()
                .limit(3)
                .filter(text -> TradeWords.measure(text) != null)
                .findFirst()
                .or(() -> titles.stream().findFirst());
        title.ifPresent(names::add);
        if (sheet != null && standsForSheet) {
            names.add(sheet);
        }
        title.ifPresent(own -> Stream.concat(
                        Stream.ofNullable(sheet), titles.stream().filter(other -> !other.equals(own)))
                .forEach(outer -> names.add(outer + "/" + own)));
        return names;
    }
}
