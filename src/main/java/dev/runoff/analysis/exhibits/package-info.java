/** The ratios to look at before choosing a method, and tests of whether claims are still handled as they were. */
@NullMarked
package dev.runoff.analysis.exhibits;

import org.jspecify.annotations.NullMarked;
