package io.dfs4j.dfs.convert;

import io.dfs4j.dfs.internal.convert.UnitChoice;
import io.dfs4j.dfs.model.IDfsDataConverter;
import io.dfs4j.dfs.model.IDfsParameters;
import io.dfs4j.eum.EumQuantity;
import io.dfs4j.eum.EumUnit;
import io.dfs4j.eum.UbgSettings;

/**
 * Shows float and double items, and all axes, in the units of {@link IDfsParameters#getUbgSettings}. Unlike
 * {@link IDfsParameters#setUbgConversion}, it also reports those units. A unit that does not convert to that of the
 * settings stays, and so do whole-number items.
 */
public final class DfsConvertToUbg extends UnitsConverter {
    /** A converter that can serve any number of files at once. Used apart from parameters, it gives metric units. */
    public DfsConvertToUbg() {
        this(UbgSettings.metric());
    }

    private DfsConvertToUbg(UbgSettings ubg) {
        super(ubg);
    }

    @Override
    public IDfsDataConverter forOpening(IDfsParameters parameters) {
        return new DfsConvertToUbg(parameters.getUbgSettings());
    }

    @Override
    EumUnit target(EumQuantity stored) {
        return UnitChoice.ubgUnit(stored, ubg);
    }
}
