package dev.runoff.analysis.tariff;

import static java.util.Objects.requireNonNull;

import dev.runoff.model.regression.EffectTerm;
import dev.runoff.model.regression.ObservedCells;
import dev.runoff.model.regression.RegressionDesign;
import dev.runoff.model.regression.RegressionNames;
import dev.runoff.problem.ProblemCode;
import dev.runoff.problem.Violations;
import dev.runoff.problem.Words;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The factors and levels of a tariff's cells. The factor with the most levels is the solver's first term. */
final class RatingFactors implements RegressionNames {
    private final List<TariffRequest.Cell> cells;
    private final List<String> factors;
    private final List<String> terms;
    private final Map<String, List<String>> levels = new HashMap<>();
    private final RegressionDesign design;

    RatingFactors(List<TariffRequest.Cell> cells) {
        this.cells = cells;
        this.factors = List.copyOf(cells.get(0).levels().keySet());
        Violations violations = Violations.invalidRequest();
        for (int cell = 0; cell < cells.size(); cell++) {
            if (!cells.get(cell).levels().keySet().equals(cells.get(0).levels().keySet())) {
                violations.add(
                        "/cells/" + cell + "/levels",
                        "names other factors than the first cell; give a level for each of " + Words.list(factors));
            }
        }
        violations.refuseIfAny();
        factors.forEach(factor -> levels.put(
                factor,
                cells.stream()
                        .map(cell -> requireNonNull(cell.levels().get(factor)))
                        .distinct()
                        .toList()));
        this.terms = factors.stream()
                .sorted(Comparator.comparingInt(factor -> -levels(factor).size()))
                .toList();
        this.design = new RegressionDesign(terms.stream().map(this::term).toList());
    }

    List<TariffRequest.Cell> cells() {
        return cells;
    }

    /** In the order of the request. */
    List<String> factors() {
        return factors;
    }

    List<String> levels(String factor) {
        return requireNonNull(levels.get(factor));
    }

    RegressionDesign design() {
        return design;
    }

    int termOf(String factor) {
        return terms.indexOf(factor);
    }

    @Override
    public String cell(int cell) {
        return "the cell "
                + cells.get(cell).levels().entrySet().stream()
                        .map(entry -> entry.getKey() + " " + entry.getValue())
                        .collect(Collectors.joining(", "));
    }

    @Override
    public String cellPointer(int cell) {
        return "/cells/" + cell + "/amount";
    }

    @Override
    public String level(int term, int level) {
        return terms.get(term) + " " + levels(terms.get(term)).get(level);
    }

    @Override
    public String dataPointer() {
        return "/cells";
    }

    @Override
    public String aliasAdvice() {
        return "they always occur together, so drop or merge one of these factors";
    }

    @Override
    public String leaveOutAdvice() {
        return "leave out its amount";
    }

    /** Refuses a level that no fitted cell has, since nothing would set its relativity. */
    void requireEveryLevel(ObservedCells data, String lack) {
        double[] exposures = data.exposureByParameter(design);
        Violations violations = new Violations(ProblemCode.NOT_IDENTIFIED);
        for (int cell = 0; cell < cells.size(); cell++) {
            for (int term = 0; term < terms.size(); term++) {
                int parameter = design.parameterOfCell(term, cell);
                if (exposures[parameter] == 0) {
                    violations.add(
                            "/cells/" + cell + "/levels" + Words.pointerStep(terms.get(term)),
                            parameter(design, parameter) + " has " + lack
                                    + ": merge it with another level, or leave its cells out");
                    exposures[parameter] = Double.NaN;
                }
            }
        }
        violations.refuseIfAny();
    }

    private EffectTerm term(String factor) {
        Map<String, Integer> positions = new HashMap<>();
        levels(factor).forEach(level -> positions.put(level, positions.size()));
        return EffectTerm.factor(
                factor,
                positions.size(),
                cells.stream()
                        .mapToInt(cell ->
                                requireNonNull(positions.get(cell.levels().get(factor))))
                        .toArray());
    }
}
