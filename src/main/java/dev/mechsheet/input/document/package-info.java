/** Markdown documents: calc blocks, use blocks and prose. */
@NullMarked
package dev.mechsheet.input.document;

import org.jspecify.annotations.NullMarked;
