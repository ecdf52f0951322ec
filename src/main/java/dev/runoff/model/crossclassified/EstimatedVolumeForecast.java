package dev.runoff.model.crossclassified;

import dev.runoff.forecast.AnalyticForecast;
import dev.runoff.forecast.CellBlock;
import dev.runoff.forecast.CellSum;
import dev.runoff.forecast.DistributionShape;
import dev.runoff.forecast.Variance;
import java.util.ArrayList;
import java.util.List;

/** A forecast on volumes that are themselves forecast, independently of the rates. */
record EstimatedVolumeForecast(TableForecast givenVolumes, CompletedExposure exposure) implements AnalyticForecast {
    @Override
    public double[][] means() {
        return givenVolumes.means();
    }

    @Override
    public DistributionShape shape() {
        return givenVolumes.shape();
    }

    @Override
    public Variance variance(CellSum sum) {
        Variance ofRates = givenVolumes.variance(sum);
        Variance ofVolumes = exposure.variance(sum, givenVolumes::correctedRate);
        return new Variance(ofRates.process() + ofVolumes.process(), ofRates.parameter() + ofVolumes.parameter());
    }

    @Override
    public List<CellBlock> linearise(CellSum sum) {
        List<CellBlock> blocks = new ArrayList<>(givenVolumes.linearise(sum));
        blocks.addAll(exposure.linearise(
                sum, givenVolumes::correctedRate, givenVolumes.table().layer()));
        return blocks;
    }
}
