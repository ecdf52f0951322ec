package dev.runoff.report.layout;

/** Where a report's sheets go, in whatever format. */
public interface Book {
    /** Adds a tab after the others. Its name keeps its suffix, however long the stem is. */
    Tab tab(String stem, String suffix);

    default Tab tab(String name) {
        return tab(name, "");
    }

    void write(ReportSheet sheet);

    /** Once any tab is marked, those that are not are left out when the whole book is printed. */
    void markForPrinting(Tab tab);
}
