/** Parses, evaluates and prints expressions. */
@NullMarked
package dev.mechsheet.formula;

import org.jspecify.annotations.NullMarked;
