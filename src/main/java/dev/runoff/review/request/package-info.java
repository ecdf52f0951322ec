/** What the caller asks for, its checks, and the settings that hold for each segment. */
@NullMarked
package dev.runoff.review.request;

import org.jspecify.annotations.NullMarked;
