const POINTS = 160;
const SPREAD = 3.6;

/**
 * The curve of a normal or lognormal with a given mean and standard deviation. It is only drawn: every figure that the
 * page prints comes from the service.
 * @param {boolean} lognormal
 * @param {number} mean
 * @param {number} deviation
 * @returns {[number, number][]}
 */
export function density(lognormal, mean, deviation) {
  const sigma = lognormal ? Math.sqrt(Math.log1p((deviation / mean) ** 2)) : deviation;
  return Array.from({ length: POINTS + 1 }, (_, k) => {
    const z = SPREAD * ((2 * k) / POINTS - 1);
    const height = Math.exp(-(z * z) / 2) / (sigma * Math.sqrt(2 * Math.PI));
    const amount = lognormal ? mean * Math.exp(sigma * z - (sigma * sigma) / 2) : mean + sigma * z;
    return [amount, lognormal ? height / amount : height];
  });
}
