/** Shafts, and the keys and couplings on them. */
@NullMarked
package dev.mechsheet.elements.shaft;

import org.jspecify.annotations.NullMarked;
