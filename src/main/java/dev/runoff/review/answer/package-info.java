/** What a review returns. */
@NullMarked
package dev.runoff.review.answer;

import org.jspecify.annotations.NullMarked;
