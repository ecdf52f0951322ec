/** The sheets that lead from a triangle, by formulas, to its factors, ultimates, cash flows and present value. */
@NullMarked
package dev.runoff.report.workings;

import org.jspecify.annotations.NullMarked;
