/** Belt and chain drives, and what all drives share. */
@NullMarked
package dev.mechsheet.elements.drive;

import org.jspecify.annotations.NullMarked;
