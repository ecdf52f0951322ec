/** What every model returns, and the one place that turns it into an estimate. */
@NullMarked
package dev.runoff.forecast;

import org.jspecify.annotations.NullMarked;
