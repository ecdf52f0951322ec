package dev.runoff.table.suggest;

import static java.util.Objects.requireNonNull;

import dev.runoff.estimate.BasisEvidence;
import dev.runoff.problem.Words;
import dev.runoff.recipe.Amounts;
import dev.runoff.recipe.Quantity;
import dev.runoff.table.cell.LabelText;
import dev.runoff.table.find.TradeWords;
import dev.runoff.triangle.Basis;
import dev.runoff.work.Deadline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the measures among the columns of a listing, and the basis of each. */
final class ListingMeasures {
    private static final Pattern OTHER_VIEW = Pattern.compile(
            "\\b(net|ceded|reins\\w*|ri|share|inflated|real|discounted|local|original|orig|[a-z]{3} equivalent)\\b");
    private static final int ENOUGH_RUNS = 5;

    final List<Question> questions = new ArrayList<>();
    final Map<Quantity, Amounts> measures = new EnumMap<>(Quantity.class);

    /** Recoveries that are records of their own, and positive, need a second source. */
    @Nullable
    Amounts recoveries;

    private final ListingSample sample;
    private final ListingAxes axes;
    private final ListingKeys keys;
    private final Map<Holding, List<Term>> terms = new EnumMap<>(Holding.class);
    private double @Nullable [][] paidToDate;

    /**
     * A column, or its records of some types.
     *
     * @param runs the amounts of each claim, or of each origin of a group, in the order of time
     */
    private record Term(int column, String name, @Nullable List<String> types, double[][] runs) {}

    /** {@code holdings} says what each column of amounts holds. */
    ListingMeasures(ListingSample sample, ListingAxes axes, ListingKeys keys, Map<Integer, Holding> holdings) {
        this.sample = sample;
        this.axes = axes;
        this.keys = keys;
        List<int[]> runs = sample.runs(keys.ofRun(), axes.time(), keys.records);
        holdings.forEach((column, holding) -> {
            if (keys.type >= 0 && (holding == Holding.UNKNOWN || holding == Holding.PAID)) {
                addTypes(column, runs);
            } else {
                add(holding, new Term(column, sample.name(column), null, amounts(column, runs, row -> true)));
            }
        });
        choosePaid();
        chooseIncurred();
        if (!measures.containsKey(Quantity.INCURRED) || !measures.containsKey(Quantity.PAID)) {
            chooseReserves();
        }
        for (Holding counts : List.of(Holding.REPORTED_COUNTS, Holding.CLOSED_COUNTS, Holding.COUNTS)) {
            choose(
                    requireNonNull(counts.quantity),
                    distinct(counts),
                    term -> basis(term, requireNonNull(counts.quantity)));
        }
        chooseExposure();
    }

    private void addTypes(int column, List<int[]> runs) {
        Map<Holding, List<String>> types = sample.values(keys.type).stream()
                .collect(Collectors.groupingBy(
                        Holding::ofPart, () -> new EnumMap<>(Holding.class), Collectors.toList()));
        types.forEach((holding, values) -> {
            // Cells of a triangle may come in several views, while single movements of one kind add up.
            List<List<String>> sets = keys.hasRepeats && holding != Holding.UNKNOWN
                    ? List.of(values)
                    : values.stream().map(List::of).toList();
            sets.forEach(set -> add(
                    holding,
                    new Term(
                            column,
                            String.join(", ", set),
                            set,
                            amounts(
                                    column,
                                    runs,
                                    row -> set.contains(LabelText.composed(
                                            sample.rows.get(row).cell(keys.type)))))));
        });
    }

    private void add(Holding holding, Term term) {
        if (Cells.known(term.runs).anyMatch(amount -> amount != 0 || term.types == null)) {
            terms.computeIfAbsent(holding, first -> new ArrayList<>()).add(term);
        }
    }

    private double[][] amounts(int column, List<int[]> runs, IntPredicate counts) {
        double[] amounts = sample.amounts(column);
        return runs.stream()
                .map(run -> Arrays.stream(run)
                        .filter(counts)
                        .mapToDouble(row -> amounts[row])
                        .toArray())
                .toArray(double[][]::new);
    }

    private void choosePaid() {
        List<Term> unknown = distinct(Holding.UNKNOWN);
        List<Term> paid = distinct(Holding.PAID);
        boolean isNamed = !paid.isEmpty();
        List<Term> chosen = choose(
                Quantity.PAID,
                isNamed || (keys.type >= 0 && terms.containsKey(Holding.INCURRED) && unknown.isEmpty())
                        ? paid
                        : unknown,
                term -> basis(term, Quantity.PAID));
        Amounts measure = measures.get(Quantity.PAID);
        if (measure == null) {
            return;
        }
        paidToDate = Cells.toDate(chosen.get(0).runs, requireNonNull(measure.basis()));
        List<Term> strange =
                unknown.stream().filter(term -> isNamed && term.types != null).toList();
        if (!strange.isEmpty()) {
            questions.add(Question.of(
                    "/paid",
                    "Are the records of the types " + names(strange) + " payments?",
                    new Question.Choice("No, leave them out", measure),
                    new Question.Choice(
                            "Yes",
                            measure(
                                    Stream.concat(chosen.stream(), strange.stream())
                                            .toList(),
                                    measure.basis()))));
        } else if (keys.unknownType >= 0) {
            String column = sample.name(keys.unknownType);
            questions.add(new Question(
                    "/paid/where",
                    "Which values of " + Words.quote(column) + " are payments?",
                    Stream.concat(
                                    Stream.of(new Question.Choice("All of them", null)),
                                    sample.values(keys.unknownType).stream()
                                            .map(value -> new Question.Choice(value, Map.of(column, List.of(value)))))
                            .toList()));
        }
        netOfRecoveries(measure, chosen);
    }

    private void netOfRecoveries(Amounts gross, List<Term> paid) {
        List<Term> found = distinct(Holding.RECOVERY).stream()
                .filter(term -> Cells.known(term.runs).anyMatch(amount -> amount != 0))
                .toList();
        if (found.isEmpty()) {
            return;
        }
        boolean areNegative =
                found.stream().flatMapToDouble(term -> Cells.known(term.runs)).sum() < 0;
        boolean areRecords = found.get(0).types != null;
        if (areRecords && !areNegative) {
            recoveries = new Amounts(
                    null, gross.add(), gross.basis(), measure(found, null).where());
            return;
        }
        Amounts net = areNegative
                ? measure(Stream.concat(paid.stream(), found.stream()).toList(), gross.basis())
                : new Amounts(gross.add(), found.stream().map(Term::name).toList(), gross.basis(), gross.where());
        measures.put(Quantity.PAID, net);
        questions.removeIf(question -> question.pointer().equals("/paid")
                && question.choices().get(0).value() instanceof Amounts first
                && first.equals(gross)
                && paid.size() > 1);
        if (!areRecords || found.stream().anyMatch(term -> Labels.isAfterCession(term.name))) {
            questions.add(Question.of(
                    "/paid",
                    "Should the payments " + names(paid) + " be net of " + names(found) + "?",
                    new Question.Choice("Net of recoveries", net),
                    new Question.Choice("As they stand", gross)));
        }
    }

    private void chooseIncurred() {
        List<Term> found = distinct(Holding.INCURRED);
        if (!found.isEmpty() && paidToDate != null && found.stream().allMatch(this::neverMoves)) {
            questions.add(Question.of(
                    "/incurred",
                    names(found)
                            + " is the same in all records of a claim or an origin, so it seems to be today's amount and not its history. Leave it out?",
                    new Question.Choice("Leave it out", null),
                    new Question.Choice("Use it", measure(found.subList(0, 1), Basis.CUMULATIVE))));
            return;
        }
        List<Term> chosen = choose(Quantity.INCURRED, found, this::basisOfIncurred);
        Amounts whole = measures.get(Quantity.INCURRED);
        List<Term> bulk = distinct(Holding.BULK).stream()
                .filter(term -> term.types == null && Cells.known(term.runs).anyMatch(amount -> amount != 0))
                .toList();
        if (whole != null && !bulk.isEmpty() && whole.where() == null) {
            List<Term> reserves = distinct(Holding.CASE_RESERVE);
            if (paidToDate != null
                    && !reserves.isEmpty()
                    && Cells.isSum(chosen.get(0).runs, List.of(paidToDate, reserves.get(0).runs))) {
                return;
            }
            Amounts reported =
                    new Amounts(whole.add(), bulk.stream().map(Term::name).toList(), whole.basis(), null);
            measures.put(Quantity.INCURRED, reported);
            questions.add(Question.of(
                    "/incurred",
                    "Does " + names(chosen) + " include " + names(bulk)
                            + "? Incurred amounts should be paid plus case reserves.",
                    new Question.Choice("Yes, take it off", reported),
                    new Question.Choice("No", whole)));
        }
    }

    private void chooseReserves() {
        List<Term> found = distinct(Holding.CASE_RESERVE).stream()
                .filter(term -> !neverMoves(term))
                .toList();
        choose(Quantity.CASE_RESERVE, found, this::basisOfReserves);
        Amounts reserves = measures.get(Quantity.CASE_RESERVE);
        if (reserves != null
                && reserves.cumulates()
                && keys.claim < 0
                && keys.hasRepeats
                && !isCumulative(Quantity.PAID)) {
            measures.remove(Quantity.CASE_RESERVE);
            questions.add(Question.of(
                    "/caseReserve",
                    names(found)
                            + " seems to hold the balances of single claims, but no column of claim numbers was found. Name one as claim to use it.",
                    new Question.Choice("Leave it out", null),
                    new Question.Choice("They are movements", measure(found, Basis.INCREMENTAL))));
        }
    }

    private boolean isCumulative(Quantity quantity) {
        return Optional.ofNullable(measures.get(quantity))
                .filter(Amounts::cumulates)
                .isPresent();
    }

    private void chooseExposure() {
        List<Integer> ofOrigin =
                Stream.concat(keys.groups.stream(), Stream.of(axes.origin)).toList();
        List<Term> found = distinct(Holding.EXPOSURE).stream()
                .filter(term -> term.types != null ? !keys.hasRepeats : isOnePerOrigin(term.column, ofOrigin))
                .toList();
        List<Amounts> choices = Exposures.likeliest(
                        found.stream().map(Term::name).toList())
                .stream()
                .map(name -> measure(
                        found.stream()
                                .filter(term -> term.name.equals(name))
                                .limit(1)
                                .toList(),
                        null))
                .toList();
        if (!choices.isEmpty()) {
            measures.put(Quantity.EXPOSURE, choices.get(0));
            Exposures.ask(choices).ifPresent(questions::add);
        }
    }

    private boolean isOnePerOrigin(int column, List<Integer> ofOrigin) {
        double[] amounts = sample.amounts(column);
        int[] origins = sample.times(axes.origin);
        boolean byYear = Arrays.stream(origins)
                .anyMatch(time -> axes.dated.contains(axes.origin) && time % 32 > 1 && time % 32 < 28);
        Map<List<Object>, Double> seen = new HashMap<>();
        return Arrays.stream(keys.records)
                .filter(row -> !Double.isNaN(amounts[row]))
                .allMatch(row -> amounts[row]
                        == seen.computeIfAbsent(
                                List.of(
                                        ofOrigin.stream()
                                                .filter(key -> key != axes.origin)
                                                .map(sample.rows.get(row)::cell)
                                                .toList(),
                                        origins[row] / (byYear ? 32 * 12 : 1)),
                                first -> amounts[row]));
    }

    /** Takes the one term, or the parts that are likely to add up, and asks if there are several. */
    private List<Term> choose(Quantity quantity, List<Term> found, Function<Term, Basis> basisOf) {
        if (found.isEmpty()) {
            return found;
        }
        List<Term> plain = found.stream()
                .filter(term ->
                        !OTHER_VIEW.matcher(TradeWords.spaced(term.name)).find())
                .toList();
        Term first = plain.isEmpty() ? found.get(0) : plain.get(0);
        Basis basis = basisOf.apply(first);
        boolean areParts = quantity.isLoss()
                && Holding.ofPart(first.name) != Holding.UNKNOWN
                && plain.size() > 1
                && plain.stream()
                        .allMatch(term -> Holding.statedBasis(term.name).equals(Holding.statedBasis(first.name))
                                && (term.types == null || basis == Basis.INCREMENTAL));
        List<Term> chosen = areParts ? plain : List.of(first);
        measures.put(quantity, measure(chosen, basis));
        if (found.size() > 1) {
            questions.add(new Question(
                    "/" + quantity.field,
                    "Which of " + names(found) + " make up " + quantity.field + "?",
                    Stream.concat(Stream.of(chosen), found.stream().map(List::of))
                            .distinct()
                            .map(some -> new Question.Choice(
                                    some.stream().map(Term::name).collect(Collectors.joining(" + ")),
                                    measure(
                                            some,
                                            Holding.statedBasis(some.get(0).name)
                                                    .orElse(basis))))
                            .toList()));
        }
        return chosen;
    }

    /** The terms of a kind, without those that repeat another, are its increments, or are parts of it. */
    private List<Term> distinct(Holding holding) {
        List<Term> all = terms.getOrDefault(holding, List.of());
        List<Term> kept = new ArrayList<>();
        for (Term term : all) {
            Deadline.check();
            boolean isCopy = kept.stream().anyMatch(other -> Cells.areEqual(term.runs, other.runs))
                    || all.stream().anyMatch(other -> Cells.isRunningSum(other.runs, term.runs));
            if (!isCopy && (all.size() == 1 || Cells.known(term.runs).anyMatch(amount -> amount != 0))) {
                kept.add(term);
            }
        }
        return kept.stream()
                .filter(whole -> kept.size() > 2
                        && kept.stream().noneMatch(term -> Labels.isAfterCession(term.name))
                        && Cells.isSum(
                                whole.runs,
                                kept.stream()
                                        .filter(part -> !part.equals(whole))
                                        .map(Term::runs)
                                        .toList()))
                .findFirst()
                .map(List::of)
                .orElse(kept.isEmpty() ? all.stream().limit(1).toList() : kept);
    }

    private Basis basis(Term term, Quantity quantity) {
        if (terms.values().stream()
                .flatMap(List::stream)
                .anyMatch(other -> Cells.isRunningSum(term.runs, other.runs))) {
            return Basis.CUMULATIVE;
        }
        Optional<Basis> stated = Holding.statedBasis(term.name).or(() -> Holding.statedBasis(sample.name(term.column)));
        BasisEvidence evidence = new BasisEvidence(Arrays.asList(term.runs));
        if (keys.claim < 0 && keys.hasRepeats) {
            // Records that share a cell have no order, but valuations at a few dates may be positions of unnamed
            // claims.
            return stated.orElseGet(() -> isPeriodic() ? ask(quantity, term, Basis.INCREMENTAL) : Basis.INCREMENTAL);
        }
        if (stated.isPresent()) {
            return evidence.isStrong()
                            && evidence.basis().orElse(stated.get()) != stated.get()
                            && (keys.claim < 0 || stated.get() == Basis.CUMULATIVE)
                    ? ask(quantity, term, stated.get())
                    : stated.get();
        }
        if (evidence.isEmpty()) {
            return !sample.isWhole && isPeriodic() ? ask(quantity, term, Basis.CUMULATIVE) : Basis.INCREMENTAL;
        }
        if (keys.claim >= 0 && quantity == Quantity.PAID) {
            return basisByClaim(term, evidence);
        }
        if (!isPeriodic() && !evidence.isStrong()) {
            return Basis.INCREMENTAL;
        }
        return evidence.basis().orElseGet(() -> ask(quantity, term, evidence.leaning()));
    }

    /** What has been paid on a claim hardly ever falls. An amount without a telling name may be a running estimate, which does. */
    private Basis basisByClaim(Term term, BasisEvidence evidence) {
        if (Holding.ofPart(term.name) == Holding.UNKNOWN && Holding.of(sample.name(axes.time())) != Holding.PAID) {
            boolean hasNegatives =
                    50 * Cells.known(term.runs).filter(amount -> amount < 0).count()
                            > Cells.known(term.runs).count();
            boolean diesAway = evidence.basis().orElse(null) == Basis.INCREMENTAL && evidence.diesAway();
            return hasNegatives || diesAway
                    ? Basis.INCREMENTAL
                    : ask(Quantity.PAID, term, neverFalls(term) ? Basis.CUMULATIVE : Basis.INCREMENTAL);
        }
        if (neverFalls(term)) {
            // Equal instalments never fall either.
            boolean rises = Arrays.stream(term.runs)
                    .anyMatch(run ->
                            IntStream.range(1, run.length).anyMatch(k -> run[k - 1] > 0 && run[k] > 1.1 * run[k - 1]));
            return isPeriodic() && rises ? Basis.CUMULATIVE : ask(Quantity.PAID, term, Basis.INCREMENTAL);
        }
        return isPeriodic() && evidence.basis().orElse(null) == Basis.CUMULATIVE
                ? ask(Quantity.PAID, term, Basis.CUMULATIVE)
                : Basis.INCREMENTAL;
    }

    /** Incurred amounts lie above the paid ones. Their movements do so only once they are added up. */
    private Basis basisOfIncurred(Term term) {
        double[][] paid = paidToDate;
        if (paid == null
                || Holding.statedBasis(term.name).isPresent()
                || (keys.claim < 0 && keys.hasRepeats)
                || Arrays.stream(term.runs).allMatch(run -> run.length < 2)) {
            return paid != null
                            && keys.claim >= 0
                            && Holding.statedBasis(term.name).isEmpty()
                            && sample.isWhole
                    ? Basis.CUMULATIVE
                    : basis(term, Quantity.INCURRED);
        }
        boolean asItStands = Cells.liesAbove(term.runs, paid);
        if (asItStands || Cells.liesAbove(Cells.cumulated(term.runs), paid)) {
            Basis shown = asItStands ? Basis.CUMULATIVE : Basis.INCREMENTAL;
            return new BasisEvidence(Arrays.asList(term.runs)).basis().orElse(shown) == shown || asItStands
                    ? shown
                    : ask(Quantity.INCURRED, term, Basis.CUMULATIVE);
        }
        return ask(Quantity.INCURRED, term, Basis.CUMULATIVE);
    }

    /** Balances are not negative, while movements often are, and then add up to balances. */
    private Basis basisOfReserves(Term term) {
        long moves = Cells.known(term.runs).filter(amount -> amount != 0).count();
        long negative = Cells.known(term.runs).filter(amount -> amount < 0).count();
        Basis shown = 20 * negative > moves ? Basis.INCREMENTAL : Basis.CUMULATIVE;
        Optional<Basis> stated = Holding.statedBasis(term.name).or(() -> Holding.statedBasis(sample.name(term.column)));
        boolean isClear = shown == Basis.INCREMENTAL
                ? 20
                                        * Cells.known(Cells.cumulated(term.runs))
                                                .filter(balance -> balance < -0.5)
                                                .count()
                                <= moves
                        || (keys.claim < 0 && keys.hasRepeats)
                : (sample.isWhole || !new BasisEvidence(Arrays.asList(term.runs)).isEmpty()) && 100 * negative <= moves;
        return stated.orElseGet(() -> isClear ? shown : ask(Quantity.CASE_RESERVE, term, shown));
    }

    /** Whether the records are valued at the ends of a few periods, or by age, and not on any day. */
    private boolean isPeriodic() {
        return axes.valuation < 0
                || !axes.dated.contains(axes.valuation)
                || Arrays.stream(keys.records)
                        .map(row -> sample.times(axes.valuation)[row] % 32)
                        .allMatch(day -> day <= 1 || day >= 28);
    }

    private static boolean neverFalls(Term term) {
        long steps = Arrays.stream(term.runs)
                .mapToLong(run -> Math.max(0, run.length - 1))
                .sum();
        return 20
                        * Arrays.stream(term.runs)
                                .mapToLong(run -> IntStream.range(1, run.length)
                                        .filter(k -> run[k] < run[k - 1])
                                        .count())
                                .sum()
                <= steps;
    }

    private boolean neverMoves(Term term) {
        List<double[]> longer =
                Arrays.stream(term.runs).filter(run -> run.length > 1).toList();
        return longer.size() >= Math.min(ENOUGH_RUNS, Math.max(3, term.runs.length / 2))
                && longer.stream().allMatch(run -> Arrays.stream(run).distinct().count() == 1);
    }

    private Basis ask(Quantity quantity, Term term, Basis likely) {
        questions.add(Question.ofBasis("/" + quantity.field, Words.quote(term.name), likely));
        return likely;
    }

    private Amounts measure(List<Term> parts, @Nullable Basis basis) {
        List<String> types = parts.stream()
                .flatMap(term -> Stream.ofNullable(term.types))
                .flatMap(List::stream)
                .distinct()
                .toList();
        return new Amounts(
                parts.stream().map(term -> sample.name(term.column)).distinct().toList(),
                null,
                basis,
                types.isEmpty() ? null : Map.of(sample.name(keys.type), types));
    }

    private static String names(List<Term> several) {
        return Words.list(several.stream().map(term -> Words.quote(term.name)).toList());
    }
}
