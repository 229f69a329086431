/** Fonts, and pictures that are recorded once and written to both PDF and SVG. */
@NullMarked
package dev.mechsheet.render.vector;

import org.jspecify.annotations.NullMarked;
