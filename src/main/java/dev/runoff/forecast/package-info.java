/** The contract of a model: the means of a triangle's cells, and the distribution of any weighted sum of them. */
@NullMarked
package dev.runoff.forecast;

import org.jspecify.annotations.NullMarked;
