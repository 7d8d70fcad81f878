package io.dfs4j.analysis.internal.regrid;

import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.data.Item;
import io.dfs4j.eum.EumItem;
import io.dfs4j.eum.EumUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Tells which items are the x and y components of one vector. */
final class VectorPairs {
    private static final Pattern SPEED = Pattern.compile("(?i)(?<![a-z])[uv](?=o?(?![a-z]))");
    private static final Pattern FLUX = Pattern.compile("(?i)(?<![a-z])[pq](?![a-z])");
    /** The greatest U and the greatest V are no vector. */
    private static final Pattern FIGURE = Pattern.compile("(?i)\\b(min|max|minimum|maximum|std|p[0-9.]+)\\b");

    /** What else tells the x component of a speed from the y component: ugrd10m, WindU, x_wind, eastward_wind. */
    private static final Map<String, String> OF_SPEEDS =
            Map.of("^u", "v", "u$", "v", "(?<![a-z])x(?![a-z])", "y", "east", "north", "zonal", "meridional");

    /** The same for any unit, as MIKE names stresses and transports. */
    private static final Map<String, String> OF_ANY = Map.of("(?<![a-z])x(?=[ _-]comp)", "y");

    private final List<Item> items;
    private final int[] partners;
    /** For each item 0 along x, 1 along y, or -1. */
    private final int[] axes;

    /** Each named pair has the x component first. */
    VectorPairs(Dataset source, List<List<String>> named) {
        items = source.items();
        partners = new int[items.size()];
        Arrays.fill(partners, -1);
        axes = items.stream().mapToInt(VectorPairs::axisOf).toArray();
        for (List<String> pair : named) {
            int x = items.indexOf(source.item(pair.get(0)));
            int y = items.indexOf(source.item(pair.get(1)));
            if (x == y || partners[x] >= 0 || partners[y] >= 0 || !haveOneUnit(x, y)) {
                throw new IllegalArgumentException("'" + pair.get(0) + "' and '" + pair.get(1)
                        + "' are no vector, which takes two items of one unit that are in no other");
            }
            join(x, y);
        }
        for (int x : single(0)) {
            Arrays.stream(single(1))
                    .filter(y -> stem(x).equals(stem(y)) && haveOneUnit(x, y))
                    .findFirst()
                    .ifPresent(y -> join(x, y));
        }
        joinByCounterparts();
        int[] x = single(0);
        int[] y = single(1);
        if (x.length == 1 && y.length == 1 && isOf(x[0], EumItem.U_VELOCITY) && isOf(y[0], EumItem.V_VELOCITY)) {
            if (haveOneUnit(x[0], y[0])) {
                join(x[0], y[0]);
            }
        }
    }

    private void joinByCounterparts() {
        List<String> names =
                items.stream().map(item -> item.name().toLowerCase(Locale.ROOT)).toList();
        for (int x = 0; x < items.size(); x++) {
            boolean speed = items.get(x).unit().isConvertibleTo(EumUnit.METER_PER_SEC);
            for (Map.Entry<String, String> swap : (speed ? OF_SPEEDS : OF_ANY).entrySet()) {
                String other = names.get(x).replaceFirst(swap.getKey(), swap.getValue());
                int y = other.equals(names.get(x)) || FIGURE.matcher(other).find() ? -1 : names.indexOf(other);
                if (y >= 0 && partners[x] < 0 && partners[y] < 0 && haveOneUnit(x, y)) {
                    join(x, y);
                }
            }
        }
    }

    private static int axisOf(Item item) {
        EumItem type = item.quantity().getItem();
        Matcher letter = letters(item).matcher(item.name());
        if ((type.equals(EumItem.FLOW_FLUX) || item.unit().isConvertibleTo(EumUnit.METER_PER_SEC)) && letter.find()) {
            return "uUpP".contains(letter.group()) ? 0 : 1;
        }
        return List.of(EumItem.U_VELOCITY, EumItem.V_VELOCITY).indexOf(type);
    }

    private static Pattern letters(Item item) {
        return item.quantity().getItem().equals(EumItem.FLOW_FLUX) ? FLUX : SPEED;
    }

    private String stem(int item) {
        return letters(items.get(item)).matcher(items.get(item).name()).replaceFirst("");
    }

    private boolean isOf(int item, EumItem type) {
        return items.get(item).quantity().getItem().equals(type);
    }

    private boolean haveOneUnit(int x, int y) {
        return items.get(x).unit().equals(items.get(y).unit());
    }

    private int[] single(int axis) {
        return IntStream.range(0, axes.length)
                .filter(i -> axes[i] == axis && partners[i] < 0)
                .filter(i -> !FIGURE.matcher(items.get(i).name()).find())
                .toArray();
    }

    private void join(int x, int y) {
        partners[x] = y;
        partners[y] = x;
        axes[x] = 0;
        axes[y] = 1;
    }

    boolean isComponent(int item) {
        return axes[item] >= 0;
    }

    boolean isAlongX(int item) {
        return axes[item] == 0;
    }

    /** The other component, or -1. */
    int partner(int item) {
        return partners[item];
    }
}
