package dev.runoff.review.answer;

import static java.util.Objects.requireNonNullElse;

import dev.runoff.findings.Warning;
import dev.runoff.findings.Warnings;
import dev.runoff.findings.codes.ModelCode;
import dev.runoff.findings.codes.Severity;
import dev.runoff.problem.Words;
import dev.runoff.review.request.ReviewWarning;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gathers the warnings of one segment, or of the book, so that one which several methods share is given once. */
public final class WarningLog extends Warnings {

    private final @Nullable String segment;

    private final Map<Warning, Sources> ofModels = new LinkedHashMap<>();

    private final List<WarningLog> parts = new ArrayList<>();
    private String part = "";

    private static final class Sources {
        private final Set<String> methods = new LinkedHashSet<>();
        private boolean risk;
        private boolean counts;
    }

    public WarningLog(@Nullable String segment) {
        this.segment = segment;
    }

    /** A log for a part of the segment, such as its ceded triangle. Its warnings are listed with these, under that name. */
    public WarningLog about(String name) {
        WarningLog log = new WarningLog(segment);
        log.part = name + ": ";
        parts.add(log);
        return log;
    }

    /** A caution about a method without weight becomes a note, since no selected figure rests on it. */
    public void addOfMethod(String method, boolean hasWeight, List<Warning> warnings) {
        for (Warning warning : warnings) {
            if (warning.concernsErrors()) {
                continue;
            }
            Sources sources = ofModels.computeIfAbsent(warning, key -> new Sources());
            sources.methods.add(method);
            // A slip in the units is worth a caution before someone gives the method weight.
            sources.counts |= hasWeight || warning.is(ModelCode.PRIOR_FAR_FROM_DATA);
        }
    }

    public void addOfRisk(List<Warning> warnings) {
        for (Warning warning : warnings) {
            Sources sources = ofModels.computeIfAbsent(warning, key -> new Sources());
            sources.risk = true;
            sources.counts = true;
        }
    }

    public List<ReviewWarning> named() {
        List<ReviewWarning> list = new ArrayList<>();
        Set<Warning> given = new LinkedHashSet<>(list());
        given.forEach(warning -> list.add(named(warning, warning.severity(), List.of(), false)));
        ofModels.forEach((warning, sources) -> {
            if (!given.contains(warning)) {
                list.add(named(
                        warning,
                        sources.counts ? warning.severity() : Severity.NOTE,
                        List.copyOf(sources.methods),
                        sources.risk));
            }
        });
        parts.forEach(log -> list.addAll(log.named()));
        return list;
    }

    private ReviewWarning named(Warning warning, Severity severity, List<String> methods, boolean risk) {
        List<String> sources = new ArrayList<>(methods);
        if (risk) {
            sources.add("risk model");
        }
        String subject =
                (requireNonNullElse(segment, "") + (sources.isEmpty() ? "" : " (" + Words.list(sources) + ")")).strip();
        return new ReviewWarning(
                warning.code(),
                severity,
                segment,
                methods.isEmpty() ? null : methods,
                subject.isEmpty() ? warning.message() : subject + ": " + part + warning.message(),
                warning.cells());
    }
}
