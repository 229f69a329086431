/** The two-post car lift. */
@NullMarked
package dev.mechsheet.machines.lift;

import org.jspecify.annotations.NullMarked;
