/** The requests that the service answers, each with the work over one or several fits that it asks for. */
@NullMarked
package dev.runoff.analysis;

import org.jspecify.annotations.NullMarked;
