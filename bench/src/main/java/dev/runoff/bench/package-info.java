/** The benchmarks behind docs/performance.md. */
@NullMarked
package dev.runoff.bench;

import org.jspecify.annotations.NullMarked;
