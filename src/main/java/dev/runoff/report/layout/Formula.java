package dev.runoff.report.layout;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import tools.jackson.core.io.NumberOutput;

/**
 * A spreadsheet's expression together with what it comes to, so that it can be held against the service's figure before
 * it is written.
 *
 * @param values one for a cell or a number, and one for each cell of a range
 * @param rank how tightly the expression binds, which decides where it needs brackets
 */
public record Formula(String text, double[] values, int rank) {
    private static final int SUM = 0;
    private static final int PRODUCT = 1;
    private static final int POWER = 2;
    private static final int ATOM = 3;

    public static final Formula ZERO = of(0);
    public static final Formula ONE = of(1);

    public static Formula of(double number) {
        return new Formula(Formula.digits(number), new double[] {number}, number < 0 ? SUM : ATOM);
    }

    static Formula reference(String address, double... values) {
        return new Formula(address, values, ATOM);
    }

    public double value() {
        return values[0];
    }

    public Formula plus(Formula other) {
        return combined("+", other, SUM, SUM, Double::sum);
    }

    public Formula minus(Formula other) {
        return combined("-", other, SUM, PRODUCT, (left, right) -> left - right);
    }

    public Formula times(Formula other) {
        return combined("*", other, PRODUCT, POWER, (left, right) -> left * right);
    }

    public Formula over(Formula other) {
        return combined("/", other, PRODUCT, POWER, (left, right) -> left / right);
    }

    /** Excel has no value for 0 to the power of 0. */
    public Formula power(Formula exponent) {
        return combined(
                "^", exponent, POWER, ATOM, (base, to) -> base == 0 && to == 0 ? Double.NaN : Math.pow(base, to));
    }

    public Formula abs() {
        return each("ABS", Math::abs);
    }

    public Formula log() {
        return each("LN", Math::log);
    }

    public Formula exp() {
        return each("EXP", Math::exp);
    }

    /** The sum of a range. For arithmetic on ranges a spreadsheet needs {@link #sumProduct}. */
    public Formula sum() {
        return values.length == 1 ? this : call("SUM", Arrays.stream(values).sum(), this);
    }

    /** The product of a range that has no empty cell. */
    public Formula product() {
        return values.length == 1 ? this : call("PRODUCT", Arrays.stream(values).reduce(1, (a, b) -> a * b), this);
    }

    public static Formula sumOf(List<Formula> terms) {
        return terms.stream().reduce(Formula::plus).orElse(ZERO);
    }

    public static Formula sumProduct(Formula... ranges) {
        double sum = 0;
        for (int k = 0; k < ranges[0].values.length; k++) {
            double product = 1;
            for (Formula range : ranges) {
                product *= range.values[k];
            }
            sum += product;
        }
        return call("SUMPRODUCT", sum, ranges);
    }

    public static Formula min(Formula... arguments) {
        return call("MIN", all(arguments).min().orElseThrow(), arguments);
    }

    public static Formula max(Formula... arguments) {
        return call("MAX", all(arguments).max().orElseThrow(), arguments);
    }

    public Formula ifZero(Formula then, Formula otherwise) {
        return choice(text + "=0", value() == 0, then, otherwise);
    }

    public Formula ifAbove(Formula bound, Formula then, Formula otherwise) {
        return choice(text + ">" + bound.text, value() > bound.value(), then, otherwise);
    }

    private static Formula choice(String test, boolean holds, Formula then, Formula otherwise) {
        return reference(
                "IF(" + test + "," + then.text + "," + otherwise.text + ")", (holds ? then : otherwise).value());
    }

    private static DoubleStream all(Formula... arguments) {
        return Arrays.stream(arguments).flatMapToDouble(argument -> Arrays.stream(argument.values));
    }

    private static Formula call(String function, double value, Formula... arguments) {
        return reference(
                Arrays.stream(arguments).map(Formula::text).collect(Collectors.joining(",", function + "(", ")")),
                value);
    }

    private Formula each(String function, DoubleUnaryOperator operation) {
        return reference(
                function + "(" + text + ")",
                Arrays.stream(values).map(operation).toArray());
    }

    private Formula combined(String sign, Formula other, int own, int ofRight, DoubleBinaryOperator operation) {
        double[] results = new double[Math.max(values.length, other.values.length)];
        for (int k = 0; k < results.length; k++) {
            results[k] = operation.applyAsDouble(at(k), other.at(k));
        }
        return new Formula(bracketed(own) + sign + other.bracketed(ofRight), results, own);
    }

    private double at(int index) {
        return values[values.length == 1 ? 0 : index];
    }

    private String bracketed(int least) {
        return rank >= least ? text : "(" + text + ")";
    }

    /** The shortest digits that read back as the same number. */
    public static String digits(double value) {
        return Math.abs(value) < 1e15 && value == Math.rint(value)
                ? Long.toString((long) value)
                : NumberOutput.toString(value, true);
    }
}
