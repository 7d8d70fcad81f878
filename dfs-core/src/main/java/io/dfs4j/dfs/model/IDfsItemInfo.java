package io.dfs4j.dfs.model;

import io.dfs4j.dfs.axis.IDfsSpatialAxis;
import io.dfs4j.eum.EumUnit;

/** An item with its place in space. Reference coordinates and angles that were never set are -1e-35. */
public interface IDfsItemInfo extends IDfsSimpleItemInfo {
    /** {@return the item's own axis} Editing it edits the item, until an axis unit conversion is set. */
    IDfsSpatialAxis getSpatialAxis();

    /** {@return the x of the item's origin, in user coordinates} A unit conversion of the axis does not apply. */
    float getReferenceCoordinateX();

    /** {@return the y of the item's origin, in user coordinates} */
    float getReferenceCoordinateY();

    /** {@return the z of the item's origin, in user coordinates} */
    float getReferenceCoordinateZ();

    /** Places the item's origin. Few tools but those for time series look at it. */
    void setReferenceCoordinates(float x, float y, float z);

    /** {@return the counter-clockwise turn of the item's axis in the x-y plane} */
    float getOrientationAlpha();

    /** {@return the counter-clockwise turn of the item's axis in the x-z plane} */
    float getOrientationPhi();

    /** {@return the counter-clockwise turn of the item's axis in the y-z plane} */
    float getOrientationTheta();

    /** Turns the item's axis in the x-y, x-z and y-z planes. */
    void setOrientation(float alpha, float phi, float theta);

    /** {@return how the axis' numbers are converted between the file and the caller} */
    UnitConversionType getAxisConversionType();

    /** {@return the unit in which the caller sees the axis, or the undefined unit if there is no conversion} */
    EumUnit getAxisConversionUnit();

    /**
     * Converts the axis' numbers from now on, but not the unit that it reports. Get the axis anew after this call: the
     * one from before is no longer the item's.
     *
     * @param conversionUnit the unit for a free conversion; not used by the other kinds
     * @throws IllegalArgumentException if the axis' unit does not convert to that one
     */
    void setAxisUnitConversion(UnitConversionType conversionType, EumUnit conversionUnit);

    /** {@return the number of values that are stored, which is below the element count in a compressed file} */
    int getUsedElementCount();
}
