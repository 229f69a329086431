/** What a calculator declares and writes on, and the records that result. */
@NullMarked
package dev.mechsheet.sheet;

import org.jspecify.annotations.NullMarked;
