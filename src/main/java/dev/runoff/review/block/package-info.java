/** The block of reserves on which every stage works. */
@NullMarked
package dev.runoff.review.block;

import org.jspecify.annotations.NullMarked;
