/** How a triangle follows from its previous valuation, and how a model's settings are carried from one to the other. */
@NullMarked
package dev.runoff.analysis.review.succession;

import org.jspecify.annotations.NullMarked;
