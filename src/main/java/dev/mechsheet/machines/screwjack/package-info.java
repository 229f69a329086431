/** The hand screw jack. */
@NullMarked
package dev.mechsheet.machines.screwjack;

import org.jspecify.annotations.NullMarked;
