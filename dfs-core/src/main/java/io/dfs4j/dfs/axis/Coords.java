package io.dfs4j.dfs.axis;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A point that can be moved. Points are equal when their three coordinates are. */
public final class Coords implements IDfsCoordinate {
    private float x;
    private float y;
    private float z;

    /** A point, in the unit of the axis that will hold it. */
    public Coords(float x, float y, float z) {
        this.x = x;
        this.y = y;
        this.z = z;
    }

    @Override
    public float getX() {
        return x;
    }

    /** Moves the point along x. */
    public void setX(float x) {
        this.x = x;
    }

    @Override
    public float getY() {
        return y;
    }

    /** Moves the point along y. */
    public void setY(float y) {
        this.y = y;
    }

    @Override
    public float getZ() {
        return z;
    }

    /** Moves the point along z. */
    public void setZ(float z) {
        this.z = z;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Coords that
                && Float.compare(x, that.x) == 0
                && Float.compare(y, that.y) == 0
                && Float.compare(z, that.z) == 0;
    }

    @Override
    public int hashCode() {
        return Objects.hash(x, y, z);
    }

    @Override
    public String toString() {
        return "(" + x + ", " + y + ", " + z + ")";
    }
}
