/** Part geometry and sketch symbols, in no output format. */
@NullMarked
package dev.mechsheet.drawing;

import org.jspecify.annotations.NullMarked;
