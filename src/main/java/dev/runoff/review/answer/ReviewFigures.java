package dev.runoff.review.answer;

import dev.runoff.findings.Figures;
import dev.runoff.forecast.Quantile;
import dev.runoff.review.block.Figure;
import dev.runoff.review.block.Reserves;
import dev.runoff.review.request.ReviewBasis;
import io.soabase.recordbuilder.core.RecordBuilder;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

@Schema(description = "The selected figures of an origin, a segment or the book.")
@RecordBuilder
public record ReviewFigures(
        @Schema(description = "The origin's label; absent in a total.") @Nullable
        String origin,

        @Schema(description = "The exposure, such as the premium, if every part has one.") @Nullable
        Double exposure,

        @Schema(description = "The amount paid to date.") double paid,

        @Schema(description = "The estimate of past gaps that are not part of paid; absent if there are none.")
        @Nullable
        Double reconstructed,

        @Schema(description = "The amount incurred to date, if every part has one.") @Nullable
        Double incurred,

        @Schema(description = "incurred less paid.") @Nullable
        Double caseReserve,

        @Schema(description = "reserve less caseReserve.") @Nullable
        Double ibnr,

        @Schema(
                description = "The expected future payments: ultimate less paid and reconstructed, and less unearned"
                        + " unless includeUnearned is set.")
        double reserve,

        @Schema(description = "The ultimate of whole origin periods, unearned included.")
        double ultimate,

        @Schema(description = "ultimate over exposure.") @Nullable
        Double lossRatio,

        @Schema(description = "The part of ultimate for losses that will happen after the valuation.")
        double unearned,

        @Schema(description = "The reserve's present value, if there are discount rates.") @Nullable
        Double discounted,

        @Schema(description = "The reserve's prediction error.") @Nullable
        Double standardError,

        @Schema(description = "In a total: the reserve at each level asked for.") @Nullable
        List<Quantile> quantiles,

        @Schema(description = "In a total: the risk adjustment, if one was asked for.") @Nullable
        RiskAdjustment riskAdjustment,

        @Schema(
                description =
                        "In an origin: the weight of each method. Under a set ultimate they only time the payments.")
        @Nullable
        Map<String, Double> weights,

        @Schema(description = "In an origin: true if a selection set its ultimate, and absent otherwise.") @Nullable
        Boolean ultimateSet,

        @Schema(description = "In an origin: the note of its selection.") @Nullable
        String note,

        @Schema(description = "In a total: the claims handling expenses, if any segment has them. They are not ceded.")
        @Nullable
        Double expenses,

        @Schema(description = "Their present value, if there are discount rates.") @Nullable
        Double discountedExpenses,

        @Schema(
                description =
                        "In a total: the present value of the reserve and of the expenses, plus the allocated risk adjustment. It adds up.")
        @Nullable
        Double liability,

        @Schema(
                description =
                        "In a total: the error of the change in the ultimate over the next twelve months, if the risk model has that view.")
        @Nullable
        Double oneYearError)
        implements ReviewFiguresBuilder.With {

    public static ReviewFigures of(Reserves block) {
        return ReviewFiguresBuilder.builder()
                .exposure(Figures.orAbsent(block.get(Figure.EXPOSURE)))
                .paid(block.get(Figure.PAID) + 0.0)
                .reconstructed(block.get(Figure.RECONSTRUCTED) == 0 ? null : block.get(Figure.RECONSTRUCTED))
                .incurred(Figures.orAbsent(block.get(Figure.INCURRED)))
                .caseReserve(Figures.orAbsent(block.get(Figure.CASE_RESERVE)))
                .ibnr(Figures.orAbsent(block.ibnr()))
                .reserve(block.reserve() + 0.0)
                .ultimate(block.ultimate() + 0.0)
                .lossRatio(Figures.ratio(block.ultimate(), block.get(Figure.EXPOSURE)))
                .unearned(block.get(Figure.UNEARNED) + 0.0)
                .discounted(Figures.orAbsent(block.get(Figure.DISCOUNTED)))
                .build();
    }

    /**
     * The figures of a segment or of a sum of segments.
     *
     * @param allocated its part of the book's risk adjustment; NaN if one is asked for but cannot be had
     */
    public static ReviewFigures ofTotal(Reserves block, ReviewBasis basis, double allocated) {
        return of(block)
                .with(figures -> figures.expenses(
                                basis.hasExpenses() ? Figures.orAbsent(block.get(Figure.EXPENSES)) : null)
                        .discountedExpenses(
                                basis.hasExpenses() ? Figures.orAbsent(block.get(Figure.DISCOUNTED_EXPENSES)) : null)
                        .liability(Figures.orAbsent(block.presentValue() + block.presentExpenses() + allocated)));
    }

    @Schema(description = "The IFRS 17 risk adjustment, which is held on top of the present value.")
    public record RiskAdjustment(
            @Schema(description = "The amount.") double amount,

            @Schema(description = "The chance that the present value and this amount together are enough.")
            double level,

            @Schema(description = "In a segment or a group: its part of the book's diversified amount.") @Nullable
            Double allocated) {}
}
