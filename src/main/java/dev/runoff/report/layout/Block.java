package dev.runoff.report.layout;

import java.util.function.IntFunction;

/** One part of a sheet. Only a {@link Table} and a {@link Line} have cells that formulas can name. */
public sealed interface Block permits Table, Block.Heading, Block.Paragraph, Block.Gap, Block.Line, Block.Signature {
    /** The rows that it takes. */
    default int rows() {
        return 1;
    }

    /** Starts a section, after an empty row. */
    record Heading(String text) implements Block {
        @Override
        public int rows() {
            return 2;
        }
    }

    record Paragraph(String text) implements Block {}

    record Gap() implements Block {}

    /** A row of figures beside its label. */
    record Line(String label, Unit unit, IntFunction<Entry> entries, Series cells, boolean isResult) implements Block {}

    /** A place to sign and write the date. */
    record Signature(String label) implements Block {
        @Override
        public int rows() {
            return 2;
        }
    }
}
