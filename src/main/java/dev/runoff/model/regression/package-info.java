/** The solver that triangles and tariffs share: rates explained by factors, under a choice of criteria. */
@NullMarked
package dev.runoff.model.regression;

import org.jspecify.annotations.NullMarked;
