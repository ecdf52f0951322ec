package dev.runoff.table.cell;

import dev.runoff.problem.Refusal;
import dev.runoff.problem.Words;
import dev.runoff.recipe.DecimalMark;
import dev.runoff.table.source.CellAddress;
import dev.runoff.table.source.CellBytes;
import dev.runoff.table.source.CellMark;
import dev.runoff.table.source.RowCursor;
import dev.runoff.table.source.SourceRow;
import dev.runoff.work.Limits;
import java.math.BigDecimal;
import java.util.Currency;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads amounts as people and spreadsheets write them. They stay decimal, so that their sums are exact. */
public final class AmountReader {
    private static final double LARGEST = 1e30;
    private static final Set<String> UNKNOWN = Set.of(
            "", "na", "n/a", "#n/a", "n.a.", "<na>", "nan", "null", "none", "\\n", ".", "#nv", "x", "xx", "xxx", "xxxx",
            "x x x");
    private static final Pattern ERROR = Pattern.compile("#[\\p{L}#¡¿].*|Err:\\d+|FALSE");
    private static final Pattern CELL_CODE = Pattern.compile("[CR]\\d{4}");
    private static final Pattern NUMERIC = Pattern.compile("[^\\p{L}/:]*(?:[eE][-+]?\\d+)?");
    private static final Pattern DASH = Pattern.compile("-{1,3}");
    private static final Pattern CURRENCY = Pattern.compile("[A-Z]{0,2}\\p{Sc}|[A-Z]{3}|[kK]r\\.?|Fr\\.|zł|Kč");
    private static final Set<String> CURRENCY_CODES = Currency.getAvailableCurrencies().stream()
            .map(Currency::getCurrencyCode)
            .collect(Collectors.toSet());
    private static final Pattern SIGNED = Pattern.compile("\\((.+)\\)|-(.+)|(.+)-|\\+?(.+)");
    private static final Pattern WITH_POINT = notation("\\.", ",");
    private static final Pattern WITH_COMMA = notation(",", ".");

    private final WritingConvention<DecimalMark> decimal;
    private final int longest;
    private final boolean takesPercentages;
    private boolean sawPercentage;
    private boolean commaInDoubt;
    private @Nullable String currency;

    public AmountReader(WritingConvention<DecimalMark> decimal, boolean takesPercentages, Limits limits) {
        this.takesPercentages = takesPercentages;
        this.decimal = decimal;
        this.longest = limits.numberLength();
    }

    /** Whether the text is likely to be meant as an amount, whichever way it is written. */
    public static boolean resembles(String text) {
        boolean hasDigit = false;
        int letters = 0;
        for (int k = 0; k < text.length(); k++) {
            hasDigit |= Character.isDigit(text.charAt(k));
            letters += Character.isLetter(text.charAt(k)) ? 1 : 0;
        }
        return hasDigit && (letters == 0 || (letters <= 3 && !isCellCode(text)));
    }

    /** Whether the text is a number and nothing else but a currency, which a label such as N-3 or 12m is not. */
    public static boolean isNumeric(String text) {
        return resembles(text)
                && (!LabelText.hasLetter(text)
                        || NUMERIC.matcher(CURRENCY.matcher(text).replaceFirst(""))
                                .matches());
    }

    /** Whether the text is the code of a row or a column in a Solvency II template, such as R0100. */
    public static boolean isCellCode(String text) {
        return CELL_CODE.matcher(text).matches();
    }

    public static boolean isCurrencyCode(String text) {
        return CURRENCY_CODES.contains(text);
    }

    public static void refuseIfUncalculated(SourceRow row, int column) {
        if (row.is(CellMark.UNCALCULATED, column)) {
            throw uncalculated(row.cell(column), CellAddress.of(row, column));
        }
    }

    /** Whether the text is a word for an unknown amount, or a spreadsheet's error. */
    public static boolean isPlaceholder(String text) {
        return text.startsWith("#") || UNKNOWN.contains(text.toLowerCase(Locale.ROOT));
    }

    public void read(RowCursor row, int column, Amount into) {
        CellBytes text = row.isPlainText() ? row.cell(column) : null;
        if (text == null || text.length() > longest || !into.parse(text, decimal.choice())) {
            into.set(read(row.row(), column));
        }
    }

    public CellAmount read(SourceRow row, int column) {
        // An amount that is merged over several rows counts once.
        String text = row.is(CellMark.MERGED, column) ? "" : row.cell(column);
        refuseIfUncalculated(row, column);
        sawPercentage |= row.is(CellMark.PERCENTAGE, column);
        CellAddress place = CellAddress.of(row, column);
        if (text.length() > longest) {
            Limits.require(
                    text.length(), longest, place.pointer(), "characters in " + place.describe(), "number-length");
        }
        CellAmount amount = (row.is(CellMark.NUMBER, column) && !text.isEmpty()) || isPlain(text)
                ? CellAmount.of(new BigDecimal(text))
                : parse(text, place);
        BigDecimal number = amount.number();
        if (number != null
                && number.precision() - (long) number.scale() >= 30
                && Math.abs(number.doubleValue()) > LARGEST) {
            throw place.refusal(Words.quote(text) + " is too large; give a number between -1e30 and 1e30");
        }
        return amount;
    }

    /** An exposure is never a loss ratio, and has no future in which an error value could lie. */
    public Amount readExposure(RowCursor row, int column, Amount into) {
        boolean sawEarlier = sawPercentage;
        read(row, column, into);
        sawPercentage = sawEarlier;
        Refusal error = into.error();
        if (error != null) {
            throw error;
        }
        return into;
    }

    /** Whether a cell such as 1,234 is among those in doubt, and not only cells such as 1.234. */
    public boolean hasCommaInDoubt() {
        return commaInDoubt;
    }

    /** Whether some cell was written or formatted as a percentage. */
    public boolean sawPercentage() {
        return sawPercentage;
    }

    private CellAmount parse(String text, CellAddress place) {
        if (UNKNOWN.contains(text.toLowerCase(Locale.ROOT))) {
            return CellAmount.UNKNOWN;
        }
        if (ERROR.matcher(text).matches()) {
            return CellAmount.error(notANumber(text, place));
        }
        String bare = withoutCurrency(plain(text), place);
        boolean percentage =
                bare.indexOf('%') > 0 && bare.indexOf('%') == bare.lastIndexOf('%') && bare.matches(".*%[-)]?");
        if (percentage && !takesPercentages) {
            throw place.refusal(Words.quote(text) + " is not an amount; if the table holds loss ratios, set"
                    + " amounts=loss-ratios and name the column of premiums as exposure");
        }
        sawPercentage |= percentage;
        bare = percentage ? bare.replace("%", "").strip() : bare;
        if (DASH.matcher(bare).matches()) {
            return CellAmount.DASH;
        }
        Matcher signed = SIGNED.matcher(bare);
        if (!signed.matches()) {
            throw notANumber(text, place);
        }
        int form = 1;
        while (signed.group(form) == null) {
            form++;
        }
        BigDecimal size = unsigned(signed.group(form).strip(), text, place).scaleByPowerOfTen(percentage ? -2 : 0);
        return CellAmount.of(form == signed.groupCount() ? size : size.negate());
    }

    private BigDecimal unsigned(String digits, String text, CellAddress place) {
        boolean point = WITH_POINT.matcher(digits).matches();
        boolean comma = WITH_COMMA.matcher(digits).matches();
        DecimalMark mark = point ? DecimalMark.POINT : DecimalMark.COMMA;
        if (!point && !comma) {
            throw notANumber(text, place);
        } else if (point != comma) {
            decimal.observe(mark, text, place);
        } else if (digits.contains(",") || digits.contains(".")) {
            commaInDoubt |= digits.contains(",");
            mark = decimal.choose(DecimalMark.POINT, DecimalMark.COMMA, text, place);
        }
        String ungrouped = digits.replace(" ", "").replace("'", "");
        return new BigDecimal(
                mark == DecimalMark.POINT
                        ? ungrouped.replace(",", "")
                        : ungrouped.replace(".", "").replace(',', '.'));
    }

    private String withoutCurrency(String text, CellAddress place) {
        Matcher sign = CURRENCY.matcher(text);
        if (!sign.find() || (sign.group().matches("[A-Z]{3}") && !CURRENCY_CODES.contains(sign.group()))) {
            return text;
        }
        String before = text.substring(0, sign.start());
        String after = text.substring(sign.end());
        if (resembles(before) && resembles(after)) {
            return text;
        }
        if (currency != null && !currency.equals(sign.group())) {
            throw place.refusal("the amount is in " + sign.group() + ", but an earlier one is in " + currency
                    + "; give all amounts in one currency, or leave out the signs");
        }
        currency = sign.group();
        return (before + after).strip();
    }

    /** The text with every kind of space, dash, apostrophe and full-width sign as the one on the keyboard. */
    private static String plain(String text) {
        char[] letters = text.toCharArray();
        for (int k = 0; k < letters.length; k++) {
            if (Character.isSpaceChar(letters[k])) {
                letters[k] = ' ';
            } else if (letters[k] == '−' || Character.getType(letters[k]) == Character.DASH_PUNCTUATION) {
                letters[k] = '-';
            } else if (letters[k] == '’') {
                letters[k] = '\'';
            } else if (letters[k] >= '！' && letters[k] <= '～') {
                letters[k] = (char) (letters[k] - '！' + '!');
            }
        }
        return new String(letters);
    }

    /** Whether the text is a whole number, or a decimal in a file known to use the point. Most cells are. */
    private boolean isPlain(String text) {
        int point = decimal.choice() == DecimalMark.POINT ? text.indexOf('.', 1) : -1;
        int first = text.length() > 1 && text.charAt(0) == '-' && point != 1 ? 1 : 0;
        for (int k = first; k < text.length(); k++) {
            if (k != point && (text.charAt(k) < '0' || text.charAt(k) > '9')) {
                return false;
            }
        }
        return !text.isEmpty();
    }

    /** Digits in groups of three, or in the Indian groups of two, or in none. */
    private static Pattern notation(String mark, String groupMark) {
        String gap = "[ '" + groupMark + "]";
        String whole = "\\d*|[1-9]\\d{0,2}(?:" + gap + "\\d{3})+|[1-9]\\d?(?:" + gap + "\\d\\d)+" + gap + "\\d{3}";
        return Pattern.compile("(?=" + mark + "?\\d)(?:" + whole + ")(?:" + mark + "\\d*)?(?:[eE][-+]?\\d{1,3})?");
    }

    private static Refusal notANumber(String text, CellAddress place) {
        return text.startsWith("=")
                ? uncalculated(text, place)
                : place.refusal(Words.quote(text)
                        + " is not an amount; give a number, or leave the cell blank or NA for unknown");
    }

    private static Refusal uncalculated(String formula, CellAddress place) {
        return place.refusal(
                "the formula " + Words.quote(formula) + " has no saved value, because the program that"
                        + " wrote the file never calculated it; open the file in a spreadsheet, recalculate it and save it again");
    }
}
