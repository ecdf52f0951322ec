/** Who may call: tokens and cross-origin requests. */
@NullMarked
package dev.runoff.web.security;

import org.jspecify.annotations.NullMarked;
