/** The machines, and the list of all calculators. */
@NullMarked
package dev.mechsheet.machines;

import org.jspecify.annotations.NullMarked;
