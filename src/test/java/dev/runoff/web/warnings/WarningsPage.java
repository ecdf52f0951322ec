package dev.runoff.web.warnings;

import dev.runoff.findings.codes.Declaration;
import dev.runoff.findings.codes.WarningCode;
import java.util.Comparator;
import java.util.stream.Collectors;

/** Writes docs/reference/warnings.md from the declarations. */
final class WarningsPage {
    private static final String OPENING = """
            <!-- Written from dev.runoff.findings.codes by ./mvnw test -Dtest=WarningsTest -Dwarnings.write -->
            # Warnings

            You can look up here any `code` that you find in an answer's `warnings`. The `message` gives the particulars and
            what to do, and `cells` lists the cells concerned, up to the first 1,000.

            ```json
            {"code": "zero-start", "severity": "caution", "cells": [{"origin": "2023", "development": "12"}],
             "message": "These cumulatives are 0 and then move, so they have no link ratio. …"}
            ```

            A **caution** means that a figure may mislead. A **note** only records what was done. Some cautions become notes
            where the case is harmless, as their meanings say. In a [review](reviews.md), so does every caution about a method
            that has no weight. A program should branch on `code` and `severity`, and expect later releases to add codes.
            """;

    private WarningsPage() {}

    static String write() {
        return OPENING + WarningCode.TOPICS.stream().map(WarningsPage::section).collect(Collectors.joining());
    }

    private static String section(Class<? extends WarningCode> codes) {
        WarningCode.Topic topic = codes.getAnnotation(WarningCode.Topic.class);
        return "\n## " + topic.title() + "\n\n" + topic.about() + "\n\n| Code | Severity | Meaning |\n|---|---|---|\n"
                + Declaration.all().stream()
                        .filter(declared -> declared.topic() == codes)
                        .sorted(Comparator.comparing(Declaration::label))
                        .map(WarningsPage::row)
                        .collect(Collectors.joining());
    }

    private static String row(Declaration declared) {
        return "| `%s` | %s | %s |\n"
                .formatted(
                        declared.label(),
                        declared.severity().label(),
                        declared.meaning().replace("|", "\\|"));
    }
}
