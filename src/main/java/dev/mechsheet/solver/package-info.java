/** Runs Gmsh and CalculiX, which mesh and solve solids. */
@NullMarked
package dev.mechsheet.solver;

import org.jspecify.annotations.NullMarked;
