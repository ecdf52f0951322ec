/** Takes files and batches, and answers in the format that the caller accepts. */
@NullMarked
package dev.runoff.web.files;

import org.jspecify.annotations.NullMarked;
