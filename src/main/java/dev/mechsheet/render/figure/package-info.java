/** Paints charts and sketches. */
@NullMarked
package dev.mechsheet.render.figure;

import org.jspecify.annotations.NullMarked;
