package dev.runoff.model.regression;

/**
 * The summed mean and unit variance of a pool's cells.
 *
 * @param derivative of the mean with respect to the parameters
 */
record PooledMean(double mean, double variance, double exposure, double[] derivative) {

    static PooledMean of(ObservedCells.Pool pool, double[] exposures, RateParameters rates, FittingMethod method) {
        double mean = 0;
        double variance = 0;
        double exposure = 0;
        double[] derivative = new double[rates.design().parameters()];
        for (int cell : pool.cells()) {
            double rate = rates.at(cell);
            mean += exposures[cell] * rate;
            variance += method.unitVariance(exposures[cell], rate);
            exposure += exposures[cell];
            rates.design().addDerivative(derivative, cell, exposures[cell] * rates.slope(rate));
        }
        return new PooledMean(mean, variance, exposure, derivative);
    }
}
