/** England and Verrall's bootstrap of the over-dispersed Poisson chain ladder. */
@NullMarked
package dev.runoff.model.bootstrap;

import org.jspecify.annotations.NullMarked;
