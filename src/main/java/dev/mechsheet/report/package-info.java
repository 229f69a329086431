/** Numbers and words a calculation in one language. */
@NullMarked
package dev.mechsheet.report;

import org.jspecify.annotations.NullMarked;
