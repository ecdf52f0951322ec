/** Lines that are fitted alone and joined by a correlation matrix (Cator and Lous 2013). */
@NullMarked
package dev.runoff.analysis.portfolio;

import org.jspecify.annotations.NullMarked;
