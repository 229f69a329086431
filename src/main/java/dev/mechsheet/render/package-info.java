/** Turns a report into files. */
@NullMarked
package dev.mechsheet.render;

import org.jspecify.annotations.NullMarked;
