/** Lays a distribution around the reserves. */
@NullMarked
package dev.runoff.review.value;

import org.jspecify.annotations.NullMarked;
