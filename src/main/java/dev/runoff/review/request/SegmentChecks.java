package dev.runoff.review.request;

import static java.util.Objects.requireNonNullElse;

import dev.runoff.forecast.FittedLayer;
import dev.runoff.model.chainladder.ChainLadder;
import dev.runoff.numeric.Vectors;
import dev.runoff.problem.Refusal;
import dev.runoff.problem.Violations;
import dev.runoff.problem.Words;
import dev.runoff.triangle.Basis;
import dev.runoff.triangle.Measure;
import dev.runoff.triangle.Triangle;
import dev.runoff.triangle.TriangleSpec;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the faults in what a segment has beside its methods: a stated reserve, reinsurance, tags, patterns and history. */
record SegmentChecks(SegmentPlan plan, Violations violations) {
    private static final int MOST_TAGS = 20;

    void check() {
        SegmentSpec spec = plan.spec();
        if ((spec.triangle() == null) == (spec.stated() == null)) {
            add("/triangle", "give either triangle, or stated for a reserve that is set by judgement");
            return;
        }
        if (spec.stated() != null) {
            checkStated(spec.stated());
        }
        if (spec.ceded() != null) {
            checkCeded(spec.ceded());
        }
        checkTags();
        for (FittedLayer layer : FittedLayer.values()) {
            ChainLadder pattern =
                    spec.patterns() == null ? null : spec.patterns().of(layer);
            if (pattern != null && pattern.layer() != null) {
                add(
                        "/patterns/" + PatternsSpec.field(layer) + "/layer",
                        "a pattern is fitted to the layer that it is named for: leave out layer");
            }
        }
        checkHistory(requireNonNullElse(spec.history(), List.of()));
        if (spec.bookedUltimates() != null) {
            checkBookedUltimates(spec.bookedUltimates());
        }
    }

    private void checkStated(StatedSpec stated) {
        SegmentSpec spec = plan.spec();
        Map<String, @Nullable Object> stray = new LinkedHashMap<>();
        stray.put("methods", spec.methods());
        stray.put("selections", spec.selections());
        stray.put("risk", spec.risk());
        stray.put("patterns", spec.patterns());
        stray.put("sharesExposure", spec.sharesExposure());
        stray.put("ceded/shares", spec.ceded() == null ? null : spec.ceded().shares());
        stray.put("ceded/triangle", spec.ceded() == null ? null : spec.ceded().triangle());
        stray.forEach((field, value) -> {
            if (value != null) {
                add("/" + field, "applies only to a triangle, and this segment's reserve is stated: leave it out");
            }
        });
        if (stated.occurred() != null
                && plan.valuation() != null
                && stated.occurred().isAfter(plan.valuation())) {
            add(
                    "/stated/occurred",
                    "is " + stated.occurred() + ", after the review's valuation of " + plan.valuation()
                            + "; a review reserves what has happened by then");
        }
        double sum = stated.yearlyShares() == null ? 1 : Vectors.sum(Vectors.of(stated.yearlyShares()));
        if (Math.abs(sum - 1) > ReviewChecks.SHARE_ROUNDING) {
            add(
                    "/stated/yearlyShares",
                    "the shares add up to " + Words.number(sum) + "; make them add up to 1, with 0.7 for 70%");
        }
    }

    private void checkCeded(CededSpec ceded) {
        if (ceded.share() != null && ceded.shares() != null) {
            add("/ceded/shares", "give share or shares, not both");
        } else if (ceded.share() == null && ceded.shares() == null && ceded.triangle() == null) {
            add("/ceded", "cedes nothing; give a share, such as 0.3, or the reinsurers' triangle");
        }
        if (!ceded.projects() && (ceded.methods() != null || ceded.selections() != null)) {
            add(
                    ceded.methods() != null ? "/ceded/methods" : "/ceded/selections",
                    "applies only to a ceded triangle without a share: leave out this, or the share");
        }
        if (plan.hasTriangle()) {
            violations.requireSize(
                    plan.pointer() + "/ceded/shares",
                    ceded.shares(),
                    plan.origins().size(),
                    "origin");
        }
        SegmentPlan own = plan.cededPlan();
        Triangle gross = own == null ? null : plan.triangle().value();
        Triangle theirs = own == null ? null : own.triangle().value();
        if (gross != null && theirs != null) {
            checkSameAxes(gross, theirs);
            if (!ceded.projects() && gross.has(Measure.INCURRED) != theirs.has(Measure.INCURRED)) {
                add(
                        "/ceded/triangle/incurred",
                        "with a share for the IBNR, the case reserves come from the two triangles: give incurred in both, or in neither");
            } else if (!ceded.projects()) {
                checkKnownAtValuation(theirs);
            }
        }
    }

    /** No method fills the gaps of a triangle that goes with a share. */
    private void checkKnownAtValuation(Triangle ceded) {
        for (Measure measure : ceded.spec().layers().keySet()) {
            for (int origin = 0; measure.isMoney && origin < ceded.origins(); origin++) {
                int last = ceded.firstFuture(origin) - 1;
                if (last >= 0 && Double.isNaN(ceded.layer(measure).cumulative(origin, last))) {
                    add(
                            "/ceded" + ceded.layer(measure).pointer(origin, last),
                            "the reinsurers' amount to date at " + ceded.describe(origin, last)
                                    + " is unknown; give it, with 0 where nothing is ceded");
                }
            }
        }
    }

    private void checkSameAxes(Triangle gross, Triangle ceded) {
        LocalDate date = plan.valuation();
        if (date != null
                && ceded.spec().valuation() != null
                && !date.equals(ceded.spec().valuation())) {
            add(
                    "/ceded/triangle/valuation",
                    "is " + ceded.spec().valuation() + ", and the segment's is " + date
                            + "; give the reinsurers' amounts at the segment's valuation");
        } else if (!ceded.originLabels().equals(gross.originLabels())) {
            add(
                    "/ceded/triangle/origins",
                    "the ceded origins are " + Words.list(ceded.originLabels()) + ", and the segment's "
                            + Words.list(gross.originLabels())
                            + "; give a row for each of the segment's, with 0 where nothing is ceded");
        } else if (ceded.extent().originMonths() != gross.extent().originMonths()
                || ceded.developmentMonths() != gross.developmentMonths()
                || ceded.ageMonths(0) != gross.ageMonths(0)) {
            add(
                    "/ceded/triangle",
                    "has other periods than the segment's triangle; give both the same originMonths, developmentMonths and firstAgeMonths");
        } else if (ceded.valuation() != gross.valuation()) {
            add(
                    "/ceded/triangle/values",
                    "ends on diagonal " + (ceded.valuation() + 1) + ", and the segment's triangle on "
                            + (gross.valuation() + 1) + "; give both at one valuation");
        }
    }

    private void checkTags() {
        if (plan.tags().size() > MOST_TAGS) {
            add("/tags", "has " + plan.tags().size() + " tags; give at most " + MOST_TAGS);
        }
        plan.tags().forEach((name, value) -> {
            if (name.isBlank() || value.isBlank()) {
                add("/tags" + Words.pointerStep(name), "a tag needs a name and a value, such as \"Line\": \"Motor\"");
            }
        });
    }

    private void checkHistory(List<HistoryEntry> history) {
        Set<LocalDate> seen = new HashSet<>();
        for (int k = 0; k < history.size(); k++) {
            HistoryEntry entry = history.get(k);
            String own = "/history/" + k;
            checkDate(own + "/valuation", entry.valuation());
            if (!seen.add(entry.valuation())) {
                add(own + "/valuation", "repeats " + entry.valuation() + "; give one entry for each valuation");
            }
            List<String> origins = requireNonNullElse(entry.origins(), List.of());
            violations.requireSize(
                    plan.pointer() + own + "/ultimates",
                    requireNonNullElse(entry.ultimates(), List.of()),
                    origins.size(),
                    "of its origins");
            violations.requireSize(
                    plan.pointer() + own + "/reserves", entry.reserves(), origins.size(), "of its origins");
            if (Set.copyOf(origins).size() < origins.size()) {
                add(own + "/origins", "repeats a label; labels must be unique");
            }
        }
    }

    private void checkBookedUltimates(TriangleSpec booked) {
        if (booked.valuation() == null || booked.basis() != Basis.CUMULATIVE) {
            add(
                    "/bookedUltimates",
                    "give the ultimates with the basis cumulative, and the date of their latest diagonal as valuation");
            return;
        }
        checkDate("/bookedUltimates/valuation", booked.valuation());
        try {
            Triangle.of(booked);
        } catch (Refusal refusal) {
            refusal.moved("/triangle", "/bookedUltimates")
                    .violations()
                    .forEach(fault -> add(fault.pointer(), fault.message()));
        }
    }

    private void checkDate(String field, LocalDate booked) {
        if (plan.valuation() == null) {
            add(field, "history goes by date, and the review has none: give a triangle its valuation");
        } else if (booked.isAfter(plan.valuation())) {
            add(
                    field,
                    "is " + booked + ", after the review's valuation of " + plan.valuation()
                            + "; history holds what has been booked up to then");
        }
    }

    private void add(String field, String message) {
        violations.add(plan.pointer() + field, message);
    }
}
