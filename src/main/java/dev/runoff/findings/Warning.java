package dev.runoff.findings;

import dev.runoff.findings.codes.Declaration;
import dev.runoff.findings.codes.ErrorCode;
import dev.runoff.findings.codes.Severity;
import dev.runoff.findings.codes.WarningCode;
import dev.runoff.triangle.CellLabel;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Schema(description = "An assumption that was made for the caller, or a reason to doubt a figure.")
public record Warning(
        @Schema(description = "A stable code to branch on. Later releases may add codes.")
        String code,

        @Schema(description = "caution where a figure may mislead; note where the warning only records what was done.")
        Severity severity,

        @Schema(description = "What happened, and what it means for the figures.")
        String message,

        @Schema(description = "The cells concerned, up to the first 1,000.") @Nullable
        List<CellLabel> cells) {
    public static Warning of(WarningCode code, String message) {
        Declaration declared = code.declaration();
        return new Warning(declared.label(), declared.severity(), message, null);
    }

    public boolean is(WarningCode other) {
        return code.equals(other.declaration().label());
    }

    /** Whether it questions a model's errors alone, and none of its means. */
    public boolean concernsErrors() {
        return Declaration.of(code).topic() == ErrorCode.class;
    }
}
