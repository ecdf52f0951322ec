package dev.runoff.review.answer;

import dev.runoff.estimate.CashFlow;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Schema(name = "ReviewGroup", description = "The subtotal of the segments that have one value of a tag.")
public record GroupResult(
        @Schema(description = "The tag's name.") String tag,
        @Schema(description = "Its value.") String value,

        @Schema(description = "The ids of its segments. There are none if all have left since the previous review.")
        List<String> segments,

        @Schema(description = "The gross figures.") ReviewFigures total,
        @Schema(description = "The gross cash flows.") List<CashFlow> calendar,

        @Schema(description = "The change since the previous review.") @Nullable
        UltimateChange change,

        @Schema(description = "The reinsurers' part, once any segment cedes.") @Nullable
        SideResult ceded,

        @Schema(description = "Gross less ceded, once any segment cedes.") @Nullable
        SideResult net)
        implements Sided {}
