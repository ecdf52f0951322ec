package dev.runoff.report.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A sheet for reading: a title, then sections down the page, with labels in the first column. It is planned before it
 * is written, so that sheets can name each other's cells in both directions.
 */
public final class ReportSheet {
    public static final String LEGEND =
            "Blue: data and selections. Black: formulas. Green italics: values from Runoff, which do not recalculate.";

    /** The title and the subtitle. */
    public static final int TITLE_ROWS = 2;

    /** What a sheet is for. */
    public enum Role {
        RESULTS,
        WORKINGS
    }

    public final Tab tab;
    public final Role role;

    /** The size of the largest amounts in the data, which sets the decimals of money. */
    public final double magnitude;

    public final String title;
    public final String subtitle;

    private final List<Block> blocks = new ArrayList<>();
    private int rows = TITLE_ROWS;
    private boolean sharesHeader = true;

    public ReportSheet(Tab tab, Role role, double magnitude, String title, String subtitle) {
        this.tab = tab;
        this.role = role;
        this.magnitude = magnitude;
        this.title = title;
        this.subtitle = subtitle;
    }

    public List<Block> blocks() {
        return Collections.unmodifiableList(blocks);
    }

    /** Whether the header of its first table is worth keeping in view. */
    public boolean sharesHeader() {
        return sharesHeader;
    }

    /** For a sheet whose tables have nothing in common but their rows. */
    public void freezeTitleOnly() {
        sharesHeader = false;
    }

    public void heading(String text) {
        add(new Block.Heading(text));
    }

    public void paragraph(@Nullable String text) {
        if (text != null && !text.isBlank()) {
            add(new Block.Paragraph(text));
        }
    }

    public void gap() {
        add(new Block.Gap());
    }

    public Table table(String corner, List<String> labels) {
        return add(new Table(tab, rows, corner, labels, null));
    }

    public Table tableWithTotal(String corner, List<String> labels) {
        return tableWithTotal(corner, labels, "Total");
    }

    public Table tableWithTotal(String corner, List<String> labels, String totalLabel) {
        return add(new Table(tab, rows, corner, labels, totalLabel));
    }

    /** Adds a row of figures. */
    public Series line(String label, int count, Unit unit, IntFunction<Entry> entries) {
        return line(label, count, unit, entries, false);
    }

    /** Adds the row that holds a selection. */
    public Series selectedLine(String label, int count, Unit unit, IntFunction<Entry> entries) {
        return line(label, count, unit, entries, true);
    }

    /** Adds one figure beside its label. */
    public Formula item(String label, Unit unit, Entry entry) {
        return line(label, 1, unit, only -> entry).at(0);
    }

    public void signature(String label) {
        add(new Block.Signature(label));
    }

    /** Adds a header for rows of figures. */
    public void header(String corner, List<String> headers) {
        Table header = table(corner, List.of());
        headers.forEach(text -> header.add(text, Unit.NUMBER, row -> Entry.BLANK));
    }

    private Series line(String label, int count, Unit unit, IntFunction<Entry> entries, boolean isResult) {
        return add(new Block.Line(
                        label, unit, entries, new Series(tab, rows, 1, false, Entry.values(count, entries)), isResult))
                .cells();
    }

    private <T extends Block> T add(T block) {
        rows += block.rows();
        blocks.add(block);
        return block;
    }
}
