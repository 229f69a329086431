/** Limits and fits by ISO 286. */
@NullMarked
package dev.mechsheet.elements.fit;

import org.jspecify.annotations.NullMarked;
