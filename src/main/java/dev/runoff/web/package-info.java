/** The HTTP layer: controllers, problems, limits and security. Only this package and those below it know Spring. */
@NullMarked
package dev.runoff.web;

import org.jspecify.annotations.NullMarked;
