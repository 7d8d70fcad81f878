package io.dfs4j.dfs.network;

import io.dfs4j.dfs.internal.network.Res1dItemTable;
import io.dfs4j.dfs.internal.network.StaticSequence;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads the parts of a res1d file in their order; the catchments and constant tables itself. */
final class Res1dReader {
    private static final int WHOLE_REACH = -1;

    private final StaticSequence in;
    private final NetworkParts parts = new NetworkParts();

    Res1dReader(StaticSequence in) {
        this.in = in;
    }

    NetworkParts read() {
        Res1dItemTable table = new Res1dItemTable(in);
        parts.format = "res1d";
        parts.version = table.version.replaceFirst("0$", "");
        parts.kind = ResultKind.ofDataType(in.file().getFileInfo().getDataType());
        parts.simulationEnd = table.simulationEnd;
        Res1dNodes.read(in, parts);
        Res1dReaches.read(in, parts);
        if (in.has("NoCatchments")) {
            readCatchments(in.count("NoCatchments"));
        }
        if (!in.atEnd()) {
            readConstants(in.count("NoNetworkData"));
        }
        SeriesLocator locator = new SeriesLocator(in, parts);
        for (int i = 0; i < table.rows.size(); i++) {
            locator.add(in.file().getItemInfo().get(i), table.rows.get(i));
        }
        return parts;
    }

    private void readCatchments(int count) {
        List<String> types = in.strings("CatchmentTypeNames", in.has("CatchmentTypeNames") ? -1 : 0);
        List<String> ids = in.strings("CatchmentIDs", count);
        List<String> names = in.has("CatchmentNames") ? in.strings("CatchmentNames", count) : ids;
        int[] typeOf = in.has("CatchmentTypeNumbers")
                ? in.ints("CatchmentTypeNumbers", count, -1, Math.max(types.size() - 1, 0))
                : new int[0];
        parts.areaUnit = in.unitOf("CatchmentAreas", parts.areaUnit);
        // Version 3.03 pads the areas to three times their number.
        double[] areas = in.reals("CatchmentAreas", count == 0 ? 0 : -1);
        if (areas.length < count) {
            throw in.error("it holds " + areas.length + " areas, where " + count + " are due");
        }
        byte[] centred = in.bytes("CatchmentHasCenterPoints", count);
        parts.coordinateUnit = in.unitOf("CatchmentCenters", parts.coordinateUnit);
        double[] centres = in.reals("CatchmentCenters", 3L * count);
        int[] corners = in.counts("CatchmentNoOfShapePoints", count);
        for (int i = 0; i < count; i++) {
            double[] xy = in.reals("CatchmentShapePoints" + i, 2L * corners[i]);
            List<MapPoint> outline = new ArrayList<>();
            for (int at = 0; at < xy.length; at += 2) {
                outline.add(new MapPoint(xy[at], xy[at + 1], Double.NaN));
            }
            parts.catchments.add(new Catchment(
                    ids.get(i),
                    names.get(i),
                    i < typeOf.length && typeOf[i] >= 0 && !types.isEmpty() ? types.get(typeOf[i]) : "",
                    areas[i],
                    centred[i] == 0 ? Double.NaN : centres[3 * i],
                    centred[i] == 0 ? Double.NaN : centres[3 * i + 1],
                    outline));
        }
    }

    private void readConstants(int count) {
        List<String> ids = in.strings("Ids", count);
        List<String> descriptions = in.strings("Descriptions", count);
        int[] interpolated = in.ints("CanInterpolate", count);
        int[] hasGlobal = in.ints("HasGlobalValue", count);
        for (int i = 0; i < count; i++) {
            double global = in.reals("GlobalValue", 1)[0];
            var quantity = in.quantity();
            int[] counts = in.counts("Counts", 2);
            List<ConstantTable.Stretch> stretches = readStretches(counts[0]);
            List<String> nodes = in.strings("NodeIds", counts[1]);
            double[] values = in.reals("NodeValues", counts[1]);
            Map<String, Double> byNode = new LinkedHashMap<>();
            for (int node = 0; node < values.length; node++) {
                byNode.put(nodes.get(node), values[node]);
            }
            parts.constants.add(new ConstantTable(
                    ids.get(i),
                    descriptions.get(i),
                    quantity,
                    interpolated[i] != 0,
                    hasGlobal[i] == 0 ? Double.NaN : global,
                    byNode,
                    stretches));
        }
    }

    private List<ConstantTable.Stretch> readStretches(int reaches) {
        List<String> names = in.strings("ReachIds", reaches);
        int[] counts = in.ints("NoValsInReach", reaches, WHOLE_REACH, Integer.MAX_VALUE);
        long total = 0;
        for (int count : counts) {
            total += Math.abs(count);
        }
        double[] from = in.reals("Chainages", total);
        double[] to = in.reals("ChainagesEnd", total);
        double[] values = in.reals("ReachValues", total);
        List<ConstantTable.Stretch> stretches = new ArrayList<>();
        for (int reach = 0; reach < reaches; reach++) {
            boolean whole = counts[reach] == WHOLE_REACH;
            for (int left = Math.abs(counts[reach]); left > 0; left--) {
                int at = stretches.size();
                // A value at one chainage has the lowest double as its end.
                double end = to[at] == -Double.MAX_VALUE ? from[at] : to[at];
                stretches.add(new ConstantTable.Stretch(
                        names.get(reach), whole ? Double.NaN : from[at], whole ? Double.NaN : end, values[at]));
            }
        }
        return stretches;
    }
}
