/** Reads parameter files into typed inputs, with located diagnostics. */
@NullMarked
package dev.mechsheet.input;

import org.jspecify.annotations.NullMarked;
