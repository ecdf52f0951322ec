/** A quarter-end review. Each package inside is a stage, in the order that ArchitectureTest holds. */
@NullMarked
package dev.runoff.review;

import org.jspecify.annotations.NullMarked;
