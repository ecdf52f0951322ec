/** Methods that project paid amounts and case reserves together, and have no standard error. */
@NullMarked
package dev.runoff.model.casereserve;

import org.jspecify.annotations.NullMarked;
