/** Writes results as CSV and as workbooks. */
@NullMarked
package dev.runoff.report;

import org.jspecify.annotations.NullMarked;
