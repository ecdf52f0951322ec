/** Takes batches as one JSON document or as a stream of lines. */
@NullMarked
package dev.runoff.web.batch;

import org.jspecify.annotations.NullMarked;
