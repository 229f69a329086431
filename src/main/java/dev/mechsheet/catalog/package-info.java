/** Standard parts and materials, read from CSV resources. */
@NullMarked
package dev.mechsheet.catalog;

import org.jspecify.annotations.NullMarked;
