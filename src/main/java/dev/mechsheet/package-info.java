/** The public Java API. Every other package is internal. */
@NullMarked
package dev.mechsheet;

import org.jspecify.annotations.NullMarked;
