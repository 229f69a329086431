/** The lifting ramp with a Scott-Russell mechanism. */
@NullMarked
package dev.mechsheet.machines.ramp;

import org.jspecify.annotations.NullMarked;
