/** Clark's (2003) growth curves: a smooth pattern of two parameters with over-dispersed Poisson errors. */
@NullMarked
package dev.runoff.model.growthcurve;

import org.jspecify.annotations.NullMarked;
