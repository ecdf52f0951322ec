/** Every warning, declared once. Each enum is a topic of docs/reference/warnings.md, which is written from them. */
@NullMarked
package dev.runoff.findings.codes;

import org.jspecify.annotations.NullMarked;
