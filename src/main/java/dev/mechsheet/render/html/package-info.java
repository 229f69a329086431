/** Fills the templates, and writes the HTML file. */
@NullMarked
package dev.mechsheet.render.html;

import org.jspecify.annotations.NullMarked;
