/** Builds the OpenAPI document from the request and answer records. */
@NullMarked
package dev.runoff.web.openapi;

import org.jspecify.annotations.NullMarked;
