/** Sections and beams as numbers only. */
@NullMarked
package dev.mechsheet.mechanics;

import org.jspecify.annotations.NullMarked;
