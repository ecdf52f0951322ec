package dev.runoff.recipe;

import static java.util.Objects.requireNonNullElse;

import dev.runoff.problem.Violations;
import dev.runoff.problem.Words;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Finds everything in a recipe that no file could make right. */
final class RecipeChecks {
    private final Violations violations = Violations.invalidRequest();

    private RecipeChecks() {}

    static void check(Recipe recipe) {
        RecipeChecks checks = new RecipeChecks();
        checks.require(
                recipe.asOf() == null
                        || recipe.valuationDate().isPresent()
                        || recipe.valuationPeriod().isPresent(),
                "/asOf",
                "give a date such as 2025-12-31, or for numbered origins the number of a period");
        List<Source> sources = recipe.sources();
        for (int k = 0; k < sources.size(); k++) {
            checks.source(sources.get(k), "/sources/" + k);
        }
        checks.claimsAgree(sources, "originMonths", Source::originMonths);
        checks.claimsAgree(sources, "developmentMonths", Source::developmentMonths);
        checks.claimsAgree(sources, "fiscalYearStart", source -> requireNonNullElse(source.fiscalYearStart(), 1));
        checks.claimsAgree(sources, "valuation", source -> source.valuation() == null);
        checks.require(
                sources.stream()
                        .flatMap(source -> source.measures().keySet().stream())
                        .anyMatch(quantity -> quantity == Quantity.PAID || quantity == Quantity.INCURRED),
                "/sources",
                "no source gives paid or incurred; give one, as in \"paid\": {\"add\": [\"Amount\"], \"basis\": \"incremental\"}");
        List<Treaty> treaties = requireNonNullElse(recipe.treaties(), List.of());
        for (int k = 0; k < treaties.size(); k++) {
            checks.treaty(treaties.get(k), treaties.subList(0, k), "/treaties/" + k);
        }
        Optional.ofNullable(recipe.rename())
                .ifPresent(names -> names.forEach((old, name) -> checks.require(
                        !name.isBlank(), "/rename" + Words.pointerStep(old), "is blank; give the new name")));
        checks.violations.refuseIfAny();
    }

    private void source(Source source, String at) {
        Source.Kind kind = source.kind();
        require(
                !source.measures().isEmpty(),
                at,
                "the source gives no measure; give paid, incurred, caseReserve, exposure or counts");
        require(
                source.valuation() == null || source.development() == null,
                at + "/development",
                "records need one of development (a column of ages) and valuation (a column of dates or periods), not both");
        require(
                kind == Source.Kind.GRID || source.origin() != null,
                at + "/origin",
                "origin is missing; give the name of the column of origins");
        require(
                source.segment() == null || !source.segment().isBlank(),
                at + "/segment",
                "is blank; give a name, or leave it out");
        String needsRecords =
                " applies to records; name their column of dates as valuation, or that of ages as development";
        require(kind == Source.Kind.RECORDS || source.claim() == null, at + "/claim", "claim" + needsRecords);
        require(
                kind != Source.Kind.GRID || source.groupBy() == null,
                at + "/groupBy",
                "groupBy" + needsRecords + ". A grid takes segment");
        require(
                kind == Source.Kind.GRID || source.orientation() != Orientation.ORIGINS_ACROSS,
                at + "/orientation",
                "orientation applies to a grid; leave it out");
        require(
                source.amounts() != AmountKind.LOSS_RATIOS
                        || (kind == Source.Kind.GRID
                                && source.exposure() != null
                                && source.exposure().terms().size() == 1),
                at + "/amounts",
                "loss ratios need a grid, and one column of premiums as exposure");
        require(
                source.claim() != null || source.closedWhen() == null,
                at + "/closedWhen",
                "closedWhen needs claim, the column of claim numbers");
        conditions(source.closedWhen(), at + "/closedWhen");
        require(
                kind != Source.Kind.GRID
                        || source.measures().values().stream()
                                        .filter(measure -> measure.added().isEmpty())
                                        .count()
                                < 2,
                at,
                "several measures would read the same grid; name the table of each in add");
        Split split = source.split();
        if (split != null) {
            require(source.claim() != null, at + "/split", "split needs claim, the column of claim numbers");
            require(split.largeFrom() != null || split.event() != null, at + "/split", "give largeFrom, event or both");
        }
        Conversion currency = source.currency();
        if (currency != null) {
            currency(currency, kind, at + "/currency");
        }
        source.measures().forEach((quantity, measure) -> measure(quantity, measure, kind, at + "/" + quantity.field));
    }

    private void measure(Quantity quantity, Amounts measure, Source.Kind kind, String at) {
        boolean isExposure = quantity == Quantity.EXPOSURE;
        require(
                isExposure || measure.basis() != null,
                at + "/basis",
                "basis is missing; give one of cumulative, incremental");
        require(
                !measure.terms().isEmpty() || (kind == Source.Kind.GRID && !isExposure),
                at + "/add",
                "add is missing; give the names of the columns");
        require(
                Set.copyOf(measure.terms()).size() == measure.terms().size(),
                at + "/add",
                "a name is given twice; give each once");
        require(
                kind != Source.Kind.GRID || measure.where() == null,
                at + "/where",
                "where applies to records; name their column of dates as valuation, or that of ages as development");
        conditions(measure.where(), at + "/where");
    }

    private void conditions(@Nullable Map<String, List<String>> conditions, String at) {
        if (conditions != null) {
            require(
                    !conditions.isEmpty(),
                    at,
                    "is empty; give a column and its values, as in {\"Status\": [\"Closed\"]}");
            conditions.forEach((column, values) ->
                    require(!values.isEmpty(), at + Words.pointerStep(column), "is empty; give at least one value"));
        }
    }

    private void currency(Conversion currency, Source.Kind kind, String at) {
        require(
                currency.column() == null || kind != Source.Kind.GRID,
                at + "/column",
                "a grid is in one currency; leave out column, and give its one rate");
        require(
                currency.column() != null || currency.rates().size() == 1,
                at + "/column",
                "column is missing; name the column of currencies, or give just one rate");
        Set<String> codes = new HashSet<>();
        currency.rates().forEach((code, rate) -> {
            String place = at + "/rates" + Words.pointerStep(code);
            require(rate > 0, place, "is " + Words.number(rate) + "; give a rate above 0");
            require(
                    codes.add(code.strip().toUpperCase(Locale.ROOT)),
                    place,
                    "repeats a currency in other letters; give each one rate");
        });
    }

    private void treaty(Treaty treaty, List<Treaty> earlier, String at) {
        Double retention = treaty.retention();
        Double share = treaty.share();
        require(retention != null || share != null, at, "the treaty cedes nothing; give retention, share or both");
        require(
                retention != null || treaty.limit() == null,
                at + "/retention",
                "retention is missing; a limit needs one, which may be 0");
        require(retention == null || retention >= 0, at + "/retention", "is negative; give 0 or more");
        require(
                share == null || (share >= 0 && share <= 1),
                at + "/share",
                "give a share from 0 to 1, such as 0.2 for 20%");
        for (int k = 0; k < earlier.size(); k++) {
            require(
                    !overlap(earlier.get(k), treaty),
                    at + "/retention",
                    "the layer overlaps that of /treaties/" + k
                            + ", so a claim would be ceded twice; give each its own layer, segments or origins");
        }
    }

    private static boolean overlap(Treaty one, Treaty other) {
        Double from = one.retention();
        Double otherFrom = other.retention();
        List<String> origins = one.origins();
        List<String> otherOrigins = other.origins();
        return from != null
                && otherFrom != null
                && from < otherFrom + other.width()
                && otherFrom < from + one.width()
                && one.segments().stream().anyMatch(Set.copyOf(other.segments())::contains)
                && (origins == null
                        || otherOrigins == null
                        || origins.stream().anyMatch(Set.copyOf(otherOrigins)::contains));
    }

    /** The records of one claim may lie in several sources, so those share their periods. */
    private void claimsAgree(List<Source> sources, String field, Function<Source, @Nullable Object> setting) {
        Set<Object> values = new HashSet<>();
        for (int k = 0; k < sources.size(); k++) {
            Object value = sources.get(k).claim() == null ? null : setting.apply(sources.get(k));
            require(
                    value == null || !values.add(value) || values.size() == 1,
                    "/sources/" + k + "/" + field,
                    "the sources with claim share their periods; give " + field + " alike in all of them");
        }
    }

    private void require(boolean holds, String pointer, String message) {
        if (!holds) {
            violations.add(pointer, message);
        }
    }
}
