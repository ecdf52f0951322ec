package dev.runoff.model.paidincurred;

import com.fasterxml.jackson.annotation.JsonTypeName;
import dev.runoff.findings.Findings;
import dev.runoff.findings.Sections;
import dev.runoff.forecast.DataNeed;
import dev.runoff.forecast.Fit;
import dev.runoff.forecast.ModelSpec;
import dev.runoff.forecast.Options;
import dev.runoff.triangle.Extent;
import dev.runoff.triangle.Measure;
import dev.runoff.triangle.Triangle;
import dev.runoff.work.Cost;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Set;

@JsonTypeName("paid-incurred")
@Sections(PaidIncurredResult.class)
@Schema(
        description = "Fits paid and incurred together, so that each origin's ultimate paid equals its"
                + " ultimate incurred. It needs incurred, and values are the paid amounts.")
public record PaidIncurred() implements ModelSpec {

    @Override
    public Fit fit(Triangle triangle, Options options) {
        Findings findings = new Findings(triangle);
        PairedLayers book = PairedLayers.of(triangle, triangle.layer(Measure.INCURRED, type()), findings.warnings());
        JointForecast forecast = new JointForecast(FisherScoring.maximise(book));
        new JointFindings(forecast, findings).report(options);
        if (options.wantsParts()) {
            findings.addSection(PaidIncurredResult.of(book, forecast, options));
        }
        return new Fit(forecast, findings);
    }

    @Override
    public int cellsPerBlock(Extent extent) {
        return 2 * extent.ages() + 2;
    }

    @Override
    public Set<DataNeed> needs() {
        return Set.of(DataNeed.BUSINESS_IN_EVERY_COLUMN, DataNeed.SOME_AMOUNT, DataNeed.INCURRED);
    }

    @Override
    public Cost cost(Extent extent, Options options) {
        double parameters = extent.origins() + 2.0 * extent.ages();
        return new Cost(
                5000 * extent.cells() + (parameters + extent.periods() / 2.0) * parameters * parameters / 3,
                150 * extent.cells() + 4 * parameters * parameters + 2000 * parameters);
    }
}
