package io.dfs4j.dfs.data;

import io.dfs4j.dfs.dfsu.DfsuFile;
import io.dfs4j.dfs.dfsu.DfsuFileType;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;

/**
 * Wave spectra: at one point, or at each node of a line or element of a mesh. The place runs fastest, then the
 * frequency, then the direction. A spectrum is no map.
 */
public final class SpectrumGeometry extends Geometry {
    private final double[] frequencies;
    private final double[] directions;
    private final Geometry places;
    private final String extension;
    private final Supplier<StoredGeometry> stored;

    SpectrumGeometry(
            double[] frequencies,
            double[] directions,
            Geometry places,
            String extension,
            Supplier<StoredGeometry> stored) {
        this.frequencies = frequencies;
        this.directions = directions;
        this.places = places;
        this.extension = extension;
        this.stored = stored;
    }

    static SpectrumGeometry of(DfsuFile file) {
        MeshGeometry mesh = new MeshGeometry(file);
        return new SpectrumGeometry(
                file.getFrequencies(),
                Arrays.stream(file.getDirections()).map(Math::toDegrees).toArray(),
                file.getDfsuFileType() == DfsuFileType.DFSU_SPECTRAL_0D ? PointGeometry.SERIES : mesh,
                "dfsu",
                () -> MeshStorage.of(file));
    }

    /** {@return a new array with the frequencies in hertz; empty if the spectrum is integrated over them} */
    public double[] frequencies() {
        return frequencies.clone();
    }

    /** {@return a new array with the directions in degrees; empty if the spectrum is integrated over them} */
    public double[] directions() {
        return directions.clone();
    }

    /** {@return where the spectra lie: a {@link PointGeometry} or a {@link MeshGeometry}, with a value for each} */
    public Geometry places() {
        return places;
    }

    /** {@return the index of a value} Each number counts from 0, and is 0 where the spectrum has no such axis. */
    public int index(int place, int frequency, int direction) {
        int bins = Math.max(1, frequencies.length);
        return Objects.checkIndex(place, places.size())
                + places.size()
                        * (Objects.checkIndex(frequency, bins)
                                + bins * Objects.checkIndex(direction, Math.max(1, directions.length)));
    }

    @Override
    public int size() {
        return places.size() * Math.max(1, frequencies.length) * Math.max(1, directions.length);
    }

    @Override
    public String extension() {
        return extension;
    }

    @Override
    public CoordinateSystem coordinates() {
        return places.coordinates();
    }

    @Override
    public boolean hasPositions() {
        return places.hasPositions();
    }

    @Override
    public double x(int index) {
        return places.x(Objects.checkIndex(index, size()) % places.size());
    }

    @Override
    public double y(int index) {
        return places.y(Objects.checkIndex(index, size()) % places.size());
    }

    @Override
    int locate(Place place) {
        boolean bothAxes = frequencies.length > 0 && directions.length > 0;
        if (places.hasPositions()) {
            throw cannot("does not have one value for each element");
        }
        if (place.kind != (bothAxes ? Place.Kind.XY : Place.Kind.ALONG)) {
            throw cannot("no map; a point in it is "
                    + (bothAxes
                            ? "a frequency and a direction"
                            : directions.length > 0 ? "a direction" : "a frequency"));
        }
        int frequency = frequencies.length == 0 ? 0 : Bins.nearest(frequencies, place.x);
        int direction = directions.length == 0 ? 0 : direction(bothAxes ? place.y : place.x);
        if (frequency == OUTSIDE || direction == OUTSIDE) {
            throw cannot("has no bin at " + place);
        }
        return index(0, frequency, direction);
    }

    private int direction(double degrees) {
        return DoubleStream.of(0, -360, 360)
                .mapToInt(turn -> Bins.nearest(directions, degrees + turn))
                .filter(bin -> bin != OUTSIDE)
                .findFirst()
                .orElse(OUTSIDE);
    }

    @Override
    void compare(Geometry other, Differences found) {
        SpectrumGeometry that = (SpectrumGeometry) other;
        found.expect("the number of frequencies", frequencies.length, that.frequencies.length);
        found.expect("the number of directions", directions.length, that.directions.length);
        found.expectAsFloats(i -> "frequency " + i, frequencies.length, i -> frequencies[i], i -> that.frequencies[i]);
        // Far from 0, the same direction is as close in floats whether it is stored in degrees or in radians.
        found.expectAsFloats(
                i -> "direction " + i,
                directions.length,
                i -> directions[i],
                i -> Math.abs(that.directions[i] - directions[i]) < 1e-4 ? directions[i] : that.directions[i]);
        if (places.getClass() == that.places.getClass()) {
            places.compare(that.places, found);
        } else {
            found.add("the place of the spectra", places, that.places);
        }
    }

    @Override
    Subset within(Area area) {
        if (!(places instanceof MeshGeometry mesh)) {
            return super.within(area);
        }
        Subset cut = MeshCut.of(mesh, area);
        int[] kept = cut.indices();
        int[] indices = new int[size() / places.size() * kept.length];
        Arrays.setAll(indices, i -> kept[i % kept.length] + i / kept.length * places.size());
        return new Subset(of((DfsuFile) ((MeshGeometry) cut.geometry()).mesh), indices);
    }

    @Override
    StoredGeometry store() {
        return stored.get();
    }

    @Override
    public String toString() {
        return (places.size() == 1 ? "a spectrum" : "a set of " + places.size() + " spectra") + " of "
                + frequencies.length + " frequencies and " + directions.length + " directions";
    }
}
