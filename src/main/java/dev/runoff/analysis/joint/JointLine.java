package dev.runoff.analysis.joint;

import dev.runoff.findings.Findings;
import dev.runoff.forecast.Options;
import dev.runoff.model.chainladder.ChainLadder;
import dev.runoff.model.chainladder.DevelopmentPattern;
import dev.runoff.model.chainladder.MackForecast;
import dev.runoff.model.chainladder.ProjectedOrigins;
import dev.runoff.problem.Refusal;
import dev.runoff.problem.Violations;
import dev.runoff.problem.Words;
import dev.runoff.triangle.Triangle;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One line with its own plain chain ladder. */
record JointLine(int index, String id, MackForecast alone, Findings findings) {
    static JointLine of(JointRequest.Line line, int index) {
        return about(index, line.id(), () -> {
            Findings findings = new Findings(Triangle.of(line.triangle()));
            DevelopmentPattern pattern =
                    DevelopmentPattern.of(findings.triangle(), ChainLadder.PLAIN, "/model", Options.TOTALS, findings);
            return new JointLine(
                    index,
                    line.id(),
                    new MackForecast(pattern, ProjectedOrigins.of(pattern, findings.warnings())),
                    findings);
        });
    }

    /** Does some work on a line, whose refusal then names it. */
    static <T> T about(int index, String id, Supplier<T> work) {
        try {
            return work.get();
        } catch (Refusal refusal) {
            throw refusal.moved("/", "/lines/" + index + "/").about("line " + Words.quote(id));
        }
    }

    Triangle triangle() {
        return findings.triangle();
    }

    /** Cells are paired by their place, so all lines must have the same axes. Labels and dates count where they are given. */
    static void requireAlike(List<JointLine> lines) {
        Violations violations = Violations.invalidRequest();
        Set<String> ids = new HashSet<>();
        for (JointLine line : lines) {
            if (!ids.add(line.id)) {
                violations.add(
                        "/lines/" + line.index + "/id",
                        "repeats the id " + Words.quote(line.id) + "; ids must be unique");
            }
        }
        requireSame(lines, "values", "the number of origins", Triangle::origins, violations);
        requireSame(lines, "values", "the number of columns", Triangle::ages, violations);
        requireSame(
                lines,
                "originMonths",
                "originMonths",
                triangle -> triangle.extent().originMonths(),
                violations);
        requireSame(lines, "developmentMonths", "developmentMonths", Triangle::developmentMonths, violations);
        violations.refuseIfAny();
        requireSame(lines, "firstAgeMonths", "firstAgeMonths", triangle -> triangle.ageMonths(0), violations);
        requireSame(lines, "values", "the latest diagonal", triangle -> triangle.valuation() + 1, violations);
        requireSame(
                lines, "valuation", "the valuation", triangle -> triangle.spec().valuation(), violations);
        for (int origin = 0; origin < lines.get(0).triangle().origins(); origin++) {
            int row = origin;
            requireSame(
                    lines,
                    "origins/" + row,
                    "this origin",
                    triangle -> triangle.spec().origins() == null
                            ? null
                            : triangle.originLabels().get(row),
                    violations);
        }
        violations.refuseIfAny();
    }

    private static void requireSame(
            List<JointLine> lines,
            String field,
            String name,
            Function<Triangle, @Nullable Object> fact,
            Violations violations) {
        JointLine first = null;
        for (JointLine line : lines) {
            Object own = fact.apply(line.triangle());
            if (own != null && first == null) {
                first = line;
            } else if (own != null && first != null && !own.equals(fact.apply(first.triangle()))) {
                violations.add(
                        "/lines/" + line.index + "/triangle/" + field,
                        name + " is " + own + " in line " + Words.quote(line.id) + " and "
                                + fact.apply(first.triangle()) + " in line " + Words.quote(first.id)
                                + ": give all lines the same origins and columns, or use /v1/portfolios, which aligns them");
            }
        }
    }
}
