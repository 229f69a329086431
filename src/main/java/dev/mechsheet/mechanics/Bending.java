package dev.mechsheet.mechanics;

/**
 * The bending of a stretch of constant stiffness in one plane, by integrating its load four times. Beams and the
 * members of frames both rest on it. Load and deflection point the same way, and a sagging moment is positive.
 */
record Bending(Polynomial shear, Polynomial moment, Polynomial slope, Polynomial deflection) {

    /** From the load along the stretch, and the four values at its start. */
    static Bending of(Polynomial load, double stiffness, double shear, double moment, double slope, double deflection) {
        Polynomial shears = load.integral(-1, shear);
        Polynomial moments = shears.integral(1, moment);
        Polynomial slopes = moments.integral(-1 / stiffness, slope);
        return new Bending(shears, moments, slopes, slopes.integral(1, deflection));
    }
}
