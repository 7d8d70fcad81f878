package io.dfs4j.cli;

import io.dfs4j.cli.common.FileKind;
import io.dfs4j.cli.common.Layer;
import io.dfs4j.cli.common.UserError;
import io.dfs4j.cli.gis.GridLayer;
import io.dfs4j.dfs.axis.IDfsAxisEqD2;
import io.dfs4j.dfs.axis.IDfsSpatialAxis;
import io.dfs4j.dfs.dfsu.DfsuFile;
import io.dfs4j.dfs.dfsu.DfsuLayers;
import io.dfs4j.dfs.dfsu.DfsuValueLocation;
import io.dfs4j.dfs.dfsu.ElementLocator;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.dfs.ops.Location;
import io.dfs4j.eum.EumUnit;
import io.dfs4j.eum.UnitConverter;
import io.dfs4j.projections.Dfs2Grid;
import io.dfs4j.projections.MapProjection;
import io.dfs4j.projections.ProjPoint;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Stack;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.IParameterConsumer;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** A mixin for {@code --point}, {@code --lonlat} and {@code --layer}, which finds the cell or element of each point. */
final class Points {
    static final String NUMBER = "[-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?";
    private static final Pattern POINT = Pattern.compile("\\s*(" + NUMBER + ")\\s*,\\s*(" + NUMBER + ")\\s*");

    record Point(String name, double x, double y) {}

    @Option(
            names = "--point",
            required = true,
            arity = "1..*",
            paramLabel = "X,Y",
            parameterConsumer = Parser.class,
            description = "Points in the file's map coordinates. Each gives the cell or element that holds it.")
    List<Point> points = new ArrayList<>();

    @Option(names = "--lonlat", description = "The points are longitude,latitude in degrees, on the file's datum.")
    boolean lonLat;

    @Mixin
    Layer layer = new Layer();

    /** Takes points for as long as they come, so that file names may follow them. */
    static final class Parser implements IParameterConsumer {
        @Override
        @SuppressWarnings("JdkObsolete")
        public void consumeParameters(Stack<String> args, ArgSpec option, CommandSpec command) {
            List<Point> points = option.getValue();
            int before = points.size();
            Matcher next = POINT.matcher("");
            while (!args.isEmpty() && next.reset(args.peek()).matches()) {
                args.pop();
                points.add(new Point(
                        next.group(1) + "," + next.group(2),
                        Double.parseDouble(next.group(1)),
                        Double.parseDouble(next.group(2))));
            }
            if (points.size() == before) {
                throw new ParameterException(
                        command.commandLine(),
                        "--point takes X,Y, such as 12.5,55.7"
                                + (args.isEmpty() ? "" : ", but got '" + args.peek() + "'"));
            }
        }
    }

    List<Location> locate(IDfsFile file) {
        String name = file.getFileInfo().getFileName();
        try {
            Function<Point, OptionalInt> finder = FileKind.isDfsu(file) ? inMesh(new DfsuFile(file)) : inGrid(file);
            return points.stream()
                    .map(point ->
                            new Location(point.name(), finder.apply(point).orElseThrow(() -> outside(name, point))))
                    .toList();
        } catch (IllegalArgumentException e) {
            String reason = String.valueOf(e.getMessage());
            throw new UserError(reason.startsWith(name) ? reason : name + ": " + reason, e);
        }
    }

    private UserError outside(String file, Point point) {
        return new UserError(file + ": the point " + point.name() + " is outside the grid or mesh"
                + (lonLat ? "" : "; for longitude and latitude give --lonlat"));
    }

    private Function<Point, OptionalInt> inMesh(DfsuFile file) {
        int items = file.getItemInfo().size();
        if (file.getDfsuFileType().isSpectral() || file.getValueLocation(items) != DfsuValueLocation.ELEMENTS) {
            throw new IllegalArgumentException("it does not have one value for each element, which extract needs");
        }
        ElementLocator locator = ElementLocator.of(file);
        String name = file.getFileInfo().getFileName();
        if (!file.isLayered()) {
            layer.requireNone(name);
        }
        DfsuLayers layers = layer.isGiven() ? DfsuLayers.of(file) : null;
        int wanted = layers == null ? 0 : layer.index(name, layers.getNumberOfLayers());
        if (lonLat && !file.isGeographical() && MapProjection.isLocal(file.getProjectionString())) {
            throw new IllegalArgumentException("its coordinates are local, so leave out --lonlat");
        }
        MapProjection projection =
                lonLat && !file.isGeographical() ? new MapProjection(file.getProjectionString()) : null;
        double scale = projection == null ? 1 : new UnitConverter(EumUnit.METER, file.getXYUnit()).getFactor();
        return point -> {
            ProjPoint at = projection == null
                    ? new ProjPoint(point.x(), point.y())
                    : projection.geo2Proj(point.x(), point.y());
            OptionalInt top = locator.findElement(at.east() * scale, at.north() * scale);
            if (top.isEmpty() && file.isGeographical()) {
                // Meshes count longitudes from -180 or from 0.
                top = locator.findElement(at.east() + (at.east() < 0 ? 360 : -360), at.north());
            }
            if (layers == null || top.isEmpty()) {
                return top;
            }
            int column = layers.getColumn(top.getAsInt());
            OptionalInt element = layers.getElement(column, wanted + 1);
            if (element.isEmpty()) {
                throw new UserError(name + ": at the point " + point.name() + " the bed lies above layer " + wanted
                        + "; the lowest there is " + (layers.getLayer(layers.getElementsOfColumn(column)[0]) - 1));
            }
            return element;
        };
    }

    private Function<Point, OptionalInt> inGrid(IDfsFile file) {
        IDfsSpatialAxis axis = file.getItemInfo().get(0).getSpatialAxis();
        if (!GridLayer.isGrid(axis)
                || !file.getItemInfo().stream()
                        .allMatch(item -> item.getSpatialAxis().axisEquals(axis))) {
            throw new IllegalArgumentException("extract needs a dfs2, dfs3 or dfsu");
        }
        String name = file.getFileInfo().getFileName();
        if (axis instanceof IDfsAxisEqD2) {
            layer.requireNone(name);
        }
        int below = layer.index(name, axis.sizeOfDimension(3));
        Dfs2Grid grid = new Dfs2Grid(file.getFileInfo().getProjection(), axis);
        return point -> (lonLat ? grid.findCellGeo(point.x(), point.y()) : grid.findCellProj(point.x(), point.y()))
                .map(cell -> OptionalInt.of(cell.j() + grid.getXCount() * (cell.k() + grid.getYCount() * below)))
                .orElse(OptionalInt.empty());
    }
}
