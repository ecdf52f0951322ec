/** What the report for a reserving committee says, section by section. */
@NullMarked
package dev.runoff.report.committee;

import org.jspecify.annotations.NullMarked;
