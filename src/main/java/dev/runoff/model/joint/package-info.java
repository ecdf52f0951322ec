/** The chain ladder of several lines whose link ratios are correlated (Pröhl and Schmidt 2005; Zhang 2010). */
@NullMarked
package dev.runoff.model.joint;

import org.jspecify.annotations.NullMarked;
