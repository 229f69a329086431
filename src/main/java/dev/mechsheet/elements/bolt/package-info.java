/** The preloaded bolt. */
@NullMarked
package dev.mechsheet.elements.bolt;

import org.jspecify.annotations.NullMarked;
