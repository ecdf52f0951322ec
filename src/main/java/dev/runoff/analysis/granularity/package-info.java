/** Changes of mesh, and what they do to the chain ladder's assumptions (Taylor 2025). */
@NullMarked
package dev.runoff.analysis.granularity;

import org.jspecify.annotations.NullMarked;
