package io.dfs4j.dfs.convert;

import io.dfs4j.dfs.model.IDfsDataConverter;
import io.dfs4j.dfs.model.IDfsParameters;
import io.dfs4j.eum.EumQuantity;
import io.dfs4j.eum.EumUnit;
import io.dfs4j.eum.UbgSettings;

/**
 * Shows float and double items, and all axes, in their {@linkplain #getBaseUnit base unit}, and reports that unit.
 * Values that are written are taken to be in it. Whole-number items keep their values and their unit.
 */
public final class DfsConvertToBaseUnit extends UnitsConverter {
    /** A converter that can serve any number of files at once. */
    public DfsConvertToBaseUnit() {
        this(UbgSettings.metric());
    }

    private DfsConvertToBaseUnit(UbgSettings ubg) {
        super(ubg);
    }

    /** {@return the same as {@link EumUnit#getBaseUnit}: often not SI, for which there is {@link DfsConvertToSiUnit}} */
    public static EumUnit getBaseUnit(EumUnit unit) {
        return unit.getBaseUnit();
    }

    @Override
    public IDfsDataConverter forOpening(IDfsParameters parameters) {
        return new DfsConvertToBaseUnit(parameters.getUbgSettings());
    }

    @Override
    EumUnit target(EumQuantity stored) {
        return getBaseUnit(stored.getUnit());
    }
}
