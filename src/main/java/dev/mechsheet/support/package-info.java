/** Small helpers that know nothing of machines or reports. */
@NullMarked
package dev.mechsheet.support;

import org.jspecify.annotations.NullMarked;
