/** Taylor's credibility estimates of each column's mean and variance, and their evolution over time. */
@NullMarked
package dev.runoff.model.credibility;

import org.jspecify.annotations.NullMarked;
