/** Space frames by finite elements. */
@NullMarked
package dev.mechsheet.elements.frame;

import org.jspecify.annotations.NullMarked;
