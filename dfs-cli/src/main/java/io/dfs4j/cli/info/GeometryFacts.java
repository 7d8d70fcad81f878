package io.dfs4j.cli.info;

import com.google.gson.JsonObject;
import io.dfs4j.cli.common.Words;
import io.dfs4j.dfs.axis.IDfsAxisEqD1;
import io.dfs4j.dfs.axis.IDfsAxisEqD2;
import io.dfs4j.dfs.axis.IDfsAxisEqD3;
import io.dfs4j.dfs.axis.IDfsSpatialAxis;
import io.dfs4j.dfs.data.CoordinateSystem;
import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.data.Geometry;
import io.dfs4j.dfs.data.GridGeometry;
import io.dfs4j.dfs.data.SpectrumGeometry;
import io.dfs4j.dfs.dfsu.DfsuFile;
import io.dfs4j.dfs.dfsu.IFlexibleMesh;
import io.dfs4j.dfs.dfsu.MeshFile;
import io.dfs4j.dfs.model.FileKind;
import io.dfs4j.dfs.model.IDfsDynamicItemInfo;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.dfs.model.IDfsProjection;
import io.dfs4j.dfs.model.ProjectionType;
import io.dfs4j.eum.EumQuantity;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Where the values of a file lie: its grid or mesh, and its projection. */
final class GeometryFacts {
    private static final int DIGITS = 9;

    private GeometryFacts() {}

    static void describe(IDfsFile file, Summary summary) {
        JsonObject json = Summary.object(summary.json, "geometry");
        FileKind kind = FileKind.of(file);
        boolean dfsu = kind == FileKind.FLEXIBLE_MESH;
        if (dfsu) {
            dfsu(new DfsuFile(file), summary, json);
        } else if (kind != FileKind.PLAIN && kind != FileKind.NETWORK) {
            grid(file.getItemInfo().get(0), summary, json);
            meaning(Dataset.of(file).geometry(), summary, json);
        } else {
            long values = file.getItemInfo().stream()
                    .mapToLong(IDfsDynamicItemInfo::getElementCount)
                    .sum();
            summary.line("Geometry", "an axis for each item, " + Words.count(values, "value") + " in a step");
        }
        IDfsProjection projection = file.getFileInfo().getProjection();
        if (projection.getType() == ProjectionType.UNDEFINED) {
            summary.line("Projection", "none");
            summary.json.add("projection", null);
            return;
        }
        JsonObject place = projection(projection.getWKTString(), summary);
        Summary.put(place, "longitude", projection.getLongitude());
        Summary.put(place, "latitude", projection.getLatitude());
        Summary.put(place, "orientation", projection.getOrientation());
        if (!dfsu && kind != FileKind.SERIES) {
            summary.line(
                    "Origin",
                    Words.number(projection.getLongitude(), DIGITS) + ", "
                            + Words.number(projection.getLatitude(), DIGITS) + ", orientation "
                            + Words.number(projection.getOrientation()) + " degrees");
        }
    }

    static void describe(MeshFile mesh, Summary summary) {
        summary.line("Type", "mesh");
        summary.json.addProperty("type", "mesh");
        EumQuantity quantity = mesh.getEumQuantity();
        JsonObject json = Summary.object(summary.json, "geometry");
        mesh(mesh, "", summary, json);
        summary.line("Z", quantity.getItemDescription() + " in " + quantity.getUnitAbbreviation());
        json.addProperty("zType", quantity.getItemDescription());
        json.addProperty("zUnit", quantity.getUnitDescription());
        projection(mesh.getProjectionString(), summary);
    }

    static JsonObject projection(String text, Summary summary) {
        String name = text.isBlank() ? text : CoordinateSystem.of(text).toString();
        summary.line("Projection", name);
        JsonObject json = Summary.object(summary.json, "projection");
        json.addProperty("name", name);
        json.addProperty("text", text);
        return json;
    }

    /** What the numbers of an axis come to. */
    static void meaning(Geometry geometry, Summary summary, JsonObject json) {
        if (geometry instanceof SpectrumGeometry spectrum) {
            double[] frequencies = spectrum.frequencies();
            json.addProperty("frequencies", frequencies.length);
            json.addProperty("directions", spectrum.directions().length);
            summary.line(
                    "Spectrum",
                    frequencies.length + " frequencies"
                            + (frequencies.length == 0
                                    ? ""
                                    : " from " + Words.number(frequencies[0]) + " to "
                                            + Words.number(frequencies[frequencies.length - 1]) + " Hz")
                            + ", " + spectrum.directions().length + " directions");
        } else if (geometry instanceof GridGeometry grid) {
            grid.levels()
                    .ifPresent(levels -> summary.line(
                            "Levels",
                            Arrays.stream(levels)
                                    .mapToObj(Words::number)
                                    .collect(Collectors.joining(
                                            ", ", grid.hasUnevenLevels() ? "uneven, at z = " : "at z = ", " m"))));
            try {
                double x = grid.x(0);
                double y = grid.y(0);
                Summary.put(json, "firstX", x);
                Summary.put(json, "firstY", y);
                summary.line(
                        "First cell",
                        "centre at " + Words.number(x, DIGITS) + ", " + Words.number(y, DIGITS)
                                + (grid.hasPlaceholderOrigin() ? ", but the origin 0, 0 is a placeholder" : ""));
            } catch (IllegalArgumentException unsupported) {
                summary.line("First cell", "unknown: " + unsupported.getMessage());
            }
        }
    }

    private static void grid(IDfsDynamicItemInfo item, Summary summary, JsonObject json) {
        IDfsSpatialAxis axis = item.getSpatialAxis();
        double[] spacing = axis instanceof IDfsAxisEqD1 line
                ? new double[] {line.getDx()}
                : axis instanceof IDfsAxisEqD2 plane
                        ? new double[] {plane.getDx(), plane.getDy()}
                        : axis instanceof IDfsAxisEqD3 block
                                ? new double[] {block.getDx(), block.getDy(), block.getDz()}
                                : new double[0];
        json.addProperty("axis", Words.of(axis.getAxisType()));
        json.addProperty("unit", axis.getAxisUnit().getDescription());
        List<String> sizes = new ArrayList<>();
        for (int i = 0; i < Math.min(3, axis.getDimension()); i++) {
            sizes.add(Integer.toString(axis.sizeOfDimension(i + 1)));
            json.addProperty("n" + "xyz".charAt(i), axis.sizeOfDimension(i + 1));
            Summary.put(json, "d" + "xyz".charAt(i), i < spacing.length ? spacing[i] : Double.NaN);
        }
        String apart = spacing.length == 0
                ? "unevenly spaced"
                : Arrays.stream(spacing)
                        .mapToObj(Words::number)
                        .collect(Collectors.joining(
                                " x ", "spacing ", " " + axis.getAxisUnit().getAbbreviation()));
        String stored = item.getUsedElementCount() < item.getElementCount()
                ? ", compressed to " + item.getUsedElementCount()
                : "";
        summary.line(
                "Geometry",
                sizes.isEmpty() ? "one value for each item" : String.join(" x ", sizes) + " values, " + apart + stored);
    }

    private static void dfsu(DfsuFile file, Summary summary, JsonObject json) {
        String kind = Words.of(file.getDfsuFileType()).replace("dfsu ", "").replaceAll("(\\d)d", "$1D");
        json.addProperty("meshType", kind);
        json.addProperty("layers", file.getNumberOfLayers());
        json.addProperty("sigmaLayers", file.getNumberOfSigmaLayers());
        json.addProperty("frequencies", file.getNumberOfFrequencies());
        json.addProperty("directions", file.getNumberOfDirections());
        String more = file.isLayered()
                ? ", " + Words.count(file.getNumberOfLayers(), "layer") + " (" + file.getNumberOfSigmaLayers()
                        + " sigma)"
                : file.getDfsuFileType().isSpectral()
                        ? ", " + file.getNumberOfFrequencies() + " frequencies, " + file.getNumberOfDirections()
                                + " directions"
                        : "";
        mesh(file, ", " + kind + more, summary, json);
    }

    private static void mesh(IFlexibleMesh mesh, String more, Summary summary, JsonObject json) {
        json.addProperty("nodes", mesh.getNumberOfNodes());
        json.addProperty("elements", mesh.getNumberOfElements());
        summary.line(
                "Geometry",
                Words.count(mesh.getNumberOfElements(), "element") + ", " + Words.count(mesh.getNumberOfNodes(), "node")
                        + more);
        summary.line(
                "Extent",
                range("x", Arrays.stream(mesh.getX()), DIGITS, json) + ", "
                        + range("y", Arrays.stream(mesh.getY()), DIGITS, json) + ", "
                        + range("z", IntStream.range(0, mesh.getNumberOfNodes()).mapToDouble(mesh::getZ), 6, json));
    }

    private static String range(String name, DoubleStream values, int digits, JsonObject json) {
        DoubleSummaryStatistics range = values.summaryStatistics();
        Summary.put(json, name + "Min", range.getMin());
        Summary.put(json, name + "Max", range.getMax());
        return name + " " + Words.number(range.getMin(), digits) + " to " + Words.number(range.getMax(), digits);
    }
}
