package dev.runoff.table.suggest;

import dev.runoff.recipe.Quantity;
import dev.runoff.table.find.TradeWords;
import dev.runoff.triangle.Basis;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a table, a column or a type of record holds, as far as its name says. */
enum Holding {
    PAID(Quantity.PAID),
    INCURRED(Quantity.INCURRED),
    CASE_RESERVE(Quantity.CASE_RESERVE),
    COUNTS(Quantity.COUNTS),
    REPORTED_COUNTS(Quantity.REPORTED_COUNTS),
    CLOSED_COUNTS(Quantity.CLOSED_COUNTS),
    EXPOSURE(Quantity.EXPOSURE),
    RECOVERY(null),
    /** Reserves for claims that are not reported, or not enough. */
    BULK(null),
    /** Averages, ratios, projections, and terms of a policy. */
    DERIVED(null),
    UNKNOWN(null);

    private static final Pattern DERIVED_WORDS = Pattern.compile(
            "\\b(average|avg|mean|severity|frequency|ratios?|ult|ultimates?|factors?|[lc]dfs?|pattern|percent\\w*|pct|weights?|residuals?|fitted"
                    + "|expected|projected|forecast|selected|index|rates?|deductible|limit|sum insured|retention|delay|lag)\\b|\\bper (claim|policy)|\\bto (incurred|reported|paid)\\b|%");
    private static final Pattern BULK_WORDS = Pattern.compile("bulk|ibn[er]");
    private static final Pattern RESERVE_WORDS = Pattern.compile(
            "outstanding|\\bo/?s\\b|\\bos(lr|c)\\b|\\bcase\\b|reserves?\\b|\\breserva|unpaid|rbns|r[üu]e?ckstellung|provisi|psap|\\bestimates?\\b|riserv");
    private static final Pattern RECOVERY_WORDS = Pattern.compile("recover|salvage|subrog|recours|regress|recobro");
    private static final Pattern QUALIFIER =
            Pattern.compile("\\b(net of|gross of|less|excl\\w*|incl\\w*|after|before|without)\\b.*");
    private static final Pattern PART_WORDS = Pattern.compile(
            "indemn|\\bfees?\\b|expense|\\b(alae|dcc)\\b|\\blegal\\b|\\bmedical\\b|\\bpay\\b|\\bpmt\\b");
    private static final Pattern INCREMENTAL = Pattern.compile(
            "increment|inkrement|incrément|non.?cumul|zuwachs|\\bincr\\b|\\binc (paid|pay)|movement|\\bchanges?\\b");
    private static final Pattern CUMULATIVE = Pattern.compile("cumul|kumul|\\bcum|to date|\\b[ip]td\\b|balance|acumul");

    final @Nullable Quantity quantity;

    Holding(@Nullable Quantity quantity) {
        this.quantity = quantity;
    }

    static Holding of(String name) {
        String words = QUALIFIER.matcher(TradeWords.spaced(name)).replaceFirst("");
        TradeWords.Content content = TradeWords.measure(words);
        boolean isReserve = RESERVE_WORDS.matcher(words).find();
        if (DERIVED_WORDS.matcher(words).find()) {
            return DERIVED;
        }
        if (content == TradeWords.Content.COUNTS
                || content == TradeWords.Content.REPORTED_COUNTS
                || content == TradeWords.Content.CLOSED_COUNTS) {
            return isReserve || words.contains("open") ? DERIVED : valueOf(content.name());
        }
        if (content == TradeWords.Content.EXPOSURE || words.contains("premium")) {
            return EXPOSURE;
        }
        if (content == TradeWords.Content.INCURRED
                || (content == TradeWords.Content.PAID
                        && isReserve
                        && words.matches(".*(\\+|&|\\band\\b|\\bplus\\b).*"))) {
            return INCURRED;
        }
        if (BULK_WORDS.matcher(words).find()) {
            return BULK;
        }
        if (isReserve) {
            return CASE_RESERVE;
        }
        return RECOVERY_WORDS.matcher(words).find() ? RECOVERY : content == TradeWords.Content.PAID ? PAID : UNKNOWN;
    }

    /** The same for a column or a type of record, where a head of damage is one of payments. */
    static Holding ofPart(String name) {
        Holding holding = of(name);
        return holding == UNKNOWN && PART_WORDS.matcher(TradeWords.spaced(name)).find() ? PAID : holding;
    }

    static Optional<Basis> statedBasis(String name) {
        String words = TradeWords.spaced(name);
        if (INCREMENTAL.matcher(words).find()) {
            return Optional.of(Basis.INCREMENTAL);
        }
        return CUMULATIVE.matcher(words).find() ? Optional.of(Basis.CUMULATIVE) : Optional.empty();
    }
}
