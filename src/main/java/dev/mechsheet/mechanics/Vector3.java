package dev.mechsheet.mechanics;

/** A point or a vector in space; z runs upwards. */
public record Vector3(double x, double y, double z) {
    public static final Vector3 ZERO = new Vector3(0, 0, 0);

    /** The unit vector of x, y or z, counted from 0. */
    public static Vector3 along(int axis) {
        return new Vector3(axis == 0 ? 1 : 0, axis == 1 ? 1 : 0, axis == 2 ? 1 : 0);
    }

    public Vector3 plus(Vector3 other) {
        return new Vector3(x + other.x, y + other.y, z + other.z);
    }

    public Vector3 minus(Vector3 other) {
        return plus(other.times(-1));
    }

    public Vector3 times(double factor) {
        return new Vector3(factor * x, factor * y, factor * z);
    }

    public double dot(Vector3 other) {
        return x * other.x + y * other.y + z * other.z;
    }

    public Vector3 cross(Vector3 other) {
        return new Vector3(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    public double length() {
        return Math.sqrt(dot(this));
    }

    public Vector3 unit() {
        return times(1 / length());
    }

    /** The component along x, y or z, counted from 0. */
    public double get(int axis) {
        return axis == 0 ? x : axis == 1 ? y : z;
    }

    static Vector3 from(double[] values, int first) {
        return new Vector3(values[first], values[first + 1], values[first + 2]);
    }
}
