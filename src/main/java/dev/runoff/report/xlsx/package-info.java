/**
 * Streams an xlsx workbook. fastexcel cannot give a formula its saved value, and Apache POI streams only by way of
 * temporary files, which would put claims data on disk and could fill a replica's volume.
 */
@NullMarked
package dev.runoff.report.xlsx;

import org.jspecify.annotations.NullMarked;
