package dev.runoff.table.layout;

import dev.runoff.problem.Refusal;
import dev.runoff.table.cell.LabelText;
import dev.runoff.table.source.SourceRow;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The columns of a listing that the settings name. One that they do not name is -1.
 *
 * @param development that of the ages or the valuations
 * @param layers that of the amounts, and then those of the further layers
 */
public record RecordColumns(
        SourceRow header, int origin, int development, int[] layers, int exposure, List<Integer> groups) {
    static RecordColumns of(SourceRow header, FileSettings settings) {
        CellFaults faults = new CellFaults();
        BiFunction<String, @Nullable String, Integer> column = (setting, name) -> {
            try {
                return name == null ? -1 : LabelText.column(header, setting, name);
            } catch (Refusal unknown) {
                faults.add(unknown);
                return -1;
            }
        };
        RecordColumns columns = new RecordColumns(
                header,
                column.apply("origin", settings.origin()),
                Math.max(
                        column.apply("development", settings.development()),
                        column.apply("valuation", settings.valuation())),
                IntStream.concat(
                                IntStream.of(column.apply("value", settings.value())),
                                settings.layers().entrySet().stream()
                                        .mapToInt(layer -> column.apply(layer.getKey().field, layer.getValue())))
                        .toArray(),
                column.apply("exposure", settings.exposure()),
                settings.groupColumns().stream()
                        .map(name -> column.apply("groupBy", name))
                        .toList());
        faults.refuseIfAny();
        return columns;
    }

    /** The refusal of a file in which this row comes closest to being the header of the records. */
    public static Refusal missingFrom(SourceRow header, FileSettings settings) {
        try {
            of(header, settings);
            return Refusal.invalid(
                    "", header.describe() + " has the names of the columns, but lies inside another table; set range");
        } catch (Refusal missing) {
            return missing;
        }
    }
}
