/** Many triangles in one request, each read, admitted and answered by itself. */
@NullMarked
package dev.runoff.analysis.batch;

import org.jspecify.annotations.NullMarked;
