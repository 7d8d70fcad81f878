package io.dfs4j.dfs.model;

import io.dfs4j.eum.UbgSettings;
import java.nio.charset.Charset;
import java.util.List;

/**
 * Choices for opening a file. {@link DfsParameters} starts with the defaults. They are read
 * while a file is opened, so a later change does not affect it.
 */
public interface IDfsParameters {
    /** {@return whether every item and axis starts with a UBG conversion; off by default} */
    boolean isUbgConversion();

    /** {@return the same as {@link #isUbgConversion}, under the name that code ported from .NET has} */
    default boolean getUbgConversion() {
        return isUbgConversion();
    }

    /** Converts all values and axes to the units of the UBG settings, while items report their stored units. */
    void setUbgConversion(boolean ubgConversion);

    /** {@return the units that a UBG conversion gives; DHI's metric defaults unless set} */
    UbgSettings getUbgSettings();

    /** Chooses the units of every UBG conversion in the file. */
    void setUbgSettings(UbgSettings ubgSettings);

    /** {@return whether times count from the first step; off by default} */
    boolean isModifyTimes();

    /** {@return the same as {@link #isModifyTimes}, under the name that code ported from .NET has} */
    default boolean getModifyTimes() {
        return isModifyTimes();
    }

    /**
     * Makes the first step lie at time 0. A calendar axis then has its offset added to its start date, less any
     * fraction of a second, and reports an offset of 0. An equidistant relative axis is not changed.
     */
    void setModifyTimes(boolean modifyTimes);

    /** {@return the charset of the header's text; Windows-1252 unless set} */
    Charset getCharset();

    /** Names the code page of the computer that wrote the file, which the file itself does not record. */
    void setCharset(Charset charset);

    /** {@return whether the steps on disk count, rather than the header's number; off by default} */
    boolean isUseStepsOnDisk();

    /**
     * Opens a file that was cut off, or whose header lags behind, with the whole steps that it really has. In edit and
     * append mode the header is then corrected, and an incomplete step at the end is removed.
     */
    void setUseStepsOnDisk(boolean useStepsOnDisk);

    /** {@return whether a classic MIKE 21 result gets derived items; off by default} */
    boolean isEnablePlugin();

    /** {@return the same as {@link #isEnablePlugin}, under the name that code ported from .NET has} */
    default boolean getEnablePlugin() {
        return isEnablePlugin();
    }

    /**
     * Adds surface elevation, U and V velocity and current speed after the items of a MIKE 21 result that has depth H,
     * fluxes P and Q, and its bathymetry as the first static item. They are computed when read. Other files, and files
     * that are opened to edit or append, get no item.
     */
    void setEnablePlugin(boolean enablePlugin);

    /**
     * {@return the list to add converters to; empty by default} A read passes through the unit conversion, the plugin,
     * and then the converters from first to last. A write goes the other way.
     */
    List<IDfsDataConverter> getConverters();
}
