/** The trend family of Barnett and Zehnwirth (2000): a regression of logged increments on piecewise linear trends. */
@NullMarked
package dev.runoff.model.trend;

import org.jspecify.annotations.NullMarked;
