/** Lays out sheets for reading: tables of inputs, of live formulas and of the service's own figures. */
@NullMarked
package dev.runoff.report.layout;

import org.jspecify.annotations.NullMarked;
