/** One calculator for each machine element. */
@NullMarked
package dev.mechsheet.elements;

import org.jspecify.annotations.NullMarked;
