/** The models: a package for each family, and the catalog that lists them. */
@NullMarked
package dev.runoff.model;

import org.jspecify.annotations.NullMarked;
