/** What a model reports beside its forecast: warnings, parameters, diagnostics and sections of its own. */
@NullMarked
package dev.runoff.findings;

import org.jspecify.annotations.NullMarked;
