/** Solids by finite elements. */
@NullMarked
package dev.mechsheet.elements.solid;

import org.jspecify.annotations.NullMarked;
