/** Solids in second-order tetrahedra: their shapes, meshes and results, as numbers only. */
@NullMarked
package dev.mechsheet.mechanics.solid;

import org.jspecify.annotations.NullMarked;
