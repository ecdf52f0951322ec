/** Rating: the triangle's criteria over any number of rating factors (Mack 1991). */
@NullMarked
package dev.runoff.analysis.tariff;

import org.jspecify.annotations.NullMarked;
