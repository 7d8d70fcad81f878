package io.dfs4j.dfs.convert;

import io.dfs4j.dfs.model.IDfsDataConverter;
import io.dfs4j.dfs.model.IDfsParameters;
import io.dfs4j.eum.EumQuantity;
import io.dfs4j.eum.EumUnit;
import io.dfs4j.eum.UbgSettings;

/**
 * As {@link DfsConvertToBaseUnit}, but to the {@linkplain EumUnit#getSiUnit() SI unit}: kg/m² where that gives lb/ft²,
 * and kelvin for temperatures. A unit for which EUM has no SI unit stays, and is reported as it is.
 */
public final class DfsConvertToSiUnit extends UnitsConverter {
    /** One converter may be added to the parameters of many files. */
    public DfsConvertToSiUnit() {
        this(UbgSettings.metric());
    }

    private DfsConvertToSiUnit(UbgSettings ubg) {
        super(ubg);
    }

    @Override
    EumUnit target(EumQuantity stored) {
        return stored.getUnit().getSiUnit().orElse(stored.getUnit());
    }

    @Override
    public IDfsDataConverter forOpening(IDfsParameters parameters) {
        return new DfsConvertToSiUnit(parameters.getUbgSettings());
    }
}
