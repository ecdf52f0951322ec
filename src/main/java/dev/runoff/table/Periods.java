package dev.runoff.table;

import dev.runoff.problem.Words;
import dev.runoff.table.FileSettings.DateOrder;
import dev.runoff.table.Period.Kind;
import dev.runoff.table.source.Row;
import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads periods and dates as people and spreadsheets write them. */
final class Periods {
    static final String EXAMPLES = "2021, 2021Q3, 2021-07 or 2021-07-31";

    private static final int LONGEST = 50;
    private static final int MOST_REMEMBERED = 20_000;
    private static final int FIRST_SHORT_YEAR = 1970;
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
            form("(\\d{1,3})(?:[.,]0{1,2})?", (reader, m, at) -> Period.numbered(number(m, 1))),
            form("(\\d\\d?)" + GAP + " ?(\\d\\d?)" + GAP + " ?" + ANY_YEAR, Periods::numericDate),
            form(YEAR + "(\\d\\d)(\\d\\d)", (reader, m, at) -> date(m.group(1), number(m, 2), number(m, 3))),
            form(YEAR + GAP + "?([qh])(\\d)", (reader, m, at) -> part(m.group(1), m.group(2), number(m, 3))),
            form("([qh])(\\d)" + GAP + "?" + ANY_YEAR, (reader, m, at) -> part(m.group(3), m.group(1), number(m, 2))),
            form("(\\d)([qh])" + GAP + "?" + ANY_YEAR, (reader, m, at) -> part(m.group(3), m.group(2), number(m, 1))),
            form("(?:fy ?)?" + YEAR + "[-/]" + ANY_YEAR, Periods::yearPairOrMonth),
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

    private final Convention<DateOrder> order;
    private final int yearOffset;
    private final Map<String, Period> remembered = new HashMap<>();

    private interface Sense {
        @Nullable
        Period of(Periods reader, Matcher match, Place place);
    }

    private record Form(Pattern pattern, Sense sense) {}

    Periods(Convention<DateOrder> order, int yearOffset) {
        this.order = order;
        this.yearOffset = yearOffset;
    }

    /** The period in a cell that may be no part of the data, and so must not count as evidence of its conventions. */
    static @Nullable Period glance(Row row, int column) {
        return new Periods(new Convention<>("dateFormat", null), 0).find(row, column);
    }

    Period read(Row row, int column) {
        Period period = find(row, column);
        if (period == null) {
            throw Place.of(row, column)
                    .refusal((row.cell(column).isEmpty()
                                    ? "the cell is blank"
                                    : Words.quote(row.cell(column)) + " is not a period or a date")
                            + (row.cell(column).matches("[2-5]\\d{4}([.,]\\d+)?")
                                    ? "; it looks like a spreadsheet's day number, so format the column as dates and save it again"
                                    : "; write it as " + EXAMPLES));
        }
        return period;
    }

    /** The period in the cell, or null if it holds none. */
    @Nullable
    Period find(Row row, int column) {
        String text = row.cell(column);
        Period period = remembered.get(text);
        if (period != null || text.length() > LONGEST) {
            return period;
        }
        int doubts = order.doubts();
        String plain = TIME.matcher(Labels.folded(text)).replaceFirst("");
        for (int k = 0; k < FORMS.size() && period == null; k++) {
            Matcher match = FORMS.get(k).pattern.matcher(plain);
            period = match.matches() ? FORMS.get(k).sense.of(this, match, Place.of(row, column)) : null;
        }
        if (period != null && doubts == order.doubts() && remembered.size() < MOST_REMEMBERED) {
            remembered.put(text, period);
        }
        return period;
    }

    /** 2021/22 and 2021/2022 are years; 2011/12 is left to be read as a month. */
    private @Nullable Period yearPairOrMonth(Matcher match, Place place) {
        boolean mayBeMonth = number(match, 2) <= 12 && !match.group().startsWith("fy");
        return !mayBeMonth && year(match.group(2)) == year(match.group(1)) + 1 ? wholeYear(match.group(1)) : null;
    }

    private Period wholeYear(String year) {
        return new Period(Kind.YEAR, 12 * year(year) + yearOffset, 0);
    }

    private @Nullable Period numericDate(Matcher match, Place place) {
        if (order.choice() == DateOrder.YMD && match.group(3).length() == 2) {
            return date(match.group(1), number(match, 2), number(match, 3));
        }
        Period dayFirst = date(match.group(3), number(match, 2), number(match, 1));
        Period monthFirst = date(match.group(3), number(match, 1), number(match, 2));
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

    private static @Nullable Period date(String year, int month, int day) {
        return month >= 1 && month <= 12 && YearMonth.of(year(year), month).isValidDay(day)
                ? Period.of(LocalDate.of(year(year), month, day))
                : null;
    }

    private static @Nullable Period part(String year, String letter, int number) {
        Kind kind = switch (letter) {
            case "q" -> Kind.QUARTER;
            case "h" -> Kind.HALF;
            default -> Kind.MONTH;
        };
        return number >= 1 && number * kind.months <= 12
                ? new Period(kind, 12 * year(year) + (number - 1) * kind.months, 0)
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
