/** Typesets mathematics. */
@NullMarked
package dev.mechsheet.render.maths;

import org.jspecify.annotations.NullMarked;
