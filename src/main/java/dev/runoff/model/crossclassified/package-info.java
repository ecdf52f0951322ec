/** A triangle as a contingency table (ter Berg 2005; Mack 1991). */
@NullMarked
package dev.runoff.model.crossclassified;

import org.jspecify.annotations.NullMarked;
