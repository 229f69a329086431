/** The command line. */
@NullMarked
package dev.mechsheet.cli;

import org.jspecify.annotations.NullMarked;
