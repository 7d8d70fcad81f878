package io.dfs4j.dfs.network;

import io.dfs4j.dfs.axis.IDfsAxisNeqD1;
import io.dfs4j.dfs.axis.IDfsCoordinate;
import io.dfs4j.dfs.internal.network.NetworkText;
import io.dfs4j.dfs.internal.network.Res1dItemTable;
import io.dfs4j.dfs.internal.network.StaticSequence;
import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.dfs.model.IDfsDynamicItemInfo;
import io.dfs4j.dfs.network.NetworkLocation.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** Says where each value of each dynamic item lies. Items that share a place share its location object. */
final class SeriesLocator {
    private static final double NONE = Double.NaN;
    private static final NetworkLocation EVERYWHERE =
            new NetworkLocation(Kind.GLOBAL, "", -1, -1, NONE, "", NONE, NONE);

    private final StaticSequence in;
    private final NetworkParts parts;
    private final List<NetworkLocation> nodes = new ArrayList<>();
    private final List<NetworkLocation> catchments = new ArrayList<>();
    private final List<List<NetworkLocation>> reaches = new ArrayList<>();

    SeriesLocator(StaticSequence in, NetworkParts parts) {
        this.in = in;
        this.parts = parts;
        for (Node node : parts.nodes) {
            nodes.add(new NetworkLocation(Kind.NODE, node.id(), nodes.size(), -1, NONE, "", node.x(), node.y()));
        }
        for (Catchment area : parts.catchments) {
            catchments.add(new NetworkLocation(
                    Kind.CATCHMENT, area.id(), catchments.size(), -1, NONE, "", area.x(), area.y()));
        }
        for (Reach reach : parts.reaches) {
            List<NetworkLocation> points = new ArrayList<>(reach.gridPoints().size());
            for (GridPoint at : reach.gridPoints()) {
                points.add(new NetworkLocation(
                        Kind.REACH, reach.name(), reaches.size(), points.size(), at.chainage(), "", at.x(), at.y()));
            }
            reaches.add(points);
        }
        parts.locations.addAll(nodes);
        reaches.forEach(parts.locations::addAll);
        parts.locations.addAll(catchments);
    }

    /** An item of a res1d file. */
    void add(IDfsDynamicItemInfo item, Res1dItemTable.Row row) {
        Placing placing = new Placing(item, row.place);
        switch (row.group) {
            case Res1dItemTable.NODE -> placing.onMembers(nodes, placing.members(row, nodes.size(), "node"));
            case Res1dItemTable.CATCHMENT ->
                placing.onMembers(catchments, placing.members(row, catchments.size(), "catchment"));
            case Res1dItemTable.REACH -> placing.onReaches(row);
            default -> placing.found.add(EVERYWHERE);
        }
        placing.finish(name(item), row.description);
    }

    /** An item of a res11 file, named like {@code Water Level, CALI 0.000-108080.000}. */
    void addBranchItem(IDfsDynamicItemInfo item) {
        Placing placing = new Placing(item, "the header");
        List<Integer> numbers = item.getAssociatedStaticItemNumbers();
        if (numbers.isEmpty() || numbers.get(0) < 1 || numbers.get(0) > reaches.size()) {
            throw placing.error("names " + (numbers.isEmpty() ? "no branch" : "branch " + numbers.get(0))
                    + ", but the branches are 1 to " + reaches.size());
        }
        int branch = numbers.get(0) - 1;
        placing.alongAxis(branch, "");
        String name = name(item);
        int cut = name.lastIndexOf(", " + parts.reaches.get(branch).name());
        cut = cut < 0 ? name.indexOf(", ") : cut;
        String id = cut < 0 ? name : name.substring(0, cut);
        placing.finish(id, id);
    }

    private String name(IDfsDynamicItemInfo item) {
        return NetworkText.fromHeader(item.getName(), in.file().getFileInfo().getCharset());
    }

    /** The locations of one item. */
    private final class Placing {
        final List<NetworkLocation> found = new ArrayList<>();
        private final IDfsDynamicItemInfo item;
        private final String place;

        Placing(IDfsDynamicItemInfo item, String place) {
            this.item = item;
            this.place = place;
        }

        DfsException error(String cause) {
            return in.error(place, "item " + item.getItemNumber() + " (\"" + name(item) + "\") " + cause);
        }

        int[] members(Res1dItemTable.Row row, int size, String kind) {
            int[] members = row.number != Res1dItemTable.SPANNING
                    ? new int[] {row.number}
                    : row.members.length > 0
                            ? row.members
                            : IntStream.range(0, size).toArray();
            for (int member : members) {
                if (member >= size) {
                    throw error("lies on " + kind + " " + member + ", counted from 0, but there are " + size);
                }
            }
            return members;
        }

        void onMembers(List<NetworkLocation> all, int[] members) {
            Arrays.stream(members).mapToObj(all::get).forEach(found::add);
        }

        void onReaches(Res1dItemTable.Row row) {
            int[] members = members(row, reaches.size(), "reach");
            String structure = Objects.requireNonNullElse(row.id, "");
            if (row.number != Res1dItemTable.SPANNING) {
                alongAxis(members[0], structure);
                return;
            }
            if (row.counts.length != members.length) {
                throw error("has counts for " + row.counts.length + " reaches, but there are " + members.length);
            }
            for (int i = 0; i < members.length; i++) {
                int from = found.size();
                along(members[i], Arrays.copyOfRange(row.chainages, from, from + row.counts[i]), structure);
            }
        }

        void alongAxis(int reach, String structure) {
            if (!(item.getSpatialAxis() instanceof IDfsAxisNeqD1 axis)) {
                throw error(
                        "has no axis of chainages, but " + item.getSpatialAxis().getAxisType());
            }
            along(
                    reach,
                    Arrays.stream(axis.getCoordinates())
                            .mapToDouble(IDfsCoordinate::getX)
                            .toArray(),
                    structure);
        }

        /** Chainages are stored as floats, so each takes the nearest point after the one before. */
        private void along(int reach, double[] chainages, String structure) {
            List<NetworkLocation> points = reaches.get(reach);
            int next = 0;
            for (double chainage : chainages) {
                while (next + 1 < points.size()
                        && gap(points.get(next), chainage) > 0
                        && gap(points.get(next + 1), chainage) <= gap(points.get(next), chainage)) {
                    next++;
                }
                if (next == points.size() || !isOn(points, next, chainage)) {
                    throw error("has a value at chainage " + (float) chainage + " of reach \""
                            + parts.reaches.get(reach).name() + "\", where no grid point is left for it");
                }
                NetworkLocation at = points.get(next++);
                found.add(
                        structure.isEmpty()
                                ? at
                                : new NetworkLocation(
                                        Kind.STRUCTURE,
                                        at.id(),
                                        reach,
                                        at.gridPoint(),
                                        at.chainage(),
                                        structure,
                                        at.x(),
                                        at.y()));
            }
        }

        void finish(String id, String description) {
            if (found.size() != item.getElementCount()) {
                throw error("has " + item.getElementCount() + " values, but " + found.size() + " places for them");
            }
            parts.items.add(new NetworkParts.StoredItem(id, description, found));
        }
    }

    private static double gap(NetworkLocation point, double chainage) {
        return Math.abs((float) point.chainage() - (double) (float) chainage);
    }

    /** Every known file matches exactly. A near miss is taken too, if it cannot be meant for another point. */
    private static boolean isOn(List<NetworkLocation> points, int index, double chainage) {
        NetworkLocation point = points.get(index);
        double before = index > 0 ? gap(points.get(index - 1), point.chainage()) : Double.POSITIVE_INFINITY;
        double after =
                index + 1 < points.size() ? gap(points.get(index + 1), point.chainage()) : Double.POSITIVE_INFINITY;
        return gap(point, chainage) <= Math.min(before, after) / 2;
    }
}
