package io.dfs4j.dfs.model;

import io.dfs4j.dfs.axis.IDfsSpatialAxis;
import io.dfs4j.eum.EumQuantity;
import io.dfs4j.eum.EumUnit;
import java.util.Objects;

/** An item that passes every call on to another. A converter overrides what it changes. */
public abstract class DfsItemDecoratorBase implements IDfsItemInfo {
    private final IDfsItemInfo item;

    /** Wraps an item, with no copy. */
    protected DfsItemDecoratorBase(IDfsItemInfo item) {
        this.item = Objects.requireNonNull(item, "item");
    }

    @Override
    public int getItemNumber() {
        return item.getItemNumber();
    }

    @Override
    public String getName() {
        return item.getName();
    }

    @Override
    public void setName(String name) {
        item.setName(name);
    }

    @Override
    public EumQuantity getQuantity() {
        return item.getQuantity();
    }

    @Override
    public void setQuantity(EumQuantity quantity) {
        item.setQuantity(quantity);
    }

    @Override
    public DfsSimpleType getDataType() {
        return item.getDataType();
    }

    @Override
    public int getElementCount() {
        return item.getElementCount();
    }

    @Override
    public UnitConversionType getConversionType() {
        return item.getConversionType();
    }

    @Override
    public EumUnit getConversionUnit() {
        return item.getConversionUnit();
    }

    @Override
    public void setUnitConversion(UnitConversionType conversionType, EumUnit conversionUnit) {
        item.setUnitConversion(conversionType, conversionUnit);
    }

    @Override
    public IDfsSpatialAxis getSpatialAxis() {
        return item.getSpatialAxis();
    }

    @Override
    public float getReferenceCoordinateX() {
        return item.getReferenceCoordinateX();
    }

    @Override
    public float getReferenceCoordinateY() {
        return item.getReferenceCoordinateY();
    }

    @Override
    public float getReferenceCoordinateZ() {
        return item.getReferenceCoordinateZ();
    }

    @Override
    public void setReferenceCoordinates(float x, float y, float z) {
        item.setReferenceCoordinates(x, y, z);
    }

    @Override
    public float getOrientationAlpha() {
        return item.getOrientationAlpha();
    }

    @Override
    public float getOrientationPhi() {
        return item.getOrientationPhi();
    }

    @Override
    public float getOrientationTheta() {
        return item.getOrientationTheta();
    }

    @Override
    public void setOrientation(float alpha, float phi, float theta) {
        item.setOrientation(alpha, phi, theta);
    }

    @Override
    public UnitConversionType getAxisConversionType() {
        return item.getAxisConversionType();
    }

    @Override
    public EumUnit getAxisConversionUnit() {
        return item.getAxisConversionUnit();
    }

    @Override
    public void setAxisUnitConversion(UnitConversionType conversionType, EumUnit conversionUnit) {
        item.setAxisUnitConversion(conversionType, conversionUnit);
    }

    @Override
    public int getUsedElementCount() {
        return item.getUsedElementCount();
    }
}
