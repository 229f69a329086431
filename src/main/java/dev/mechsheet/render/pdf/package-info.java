/** Lays out and finishes the PDF file. */
@NullMarked
package dev.mechsheet.render.pdf;

import org.jspecify.annotations.NullMarked;
