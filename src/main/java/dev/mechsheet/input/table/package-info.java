/** Reads users' tables, from CSV and from workbooks. */
@NullMarked
package dev.mechsheet.input.table;

import org.jspecify.annotations.NullMarked;
