package io.dfs4j.dfs.dfs123;

import io.dfs4j.dfs.axis.IDfsSpatialAxis;
import io.dfs4j.dfs.axis.IDfsTemporalAxis;
import io.dfs4j.dfs.internal.codec.ItemHeader;
import io.dfs4j.dfs.internal.file.FileCreator;
import io.dfs4j.dfs.internal.header.FileSpec;
import io.dfs4j.dfs.internal.items.DetachedItems;
import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.dfs.model.IDfsDynamicItemInfo;
import io.dfs4j.dfs.model.IDfsItemInfo;
import io.dfs4j.dfs.model.IDfsProjection;
import io.dfs4j.dfs.model.UnitConversionType;
import io.dfs4j.eum.EumUnit;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The header of a dfs1, dfs2 or dfs3 so far. Its items get their axis last, since that may be set after them. */
final class GridSpec {
    String fileTitle = "";
    String applicationTitle = "";
    int applicationVersion;

    @Nullable
    Integer dataType;

    @Nullable
    IDfsProjection projection;

    @Nullable
    IDfsTemporalAxis temporalAxis;

    @Nullable
    IDfsSpatialAxis spatialAxis;

    int keyCount = -1;
    final Map<DfsSimpleType, Double> deleteValues = new EnumMap<>(DfsSimpleType.class);
    /** The choices that nobody asks for again, in the order in which they were made. */
    final List<Consumer<FileSpec>> choices = new ArrayList<>();

    private final List<IDfsDynamicItemInfo> items = new ArrayList<>();
    private @Nullable IDfsSpatialAxis convertedAxis;
    private EumUnit convertedAxisUnit = EumUnit.UNIT_UNDEFINED;

    void addItem(IDfsDynamicItemInfo item) {
        items.add(copyOn(DetachedItems.dummyAxis(1), item));
        if (convertedAxis == null && item.getAxisConversionType() != UnitConversionType.NO_CONVERSION) {
            convertedAxis = item.getSpatialAxis().clone();
            convertedAxisUnit = item.getAxisConversionUnit();
        }
    }

    private static IDfsDynamicItemInfo copyOn(IDfsSpatialAxis axis, IDfsDynamicItemInfo item) {
        IDfsDynamicItemInfo copy = DetachedItems.dynamicItem(
                item.getName(),
                item.getQuantity(),
                item.getDataType(),
                axis,
                item.getValueType(),
                item.getAssociatedStaticItemNumbers());
        copy.setReferenceCoordinates(
                item.getReferenceCoordinateX(), item.getReferenceCoordinateY(), item.getReferenceCoordinateZ());
        copy.setOrientation(item.getOrientationAlpha(), item.getOrientationPhi(), item.getOrientationTheta());
        if (item.getConversionType() != UnitConversionType.NO_CONVERSION) {
            // A UBG conversion is copied by its unit, since the settings stay with the other file.
            copy.setUnitConversion(UnitConversionType.FREE_CONVERSION, item.getConversionUnit());
        }
        return copy;
    }

    /** An axis that was read through a conversion has numbers in another unit than the one that it reports. */
    <I extends IDfsItemInfo> I withAxisConversion(I item) {
        if (convertedAxis != null && spatialAxis != null && spatialAxis.axisEquals(convertedAxis)) {
            item.setAxisUnitConversion(UnitConversionType.FREE_CONVERSION, convertedAxisUnit);
            item.getSpatialAxis().tryUpdate(spatialAxis);
        }
        return item;
    }

    List<String> ownProblems() {
        if (spatialAxis == null) {
            return List.of("The spatial axis is not set");
        }
        String problem = ItemHeader.sizeProblem(spatialAxis);
        return problem == null ? List.of() : List.of("The grid cannot be stored: " + problem);
    }

    FileCreator toCreator() {
        FileCreator creator = new FileCreator();
        FileSpec spec = creator.spec();
        spec.title = fileTitle;
        spec.application = applicationTitle;
        spec.applicationVersion = applicationVersion;
        spec.dataType = dataType;
        if (projection != null) {
            spec.setProjection(projection);
        }
        if (temporalAxis != null) {
            spec.setTimeAxis(temporalAxis);
        }
        deleteValues.forEach(spec::setDeleteValue);
        choices.forEach(choice -> choice.accept(spec));
        for (IDfsDynamicItemInfo item : items) {
            spec.addItem(
                    spatialAxis == null || !ownProblems().isEmpty()
                            ? item
                            : withAxisConversion(copyOn(spatialAxis, item)));
        }
        return creator;
    }
}
