/** Cylindrical gear pairs. */
@NullMarked
package dev.mechsheet.elements.gear;

import org.jspecify.annotations.NullMarked;
