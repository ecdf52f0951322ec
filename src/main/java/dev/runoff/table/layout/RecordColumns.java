package dev.runoff.table.layout;

import dev.runoff.problem.Refusal;
import dev.runoff.table.cell.AmountReader;
import dev.runoff.table.cell.LabelText;
import dev.runoff.table.source.SourceRow;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The columns of a listing that place its records. One that the settings do not name is -1.
 *
 * @param development that of the ages or the valuations
 * @param amounts those of which one at least tells a record from a footnote
 */
public record RecordColumns(
        SourceRow header, int origin, int development, List<Integer> amounts, List<Integer> groups) {

    /** Looks names up in a header, and lists all that are missing at once. */
    public static final class Lookup {
        private final SourceRow header;
        private final CellFaults faults = new CellFaults();

        public Lookup(SourceRow header) {
            this.header = header;
        }

        /** The column, or -1 if there is no name or no such column. */
        public int column(String setting, @Nullable String name) {
            try {
                return name == null ? -1 : LabelText.column(header, setting, name);
            } catch (Refusal unknown) {
                faults.add(unknown);
                return -1;
            }
        }

        /** Refuses every name that was not found, those looked up before included. */
        public RecordColumns columns(FileSettings settings, List<Integer> amounts, List<String> groupBy) {
            RecordColumns columns = new RecordColumns(
                    header,
                    column("origin", settings.origin()),
                    Math.max(column("development", settings.development()), column("valuation", settings.valuation())),
                    amounts,
                    groupBy.stream().map(name -> column("groupBy", name)).toList());
            faults.refuseIfAny();
            return columns;
        }
    }

    int value() {
        return amounts.get(0);
    }

    boolean hasAmount(SourceRow row) {
        return amounts.stream().anyMatch(column -> AmountReader.resembles(row.cell(column)));
    }
}
