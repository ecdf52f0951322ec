/** A document of text, tables and charts as one HTML file. Only the templates write markup, and they escape every value. */
@NullMarked
package dev.runoff.report.html;

import org.jspecify.annotations.NullMarked;
