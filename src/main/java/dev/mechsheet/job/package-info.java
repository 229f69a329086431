/** What the commands do: reading, calculating and writing, with no terminal. */
@NullMarked
package dev.mechsheet.job;

import org.jspecify.annotations.NullMarked;
