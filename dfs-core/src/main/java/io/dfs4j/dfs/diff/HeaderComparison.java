package io.dfs4j.dfs.diff;

import io.dfs4j.dfs.axis.DfsAxes;
import io.dfs4j.dfs.axis.IDfsEqCalendarAxis;
import io.dfs4j.dfs.axis.IDfsEqTimeAxis;
import io.dfs4j.dfs.axis.IDfsSpatialAxis;
import io.dfs4j.dfs.axis.IDfsTemporalAxis;
import io.dfs4j.dfs.model.EncodeKey;
import io.dfs4j.dfs.model.IDfsCustomBlock;
import io.dfs4j.dfs.model.IDfsFileInfo;
import io.dfs4j.dfs.model.IDfsItemInfo;
import io.dfs4j.dfs.model.IDfsProjection;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Collects a sentence for each way in which the parts of two headers differ. */
final class HeaderComparison {
    final List<String> found = new ArrayList<>();
    private final boolean ignoreCase;

    HeaderComparison(boolean ignoreCase) {
        this.ignoreCase = ignoreCase;
    }

    /** The same part of the reference and of the new file. */
    private final class Parts<T> {
        private final String owner;
        private final T was;
        private final T is;

        Parts(String owner, T was, T is) {
            this.owner = owner;
            this.was = was;
            this.is = is;
        }

        boolean same(String what, Function<T, Object> part) {
            return HeaderComparison.this.same(what + " of " + owner, part.apply(was), part.apply(is));
        }
    }

    boolean same(String what, Object was, Object is) {
        boolean same = (ignoreCase && was instanceof String a && is instanceof String b)
                ? a.equalsIgnoreCase(b)
                : Objects.deepEquals(plainZero(was), plainZero(is));
        if (!same) {
            found.add("The " + what
                    + (was.getClass().isArray() ? " differ" : " is " + is + ", but " + was + " in the reference"));
        }
        return same;
    }

    /** An angle or an offset of -0 is one of 0. */
    private static Object plainZero(Object value) {
        return value instanceof Double number ? (Object) (number + 0.0) : value;
    }

    void general(IDfsFileInfo was, IDfsFileInfo is) {
        Parts<IDfsFileInfo> files = new Parts<>("the file", was, is);
        files.same("title", IDfsFileInfo::getFileTitle);
        files.same("application", IDfsFileInfo::getApplicationTitle);
        files.same("application version", IDfsFileInfo::getApplicationVersion);
        files.same("data type", IDfsFileInfo::getDataType);
        files.same("float delete value", IDfsFileInfo::getDeleteValueFloat);
        files.same("double delete value", IDfsFileInfo::getDeleteValueDouble);
        files.same("byte delete value", IDfsFileInfo::getDeleteValueByte);
        files.same("int delete value", IDfsFileInfo::getDeleteValueInt);
        files.same("unsigned delete value", IDfsFileInfo::getDeleteValueUnsignedInt);
    }

    void times(IDfsTemporalAxis was, IDfsTemporalAxis is) {
        Parts<IDfsTemporalAxis> axes = new Parts<>("the temporal axis", was, is);
        axes.same("kind", IDfsTemporalAxis::getTimeAxisType);
        axes.same("number of steps", IDfsTemporalAxis::getNumberOfTimeSteps);
        axes.same("unit", IDfsTemporalAxis::getTimeUnit);
        axes.same("offset", IDfsTemporalAxis::getStartTimeOffset);
        axes.same("span", IDfsTemporalAxis::timeSpan);
        if (was.isCalendar() && is.isCalendar()) {
            axes.same("start", IDfsTemporalAxis::startTime);
        }
        if (was.isEquidistant() && is.isEquidistant()) {
            axes.same(
                    "step",
                    axis -> axis instanceof IDfsEqTimeAxis even
                            ? even.getTimeStep()
                            : ((IDfsEqCalendarAxis) axis).getTimeStep());
        }
    }

    void projection(IDfsProjection was, IDfsProjection is) {
        Parts<IDfsProjection> projections = new Parts<>("the projection", was, is);
        projections.same("text", IDfsProjection::getWKTString);
        projections.same("longitude", IDfsProjection::getLongitude);
        projections.same("latitude", IDfsProjection::getLatitude);
        projections.same("orientation", IDfsProjection::getOrientation);
    }

    void blocks(List<IDfsCustomBlock> was, List<IDfsCustomBlock> is) {
        same("number of custom blocks", was.size(), is.size());
        for (int i = 0; i < Math.min(was.size(), is.size()); i++) {
            Parts<IDfsCustomBlock> blocks = new Parts<>("custom block " + (i + 1), was.get(i), is.get(i));
            blocks.same("name", IDfsCustomBlock::getName);
            if (blocks.same("type", IDfsCustomBlock::getSimpleType)) {
                blocks.same("values", IDfsCustomBlock::getValues);
            }
        }
    }

    void compression(IDfsFileInfo was, IDfsFileInfo is) {
        Parts<IDfsFileInfo> files = new Parts<>("the file", was, is);
        if (files.same("compression", IDfsFileInfo::isFileCompressed)) {
            files.same("encoding keys", file -> keys(file.getEncodeKey()));
        }
    }

    private static int[][] keys(@Nullable EncodeKey key) {
        return key == null ? new int[0][] : new int[][] {key.xKey(), key.yKey(), key.zKey()};
    }

    static String name(IDfsItemInfo item, boolean isStatic) {
        return (isStatic ? "static item " : "item ") + item.getItemNumber();
    }

    void item(IDfsItemInfo was, IDfsItemInfo is, boolean isStatic) {
        Parts<IDfsItemInfo> items = new Parts<>(name(was, isStatic), was, is);
        items.same("name", IDfsItemInfo::getName);
        items.same("EUM type", item -> item.getQuantity().getItem());
        items.same("unit", item -> item.getQuantity().getUnit());
        items.same("data type", IDfsItemInfo::getDataType);
        items.same("number of values", IDfsItemInfo::getElementCount);
        axis(was, is, isStatic);
    }

    void axis(IDfsItemInfo was, IDfsItemInfo is, boolean isStatic) {
        Parts<IDfsSpatialAxis> axes =
                new Parts<>("the axis of " + name(was, isStatic), was.getSpatialAxis(), is.getSpatialAxis());
        if (axes.same("kind", IDfsSpatialAxis::getAxisType)
                && was.getSpatialAxis().getDimension() > 0) {
            axes.same("unit", IDfsSpatialAxis::getAxisUnit);
            axes.same(
                    "size", axis -> List.of(axis.sizeOfDimension(1), axis.sizeOfDimension(2), axis.sizeOfDimension(3)));
            axes.same("coordinates", DfsAxes::numbers);
        }
    }
}
