package io.dfs4j.dfs.internal.codec;

import io.dfs4j.dfs.axis.DfsAxes;
import io.dfs4j.dfs.axis.IDfsSpatialAxis;
import io.dfs4j.dfs.axis.SpaceAxisType;
import io.dfs4j.dfs.internal.math.FloatRange;
import io.dfs4j.eum.EumUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Spatial axes as blocks. The first array holds the unit and the counts; the others place the axis. */
final class AxisCodec {
    /** By tag, from {@link BlockTag#AXIS}. EQ_D4 has none; it gets one here that is never read, for items in no file. */
    private static final List<SpaceAxisType> KINDS = List.of(
            SpaceAxisType.EQ_D4,
            SpaceAxisType.EQ_D0,
            SpaceAxisType.EQ_D1,
            SpaceAxisType.NEQ_D1,
            SpaceAxisType.UNDEFINED,
            SpaceAxisType.EQ_D2,
            SpaceAxisType.NEQ_D2,
            SpaceAxisType.UNDEFINED,
            SpaceAxisType.EQ_D3,
            SpaceAxisType.NEQ_D3,
            SpaceAxisType.UNDEFINED,
            SpaceAxisType.CURVE_LINEAR_D2,
            SpaceAxisType.CURVE_LINEAR_D3);

    private static final int[] DIMENSIONS = {4, 0, 1, 1, 0, 2, 2, 0, 3, 3, 0, 2, 3};

    private AxisCodec() {}

    static boolean isAxis(int tag) {
        return tag > BlockTag.AXIS
                && tag < BlockTag.AXIS + KINDS.size()
                && KINDS.get(tag - BlockTag.AXIS) != SpaceAxisType.UNDEFINED;
    }

    static int[] counts(Block block) {
        return Arrays.copyOfRange(block.ints(0), 1, 1 + DIMENSIONS[block.tag - BlockTag.AXIS]);
    }

    private static boolean isEquidistant(SpaceAxisType kind) {
        return kind == SpaceAxisType.EQ_D0
                || kind == SpaceAxisType.EQ_D1
                || kind == SpaceAxisType.EQ_D2
                || kind == SpaceAxisType.EQ_D3
                || kind == SpaceAxisType.EQ_D4;
    }

    /** The number of values of an axis that was just read, after checking that it will decode. */
    static int checkedSize(Block block, ByteSource file) {
        int[] counts = counts(block);
        long size = 1;
        for (int count : counts) {
            size *= count;
            if (count < 0 || size > DfsLimits.ARRAY_LENGTH) {
                throw file.error(
                        block.offset,
                        "an axis has the size " + Arrays.toString(counts) + ", but a record holds" + " from 0 to "
                                + DfsLimits.ARRAY_LENGTH + " values");
            }
        }
        if (!isEquidistant(KINDS.get(block.tag - BlockTag.AXIS))) {
            try {
                decode(block);
            } catch (IllegalArgumentException e) {
                throw file.error(block.offset, String.valueOf(e.getMessage()));
            }
        }
        return (int) size;
    }

    static IDfsSpatialAxis decode(Block block) {
        SpaceAxisType kind = KINDS.get(block.tag - BlockTag.AXIS);
        int[] counts = counts(block);
        double[][] numbers = new double[counts.length][];
        for (int d = 0; d < counts.length; d++) {
            numbers[d] = isEquidistant(kind)
                    ? new double[] {block.floats(1)[d], block.floats(1)[counts.length + d]}
                    : block.type(1 + d).toDoubles(block.array(1 + d));
        }
        return DfsAxes.spatial(kind, EumUnit.of(block.ints(0)[0]), counts, numbers);
    }

    /** Why an axis does not fit the floats that store it, or null. What is no number to begin with stays as it is. */
    static @Nullable String floatProblem(IDfsSpatialAxis axis) {
        if (!isEquidistant(axis.getAxisType())) {
            return null;
        }
        for (double[] originAndSpacing : DfsAxes.numbers(axis)) {
            for (int i = 0; i < 2; i++) {
                double value = originAndSpacing[i];
                boolean vanishes = i == 1 && value != 0 && (float) value == 0;
                if (vanishes || FloatRange.overflows(value)) {
                    return "the spatial axis has the " + (i == 0 ? "origin " : "spacing ") + value
                            + ", which would be stored as the float " + (float) value;
                }
            }
        }
        return null;
    }

    static Block encode(IDfsSpatialAxis axis) {
        SpaceAxisType kind = axis.getAxisType();

        int dimension = axis.getDimension();
        int[] head = new int[1 + dimension];
        Arrays.setAll(head, i -> i == 0 ? 0 : axis.sizeOfDimension(i));
        List<Object> arrays = new ArrayList<>();
        arrays.add(head);
        if (kind == SpaceAxisType.NEQ_D1) {
            arrays.add(new float[3 * head[1]]);
        } else if (!isEquidistant(kind)) {
            arrays.addAll(Arrays.asList(DfsAxes.numbers(axis)));
        } else if (dimension > 0) {
            arrays.add(new float[2 * dimension]);
        }
        Block block = Block.of(BlockTag.AXIS + KINDS.indexOf(kind), arrays.toArray());
        update(block, axis);
        return block;
    }

    /** Stores the unit and the position of an axis of the block's own kind and size. */
    static void update(Block block, IDfsSpatialAxis axis) {
        block.ints(0)[0] = axis.getAxisUnit().getCode();
        double[][] numbers = DfsAxes.numbers(axis);
        boolean equidistant = isEquidistant(axis.getAxisType());
        for (int d = 0; d < numbers.length; d++) {
            int array = equidistant ? 1 : 1 + d;
            for (int i = 0; i < numbers[d].length; i++) {
                block.type(array)
                        .setDouble(block.array(array), equidistant ? d + i * numbers.length : i, numbers[d][i]);
            }
        }
    }
}
