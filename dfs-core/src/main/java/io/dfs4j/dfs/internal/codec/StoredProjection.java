package io.dfs4j.dfs.internal.codec;

import io.dfs4j.dfs.model.IDfsProjection;
import io.dfs4j.dfs.model.ProjectionType;
import java.nio.charset.Charset;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A projection as a plain value. An empty text means that it is undefined. */
public final class StoredProjection implements IDfsProjection {
    private String text;
    private double longitude;
    private double latitude;
    private double orientation;
    /** That of the file which this belongs to, so that a text is refused at once, and not with all edits at close. */
    private @Nullable Charset charset;

    public StoredProjection(String text, double longitude, double latitude, double orientation) {
        this.text = Objects.requireNonNull(text, "projection string");
        this.longitude = longitude;
        this.latitude = latitude;
        this.orientation = orientation;
    }

    StoredProjection storedIn(Charset fileCharset) {
        charset = fileCharset;
        return this;
    }

    public static StoredProjection undefined() {
        return new StoredProjection("", 0, 0, 0);
    }

    public static StoredProjection copyOf(IDfsProjection source) {
        return new StoredProjection(
                source.getWKTString(), source.getLongitude(), source.getLatitude(), source.getOrientation());
    }

    /** A real file can have an origin with an empty text; that counts as defined, so that a copy keeps the origin. */
    @Override
    public ProjectionType getType() {
        boolean blank = text.isEmpty() && longitude == 0 && latitude == 0 && orientation == 0;
        return blank ? ProjectionType.UNDEFINED : ProjectionType.PROJECTION;
    }

    @Override
    public String getWKTString() {
        return text;
    }

    @Override
    public void setWKTString(String wktString) {
        String problem = charset == null || wktString.equals(text) ? null : HeaderText.problem(wktString, charset);
        if (problem != null) {
            throw new IllegalArgumentException("The projection " + problem);
        }
        text = Objects.requireNonNull(wktString, "wktString");
    }

    @Override
    public double getLongitude() {
        return longitude;
    }

    @Override
    public void setLongitude(double longitude) {
        this.longitude = longitude;
    }

    @Override
    public double getLatitude() {
        return latitude;
    }

    @Override
    public void setLatitude(double latitude) {
        this.latitude = latitude;
    }

    @Override
    public double getOrientation() {
        return orientation;
    }

    @Override
    public void setOrientation(double orientation) {
        this.orientation = orientation;
    }

    @Override
    public String toString() {
        return getType() == ProjectionType.UNDEFINED
                ? "undefined"
                : text + " at (" + longitude + ", " + latitude + "), turned " + orientation;
    }
}
