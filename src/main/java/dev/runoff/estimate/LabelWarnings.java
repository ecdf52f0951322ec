package dev.runoff.estimate;

import dev.runoff.findings.Warnings;
import dev.runoff.findings.codes.DataCode;
import dev.runoff.problem.Words;
import dev.runoff.triangle.TriangleSpec;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Labels never set the length of a period. This warns where they contradict a length that was left to its default. */
public final class LabelWarnings {
    private static final String AFFECTED = " Cash flows, discounting, curves and the one-year view depend on it.";
    private static final Pattern YEAR = Pattern.compile("(?<!\\d)(?:19|20)\\d\\d");
    private static final Pattern WHOLE_NUMBER = Pattern.compile("\\d{1,4}");
    private static final List<Integer> MONTH_STEPS = List.of(3, 6, 12);

    private LabelWarnings() {}

    public static void addTo(Warnings warnings, TriangleSpec spec) {
        List<String> origins = spec.origins();
        if (spec.originMonths() == null && origins != null) {
            for (int k = 1; k < origins.size(); k++) {
                String year = year(origins.get(k));
                if (!year.isEmpty() && year.equals(year(origins.get(k - 1)))) {
                    warnings.add(
                            DataCode.LABELS_SUGGEST_OTHER_PERIODS,
                            "Origins " + Words.quote(origins.get(k - 1)) + " and " + Words.quote(origins.get(k))
                                    + " name the same year, but each origin was taken as a year: set originMonths."
                                    + AFFECTED);
                    return;
                }
            }
        }
        List<String> ages = spec.developments();
        if (ages != null
                && ages.size() > 1
                && WHOLE_NUMBER.matcher(ages.get(0)).matches()
                && WHOLE_NUMBER.matcher(ages.get(1)).matches()) {
            checkAges(warnings, spec, Integer.parseInt(ages.get(0)), Integer.parseInt(ages.get(1)));
        }
    }

    private static void checkAges(Warnings warnings, TriangleSpec spec, int first, int second) {
        int step = second - first;
        int months = spec.extent().developmentMonths();
        if (!MONTH_STEPS.contains(step)) {
            return;
        }
        if (step != months && spec.developmentMonths() == null) {
            warnings.add(
                    DataCode.LABELS_SUGGEST_OTHER_PERIODS,
                    "The ages are labelled " + step + " apart, but were taken as " + months
                            + " months apart: set developmentMonths, and originMonths if that is not " + months + "."
                            + AFFECTED);
        } else if (step == months && first != 0 && first != months && spec.firstAgeMonths() == null) {
            warnings.add(
                    DataCode.LABELS_SUGGEST_OTHER_PERIODS,
                    "The first age is labelled " + first + ", but was taken as " + months
                            + " months: set firstAgeMonths." + AFFECTED);
        }
    }

    private static String year(String label) {
        Matcher year = YEAR.matcher(label);
        return year.find() ? year.group() : "";
    }
}
