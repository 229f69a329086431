/** The family of tractor-driven generator sets. */
@NullMarked
package dev.mechsheet.machines.generator;

import org.jspecify.annotations.NullMarked;
