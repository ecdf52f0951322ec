/** Serves the page's security headers. The page itself is static, and uses only the public API. */
@NullMarked
package dev.runoff.web.page;

import org.jspecify.annotations.NullMarked;
