package dev.runoff.findings.codes;

@WarningCode.Topic(title = "Files", about = "These say how a file was read.")
public enum FileCode implements WarningCode {
    @Note("How the file behind an estimate was read.")
    FILE_READ,
    @Caution("The file is not UTF-8, and its encoding was guessed. Check the names.")
    ENCODING_IN_DOUBT,
    @Caution("Cells of a saved workbook were changed after the export. The saved request lacks those changes.")
    WORKBOOK_EDITED,
    @Caution("The file is a saved workbook, so the settings for reading a table were not used.")
    SETTINGS_NOT_APPLIED,
    @Caution("The sheet is so long that its later rows were not searched for tables.")
    ROWS_NOT_SEARCHED,
    @Caution(
            "A table could not be read, and was left out. It is a note for tables that are no triangles of amounts, such as link ratios.")
    TABLES_LEFT_OUT,
    @Note(
            "The sheet is a completed square from the service's own workbook, and its estimates, in italics, were left out.")
    FORECASTS_LEFT_OUT,
    @Note("The exposure was taken from another table with the same origins.")
    EXPOSURE_FROM_ANOTHER_TABLE,
    @Caution("The table's numbers look like link ratios, not amounts.")
    LOOKS_LIKE_LINK_RATIOS,
    @Note("The origins run across the table, so it was turned.")
    ORIGINS_ACROSS,
    @Note("The table has no labels, so its origins or ages were numbered.")
    LABELS_ASSUMED,
    @Note("The columns are calendar periods, and were turned into ages.")
    COLUMNS_BY_CALENDAR,
    @Caution("The length of a period was taken from the shape of the table.")
    PERIODS_FROM_SHAPE,
    @Note("Each valuation is the first month of a period, and was taken to name that whole period.")
    PERIODS_BY_FIRST_MONTH,
    @Caution(
            "The last valuation lies only a part of a period after the one before, so the latest diagonal does not line up.")
    PART_PERIOD,
    @Caution("The valuation dates are not evenly spaced.")
    UNEVEN_VALUATIONS,
    @Caution("The latest amount is dated inside a development period, or `asOf` is not the last day of a month.")
    VALUATION_INSIDE_PERIOD,
    @Note("Entries after the valuation were left out.")
    AFTER_VALUATION,
    @Note("Cumulative amounts that fall between two columns were left out.")
    BETWEEN_VALUATIONS,
    @Note("Zeros after the latest diagonal were taken as blank.")
    ZEROS_AS_FUTURE,
    @Note("Error values after the latest diagonal were taken as blank.")
    ERRORS_AS_FUTURE,
    @Note("Past cells without any entry were taken as 0.")
    ABSENT_CELLS_ZERO,
    @Caution("Origins without any entry were put in as unknown. It is a note if they were put in as 0.")
    ORIGINS_WITHOUT_DATA,
    @Note("Rows or columns of totals were left out.")
    TOTALS_LEFT_OUT,
    @Caution("Records that say Total were counted like the others.")
    TOTALS_COUNTED,
    @Caution(
            "A row for all earlier origins was left out, so they get no reserve. It is a note for rows that are empty or are no origins.")
    ROWS_LEFT_OUT,
    @Caution("Numbers that may be an earlier age were left out. It is a note for columns that are no ages.")
    COLUMNS_LEFT_OUT,
    @Note("Groups that hold no amount were left out.")
    GROUPS_LEFT_OUT,
    @Caution("Groups whose names differ only in letter case or punctuation were kept apart.")
    SIMILAR_GROUPS,
    @Caution("Records without a group were kept together.")
    BLANK_GROUP,
    @Caution("Some records have no amount, in a cell that has other amounts.")
    RECORDS_WITHOUT_AMOUNT,
    @Note("Rows or columns that the sheet hides were read like the others.")
    HIDDEN_ROWS,
    @Caution("Formulas that are saved as 0 may never have been calculated.")
    FORMULAS_SAVED_AS_ZERO,
    @Note("A comma was taken to separate thousands.")
    THOUSANDS_COMMA_ASSUMED,
    @Note("A point was taken as the decimal mark.")
    DECIMAL_POINT_ASSUMED,
    @Note("Numbers were taken as a spreadsheet's dates.")
    DAY_NUMBERS_AS_DATES,
    @Caution("Percentages were read as amounts of money.")
    PERCENTAGES_AS_MONEY,
    @Caution("Loss ratios without a % sign were taken as per cent.")
    RATIOS_IN_PER_CENT,
    @Caution("Origins shorter than a year all have the same exposure within each year.")
    EXPOSURE_LOOKS_YEARLY,
    @Caution("The records are in several currencies, and were not converted.")
    SEVERAL_CURRENCIES,
    @Caution("A segment or an origin has no exposure in the files.")
    EXPOSURE_MISSING,
    @Caution("Two rows of a table of exposures say the same, and were added up.")
    EXPOSURE_ROW_TWICE,
    @Caution("An exposure belongs to no segment or origin that has claims, and was left out.")
    EXPOSURE_LEFT_OUT,
    @Caution("A segment lacks paid or incurred amounts that others have. It is a note if none has paid amounts.")
    MEASURE_MISSING,
    @Caution("A source's records end well before the valuation.")
    SOURCE_ENDS_EARLY,
    @Caution("Open claims are missing from the latest positions, and keep their last case reserves.")
    STALE_CASE_RESERVES,
    @Caution("A claim's number occurs in several segments, and was taken as a claim of its own in each.")
    CLAIM_IN_SEVERAL_SEGMENTS,
    @Caution("A name or a value that a recipe gives occurs in no file.")
    NAME_NOT_FOUND,
    @Note("Records that meet the where of no measure were left out.")
    RECORDS_FILTERED,
    @Caution("Many claims have several different balances on one date, and only the last of each counts.")
    SEVERAL_BALANCES
}
