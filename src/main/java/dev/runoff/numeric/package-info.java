/** The little that ojAlgo and Commons lack, and their decompositions on primitive arrays. */
@NullMarked
package dev.runoff.numeric;

import org.jspecify.annotations.NullMarked;
