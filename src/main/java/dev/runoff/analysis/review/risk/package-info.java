/** The distribution of a selected reserve, and its sum over correlated segments. */
@NullMarked
package dev.runoff.analysis.review.risk;

import org.jspecify.annotations.NullMarked;
