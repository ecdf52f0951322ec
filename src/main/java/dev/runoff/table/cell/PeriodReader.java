package dev.runoff.table.cell;

import dev.runoff.problem.Words;
import dev.runoff.recipe.DateOrder;
import dev.runoff.table.cell.NamedPeriod.Kind;
import dev.runoff.table.source.CellAddress;
import dev.runoff.table.source.CellMark;
import dev.runoff.table.source.SourceRow;
import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads periods and dates as people and spreadsheets write them. */
public final class PeriodReader {
    public static final String EXAMPLES = "2021, 2021Q3, 2021-07 or 2021-07-31";

    private static final int LONGEST = 50;
    private static final int MOST_REMEMBERED = 20_000;
    private static final int FIRST_SHORT_YEAR = 1970;

    /** The day numbers of 1970 to 2063. Smaller ones could be a year with its quarter, such as 20213. */
    private static final int FIRST_DAY_NUMBER = 25_569;

    private static final Pattern DAY_NUMBER = Pattern.compile("([2-5]\\d{4})(?:[.,]\\d+)?");
    private static final Pattern FOOTNOTE = Pattern.compile("(?: ?\\*+| ?\\(\\w\\)|\\.{2,})$");
    private static final String PART = "(q|hy?|s|t)";
    private static final String YEAR = "((?:1[89]|2[01])\\d\\d)";
    private static final String ANY_YEAR = "((?:1[89]|2[01])?\\d\\d)";
    /** Not any word, since "before 2021" is no year. */
    private static final String YEAR_WORDS =
            "(?:(?:[acfpru]?y|uwy|x|origin|(?:(?:accident|calendar|policy|report|underwriting)[ _]?)?year)[ _-]?)?";

    private static final String GAP = "[-/. ]";
    private static final String DAY = "(\\d\\d?)(?:st|nd|rd|th)?";
    private static final String NAME = "([a-z]{3,9})\\.?";
    private static final Pattern TIME = Pattern.compile(
            "(?:t|,? )\\d\\d?:\\d\\d(?::\\d\\d(?:[.,]\\d+)?)? ?(?:[ap]m)? ?(?:z|utc|[-+]\\d\\d(?::?\\d\\d)?)?$");

    private static final List<Form> FORMS = List.of(
            form(
                    YEAR + GAP + "(\\d\\d?)" + GAP + "(\\d\\d?)",
                    (reader, m, at) -> date(m.group(1), number(m, 2), number(m, 3))),
            form(YEAR_WORDS + YEAR + "(?:[.,]0+)?", (reader, m, at) -> reader.wholeYear(m.group(1))),
            form("(\\d{1,3})(?:[.,]0{1,2})?", (reader, m, at) -> NamedPeriod.numbered(number(m, 1))),
            form("(\\d\\d?)" + GAP + " ?(\\d\\d?)" + GAP + " ?" + ANY_YEAR, PeriodReader::numericDate),
            form(YEAR + "(\\d\\d)(\\d\\d)", (reader, m, at) -> date(m.group(1), number(m, 2), number(m, 3))),
            form(YEAR + GAP + "{0,3}" + PART + "(\\d)", (reader, m, at) -> part(m.group(1), m.group(2), number(m, 3))),
            form(PART + "(\\d)" + GAP + "?" + ANY_YEAR, (reader, m, at) -> part(m.group(3), m.group(1), number(m, 2))),
            form("(\\d)" + PART + GAP + "?" + ANY_YEAR, (reader, m, at) -> part(m.group(3), m.group(2), number(m, 1))),
            // Schedule P numbers its lines.
            form("\\d\\d?\\. " + YEAR, (reader, m, at) -> reader.wholeYear(m.group(1))),
            form("(?:fy ?)?" + YEAR + "[-/]" + ANY_YEAR, PeriodReader::yearPairOrMonth),
            form(YEAR + "(?:[-/]|" + GAP + "?m)(\\d\\d?)", (reader, m, at) -> part(m.group(1), "m", number(m, 2))),
            form(YEAR + "\\.?(\\d\\d)", (reader, m, at) -> part(m.group(1), "m", number(m, 2))),
            form("(\\d\\d?)[-/.]" + YEAR, (reader, m, at) -> part(m.group(2), "m", number(m, 1))),
            form(NAME + GAP + "?" + ANY_YEAR, (reader, m, at) -> part(m.group(2), "m", monthNamed(m.group(1)))),
            form(YEAR + GAP + NAME, (reader, m, at) -> part(m.group(1), "m", monthNamed(m.group(2)))),
            form(
                    DAY + GAP + "{0,2}" + NAME + ",?" + GAP + "?" + ANY_YEAR,
                    (reader, m, at) -> date(m.group(3), monthNamed(m.group(2)), number(m, 1))),
            form(
                    NAME + GAP + DAY + ",?" + GAP + ANY_YEAR,
                    (reader, m, at) -> date(m.group(3), monthNamed(m.group(1)), number(m, 2))));

    private final WritingConvention<DateOrder> order;
    private final int yearOffset;
    private final Map<String, NamedPeriod> remembered = new HashMap<>();
    private @Nullable String firstDayNumber;

    private interface Sense {
        @Nullable
        NamedPeriod of(PeriodReader reader, Matcher match, CellAddress place);
    }

    private record Form(Pattern pattern, Sense sense) {}

    public PeriodReader(WritingConvention<DateOrder> order, int yearOffset) {
        this.order = order;
        this.yearOffset = yearOffset;
    }

    /** The period in a cell that may be no part of the data, and so must not count as evidence of its conventions. */
    public static @Nullable NamedPeriod glance(SourceRow row, int column) {
        if (row.cell(column).chars().noneMatch(Character::isDigit)) {
            return null;
        }
        // Many amounts lie in the range of day numbers, but few on the first or last day of a month.
        LocalDate day = dayNumber(row, column);
        if (day != null) {
            return day.getDayOfMonth() == 1 || day.getDayOfMonth() == day.lengthOfMonth() ? NamedPeriod.of(day) : null;
        }
        return new PeriodReader(new WritingConvention<>("dateFormat", null), 0).find(row, column);
    }

    /** Whether the cell looks like a calendar period or a date, and not a plain number. */
    public static boolean isDated(SourceRow row, int column) {
        NamedPeriod period = glance(row, column);
        return period != null && period.isDated();
    }

    /** The date for which the cell would stand as a spreadsheet's day number. */
    public static @Nullable LocalDate dayNumber(SourceRow row, int column) {
        Matcher match = DAY_NUMBER.matcher(row.cell(column));
        int days = match.matches() ? number(match, 1) : 0;
        LocalDate dayZero =
                row.is(CellMark.DAYS_FROM_1904, column) ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
        return days >= FIRST_DAY_NUMBER ? dayZero.plusDays(days) : null;
    }

    /** The first day number that was read, with its date, if there was one. */
    public Optional<String> firstDayNumber() {
        return Optional.ofNullable(firstDayNumber);
    }

    public NamedPeriod read(SourceRow row, int column) {
        NamedPeriod period = find(row, column);
        if (period == null) {
            AmountReader.refuseIfUncalculated(row, column);
            throw CellAddress.of(row, column)
                    .refusal((row.cell(column).isEmpty()
                                    ? "the cell is blank"
                                    : Words.quote(row.cell(column)) + " is not a period or a date")
                            + "; write it as " + EXAMPLES);
        }
        return period;
    }

    /** The period in the cell, or null if it holds none. */
    public @Nullable NamedPeriod find(SourceRow row, int column) {
        String text = row.cell(column);
        NamedPeriod period = remembered.get(text);
        if (period != null || text.length() > LONGEST) {
            return period;
        }
        int doubts = order.doubts();
        LocalDate day = dayNumber(row, column);
        if (day != null) {
            period = NamedPeriod.of(day);
            if (firstDayNumber == null) {
                firstDayNumber = text + " in " + CellAddress.of(row, column).describe() + " is " + day;
            }
        }
        String plain = FOOTNOTE.matcher(TIME.matcher(LabelText.folded(text)).replaceFirst(""))
                .replaceFirst("");
        for (int k = 0; k < FORMS.size() && period == null; k++) {
            Matcher match = FORMS.get(k).pattern.matcher(plain);
            period = match.matches() ? FORMS.get(k).sense.of(this, match, CellAddress.of(row, column)) : null;
        }
        if (period != null && doubts == order.doubts() && remembered.size() < MOST_REMEMBERED) {
            remembered.put(text, period);
        }
        return period;
    }

    /** 2021/22 and 2021/2022 are years; 2011/12 is left to be read as a month. */
    private @Nullable NamedPeriod yearPairOrMonth(Matcher match, CellAddress place) {
        boolean mayBeMonth = number(match, 2) <= 12 && !match.group().startsWith("fy");
        return !mayBeMonth && year(match.group(2)) == year(match.group(1)) + 1 ? wholeYear(match.group(1)) : null;
    }

    private NamedPeriod wholeYear(String year) {
        return new NamedPeriod(Kind.YEAR, 12 * year(year) + yearOffset, 0);
    }

    private @Nullable NamedPeriod numericDate(Matcher match, CellAddress place) {
        if (order.choice() == DateOrder.YMD && match.group(3).length() == 2) {
            return date(match.group(1), number(match, 2), number(match, 3));
        }
        NamedPeriod dayFirst = date(match.group(3), number(match, 2), number(match, 1));
        NamedPeriod monthFirst = date(match.group(3), number(match, 1), number(match, 2));
        if (Objects.equals(dayFirst, monthFirst)) {
            return dayFirst;
        }
        DateOrder shown = dayFirst == null ? DateOrder.MDY : DateOrder.DMY;
        if (dayFirst == null || monthFirst == null || order.choice() == DateOrder.YMD) {
            order.observe(shown, match.group(), place);
        } else {
            shown = order.choose(DateOrder.DMY, DateOrder.MDY, match.group(), place);
        }
        return shown == DateOrder.DMY ? dayFirst : monthFirst;
    }

    private static @Nullable NamedPeriod date(String year, int month, int day) {
        return month >= 1 && month <= 12 && YearMonth.of(year(year), month).isValidDay(day)
                ? NamedPeriod.of(LocalDate.of(year(year), month, day))
                : null;
    }

    private static @Nullable NamedPeriod part(String year, String letter, int number) {
        Kind kind = switch (letter) {
            case "q", "t" -> Kind.QUARTER;
            case "h", "hy", "s" -> Kind.HALF;
            default -> Kind.MONTH;
        };
        return number >= 1 && number * kind.months <= 12
                ? new NamedPeriod(kind, 12 * year(year) + (number - 1) * kind.months, 0)
                : null;
    }

    private static int year(String digits) {
        int year = Integer.parseInt(digits);
        return digits.length() > 2 ? year : FIRST_SHORT_YEAR + Math.floorMod(year - FIRST_SHORT_YEAR, 100);
    }

    /** The month from 1, or 0 if the name is not the start of an English month's. */
    private static int monthNamed(String name) {
        return Arrays.stream(Month.values())
                .filter(month -> name.length() >= 3 && month.name().startsWith(name.toUpperCase(Locale.ROOT)))
                .mapToInt(Month::getValue)
                .findFirst()
                .orElse(0);
    }

    private static int number(Matcher match, int group) {
        return Integer.parseInt(match.group(group));
    }

    private static Form form(String pattern, Sense sense) {
        return new Form(Pattern.compile(pattern), sense);
    }
}
