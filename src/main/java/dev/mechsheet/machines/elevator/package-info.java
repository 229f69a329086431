/** The bolted joint of an evacuation elevator. */
@NullMarked
package dev.mechsheet.machines.elevator;

import org.jspecify.annotations.NullMarked;
