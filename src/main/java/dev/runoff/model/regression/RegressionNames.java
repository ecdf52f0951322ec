package dev.runoff.model.regression;

/** How refusals name the cells and levels of a regression. */
public interface RegressionNames {

    String cell(int cell);

    String cellPointer(int cell);

    String level(int term, int level);

    /** Where the data stand in the request. */
    String dataPointer();

    /** What to do about effects that the data cannot tell apart. */
    String aliasAdvice();

    /** How to take one cell out of the fit. */
    String leaveOutAdvice();

    /** What to use in order to fit by another criterion. */
    default String criterionAdvice(Criterion criterion) {
        return criterion.label();
    }

    default String parameter(RegressionDesign design, int parameter) {
        int term = design.termOf(parameter);
        return level(term, parameter - design.parameter(term, 0));
    }
}
