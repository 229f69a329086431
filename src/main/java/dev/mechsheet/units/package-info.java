/** Quantities, units and the rounding of numbers for print. */
@NullMarked
package dev.mechsheet.units;

import org.jspecify.annotations.NullMarked;
