package dev.runoff.table.source.xlsx;

import dev.runoff.table.source.CellRange;
import dev.runoff.table.source.MemoryBudget;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;

/**
 * What must be known of a sheet before its rows are read, although the file tells it only afterwards.
 *
 * @param merges those that span several rows, from the top down
 * @param hasFormulaResult whether some formula is saved with a result other than 0
 */
record SheetSurvey(List<CellRange> merges, BitSet hiddenColumns, boolean hasFormulaResult) {
    private static final int BYTES_PER_MERGE = 40;
    private static final Pattern NO_RESULT = Pattern.compile("0?(\\.0*)?");

    static SheetSurvey of(XmlCursor xml, MemoryBudget budget) throws XMLStreamException {
        List<CellRange> merges = new ArrayList<>();
        BitSet hiddenColumns = new BitSet();
        boolean hasFormulaResult = false;
        boolean inFormula = false;
        while (xml.nextElement()) {
            if (xml.isAt("c")) {
                inFormula = false;
            } else if (xml.isAt("f")) {
                inFormula = true;
            } else if (inFormula && !hasFormulaResult && xml.isAt("v")) {
                hasFormulaResult = !NO_RESULT.matcher(xml.text()).matches();
            } else if (xml.isAt("col") && xml.flag("hidden")) {
                int last = Math.min(xml.number("max", 0), SheetReader.MOST_COLUMNS);
                hiddenColumns.set(Math.min(Math.max(xml.number("min", 1) - 1, 0), last), last);
            } else if (xml.isAt("mergeCell")) {
                CellRange merge = CellRange.parse(xml.attribute("ref"));
                if (merge != null && merge.lastRow() > merge.firstRow()) {
                    budget.take(BYTES_PER_MERGE);
                    merges.add(merge);
                }
            }
        }
        merges.sort(Comparator.comparingInt(CellRange::firstRow));
        return new SheetSurvey(merges, hiddenColumns, hasFormulaResult);
    }
}
