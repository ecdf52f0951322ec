/** Logs, metrics and the management port. */
@NullMarked
package dev.runoff.web.observation;

import org.jspecify.annotations.NullMarked;
