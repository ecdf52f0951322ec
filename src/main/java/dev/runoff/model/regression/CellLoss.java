package dev.runoff.model.regression;

/**
 * One cell's part of a criterion, as a function of its rate r, for an amount y on an exposure w. Derivatives are with
 * respect to r. The equation numbers are ter Berg's (2005).
 */
sealed interface CellLoss {

    double value(double y, double w, double r);

    double slope(double y, double w, double r);

    double curvature(double y, double w, double r);

    /** The expected curvature. Its sum over the cells, inverted and times the dispersion, is the covariance. */
    double information(double w, double r);

    /** Twice the loss above that of a perfect fit. */
    default double deviance(double y, double w, double r) {
        return 2 * value(y, w, r);
    }

    /** The power of a size, with the common exponents kept away from the slow general routine. */
    static double power(double size, double exponent) {
        if (exponent == 0) {
            return 1;
        }
        if (exponent == 1 || exponent == -1) {
            return exponent > 0 ? size : 1 / size;
        }
        if (exponent == 2 || exponent == -2) {
            return exponent > 0 ? size * size : 1 / (size * size);
        }
        return Math.pow(size, exponent);
    }

    /** The quasi-likelihood with variance w rᵖ, which holds (3.1), (3.2) and (3.4). */
    record Tweedie(double p) implements CellLoss {
        @Override
        public double value(double y, double w, double r) {
            if (p == 1) {
                return w * r - (y == 0 ? 0 : y * Math.log(r));
            }
            return p == 2 ? y / r + w * Math.log(r) : power(r, 1 - p) * (w * r / (2 - p) - y / (1 - p));
        }

        @Override
        public double slope(double y, double w, double r) {
            return (w * r - y) * power(r, -p);
        }

        @Override
        public double curvature(double y, double w, double r) {
            return p == 0 ? w : power(r, -p) * (w * (1 - p) + p * y / r);
        }

        @Override
        public double information(double w, double r) {
            return w * power(r, -p);
        }

        @Override
        public double deviance(double y, double w, double r) {
            if (p == 0) {
                return (y - w * r) * (y - w * r) / w;
            }
            if (y < 0 || r < 0) {
                return Double.NaN;
            }
            return Math.max(0, 2 * (value(y, w, r) - (y == 0 ? 0 : value(y, w, y / w))));
        }
    }

    /** The plain sum of squares that opens section 3, to which the least-squares Q and U of section 7 belong. */
    record Unweighted() implements CellLoss {
        @Override
        public double value(double y, double w, double r) {
            return (y - w * r) * (y - w * r) / 2;
        }

        @Override
        public double slope(double y, double w, double r) {
            return w * (w * r - y);
        }

        @Override
        public double curvature(double y, double w, double r) {
            return w * w;
        }

        @Override
        public double information(double w, double r) {
            return w * w;
        }
    }

    /** A loss for positive rates that also takes a negative one, by turning the signs of the rate and the amount. */
    record Mirrored(CellLoss positive) implements CellLoss {
        @Override
        public double value(double y, double w, double r) {
            return positive.value(Math.signum(r) * y, w, Math.abs(r));
        }

        @Override
        public double slope(double y, double w, double r) {
            return Math.signum(r) * positive.slope(Math.signum(r) * y, w, Math.abs(r));
        }

        @Override
        public double curvature(double y, double w, double r) {
            return positive.curvature(Math.signum(r) * y, w, Math.abs(r));
        }

        @Override
        public double information(double w, double r) {
            return positive.information(w, Math.abs(r));
        }

        @Override
        public double deviance(double y, double w, double r) {
            return positive.deviance(Math.signum(r) * y, w, Math.abs(r));
        }
    }

    /** The likelihood (3.5) for a fixed dispersion. Alternating it with the dispersion's estimate minimises (3.6). */
    record InverseGaussian(double dispersion) implements CellLoss {
        @Override
        public double value(double y, double w, double r) {
            return (deviance(y, w, r) - dispersion * Math.log(r)) / 2;
        }

        @Override
        public double slope(double y, double w, double r) {
            return (w * w / y - y / (r * r) - dispersion / r) / 2;
        }

        @Override
        public double curvature(double y, double w, double r) {
            return (y / r + dispersion / 2) / (r * r);
        }

        @Override
        public double information(double w, double r) {
            return (w + dispersion / 2) / (r * r);
        }

        @Override
        public double deviance(double y, double w, double r) {
            return (y - w * r) / y * ((y - w * r) / r);
        }
    }

    /** Weighted least squares on the logged rates (section 6). */
    record LogLeastSquares() implements CellLoss {
        @Override
        public double value(double y, double w, double r) {
            double error = Math.log(y / (w * r));
            return w * error * error / 2;
        }

        @Override
        public double slope(double y, double w, double r) {
            return -w * Math.log(y / (w * r)) / r;
        }

        @Override
        public double curvature(double y, double w, double r) {
            return w * (1 + Math.log(y / (w * r))) / (r * r);
        }

        @Override
        public double information(double w, double r) {
            return w / (r * r);
        }
    }

    /**
     * Minimum chi-square (Bailey and Simon 1960). It is no likelihood, but to first order both the bread and the
     * filling of its sandwich covariance are w/r, so the sandwich reduces to one slice.
     */
    record BaileySimon() implements CellLoss {
        @Override
        public double value(double y, double w, double r) {
            return (y - w * r) * (y - w * r) / (2 * w * r);
        }

        @Override
        public double slope(double y, double w, double r) {
            return (w - y / r * (y / r) / w) / 2;
        }

        @Override
        public double curvature(double y, double w, double r) {
            return y / r * (y / r) / (w * r);
        }

        @Override
        public double information(double w, double r) {
            return w / r;
        }
    }
}
