package dev.runoff.table.find;

import dev.runoff.table.cell.AmountReader;
import dev.runoff.table.cell.LabelText;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The words by which actuaries label the parts of a sheet, in the languages that are met most. */
public final class TradeWords {
    private static final Pattern WORKING = words(
            "factors?|ldfs?|cdfs?|ata|link|ratios?|averages?|avg|mean|median|weighted"
                    + "|wtd|selected|selections?|checks?|control|diff|differences?|tail|ultimates?|ult|ibnr|reserves?|pattern"
                    + "|min|max|minimum|maximum|sigma|variance|std|stdev|diagonal|\\p{L}*faktor(en)?|facteurs?|factores|fattori"
                    + "|coefficients?|moyenne|mittel(wert)?|durchschnitt|promedio|media|kontrolle|contrôle|age.to.(age|ult)");
    private static final Pattern PRIOR = words("priors?|previous|earlier|before|older|pre|vorjahre?|frühere?|vor|avant"
            + "|ant[ée]rieure?s?|précédente?s?|anteriores|precedenti|voorgaande?");
    private static final Pattern LINK_RATIOS =
            words("link|age.to.(age|ult\\p{L}*)|ata|ldfs?|cdfs?|factors?|\\p{L}*faktor(en)?"
                    + "|facteurs?|factores|fattori|coefficients?|development ratios?");
    private static final Pattern EXPOSURE = Pattern.compile(
            "prem|prämie|primes?\\b|primas?\\b|beitr[aä]g|exposure|\\b[gn]?[ew]p\\b|\\bearned\\b|payroll");
    private static final Pattern PAID =
            Pattern.compile("(?<!un)paid|payment|zahlung|bezahlt|paiement|pay[ée]s?\\b|règlement|pag[ao]|betaal");
    private static final Pattern INCURRED =
            Pattern.compile("incur|(?<!un)reported|\\brpt\\b|aufwand|\\bcharges?\\b|incurrid|\\binc\\b");
    private static final Pattern COUNTS =
            Pattern.compile("count|\\b(ct|cnt)\\b|number of|\\bno\\.? of|anzahl|nombre|numero|^n$|claim numbers");
    private static final Pattern CLOSED = Pattern.compile("closed|settled|finali[sz]ed");

    /** Words that name an axis, a unit or a page, and so tell no table from another. */
    private static final Pattern GENERIC =
            words("accident|acc|origins?|underwriting|treaty|policy|report|calendar|occurrence"
                    + "|development|develop|dev|lags?|ages?|delay|duration|maturity|evaluation|valuation|valued|elapsed|since|after"
                    + "|years?|yr|quarters?|months?|periods?|dates?|[acpu]y|uwy|uw|dy|as|at|of|in|by|the|end|and|to|from"
                    + "|\\p{L}*jahre?|ann[ée]es?|développement|survenance|exercice|años?|desarrollo|anno|de|d|en"
                    + "|absolute|amounts?|thousands?|millions?|omitted|units?|eur|usd|gbp|chf|mn|mio|teur|\\p{L}"
                    + "|earned|written|premiums?|exposure|page|continued|cont|row|column|labels");

    /** What a table or a column holds. */
    public enum Content {
        PAID,
        INCURRED,
        REPORTED_COUNTS,
        CLOSED_COUNTS,
        COUNTS,
        EXPOSURE
    }

    private TradeWords() {}

    /** Whether the text labels a row or a column of factors, averages, checks or results. */
    public static boolean isWorking(String text) {
        return text.contains("%") || has(WORKING, text);
    }

    static boolean isPrior(String text) {
        return text.startsWith("<") || text.startsWith("≤") || has(PRIOR, text);
    }

    static boolean namesLinkRatios(String text) {
        return has(LINK_RATIOS, text);
    }

    static boolean namesAxis(String text) {
        return text.length() > 1
                && LabelText.hasLetter(text)
                && text.chars().noneMatch(Character::isDigit)
                && !isTitle(text);
    }

    /** Whether the text says more than what the axes or the units are. */
    public static boolean isTitle(String text) {
        return LabelText.hasLetter(text)
                && !AmountReader.isCellCode(text)
                && !text.startsWith("=")
                && LabelText.hasLetter(GENERIC.matcher(spaced(text)).replaceAll(""));
    }

    public static @Nullable Content measure(String text) {
        if (has(COUNTS, text) && !spaced(text).matches(".*(account|country|county|discount).*")) {
            return has(CLOSED, text)
                    ? Content.CLOSED_COUNTS
                    : has(INCURRED, text) ? Content.REPORTED_COUNTS : Content.COUNTS;
        }
        if (has(PAID, text)) {
            return Content.PAID;
        }
        return has(INCURRED, text) ? Content.INCURRED : has(EXPOSURE, text) ? Content.EXPOSURE : null;
    }

    /** The text in lower case, with spaces for underscores and between the words of camelCase. */
    public static String spaced(String text) {
        return LabelText.folded(text.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})|_", " "));
    }

    private static boolean has(Pattern words, String text) {
        return LabelText.hasLetter(text) && words.matcher(spaced(text)).find();
    }

    private static Pattern words(String choices) {
        return Pattern.compile("(?<!\\p{L})(?:" + choices + ")(?!\\p{L})");
    }
}
