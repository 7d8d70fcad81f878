package io.dfs4j.cli.info;

import com.google.gson.JsonObject;
import io.dfs4j.cli.common.FileKind;
import io.dfs4j.cli.common.Words;
import io.dfs4j.dfs.axis.IDfsAxisEqD1;
import io.dfs4j.dfs.axis.IDfsAxisEqD2;
import io.dfs4j.dfs.axis.IDfsAxisEqD3;
import io.dfs4j.dfs.axis.IDfsSpatialAxis;
import io.dfs4j.dfs.dfsu.DfsuFile;
import io.dfs4j.dfs.dfsu.IFlexibleMesh;
import io.dfs4j.dfs.dfsu.MeshFile;
import io.dfs4j.dfs.model.IDfsDynamicItemInfo;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.dfs.model.IDfsProjection;
import io.dfs4j.dfs.model.ProjectionType;
import io.dfs4j.eum.EumQuantity;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Where the values of a file lie: its grid or mesh, and its projection. */
final class GeometryFacts {
    private static final Pattern WKT_NAME = Pattern.compile("\\s*\\w+\\[\\s*\"([^\"]*)\"");
    private static final int DIGITS = 9;

    private GeometryFacts() {}

    static void describe(IDfsFile file, Summary summary) {
        JsonObject json = Summary.object(summary.json, "geometry");
        boolean dfsu = FileKind.isDfsu(file);
        if (dfsu) {
            dfsu(new DfsuFile(file), summary, json);
        } else if (FileKind.hasOneAxis(file)) {
            grid(file.getItemInfo().get(0), summary, json);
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
        if (!dfsu && !FileKind.extensionOf(file).equals("dfs0")) {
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

    private static JsonObject projection(String text, Summary summary) {
        Matcher wkt = WKT_NAME.matcher(text);
        String name = wkt.lookingAt() ? wkt.group(1) : text;
        summary.line("Projection", name);
        JsonObject json = Summary.object(summary.json, "projection");
        json.addProperty("name", name);
        json.addProperty("text", text);
        return json;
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
