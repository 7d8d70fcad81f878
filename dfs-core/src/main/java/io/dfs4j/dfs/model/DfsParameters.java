package io.dfs4j.dfs.model;

import io.dfs4j.dfs.internal.text.CodePages;
import io.dfs4j.eum.UbgSettings;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The choices for opening a file. */
public final class DfsParameters implements IDfsParameters {
    private boolean ubgConversion;
    private UbgSettings ubgSettings = UbgSettings.metric();
    private boolean modifyTimes;
    private Charset charset = CodePages.WINDOWS_1252;
    private boolean useStepsOnDisk;
    private boolean enablePlugin;
    private final List<IDfsDataConverter> converters = new ArrayList<>();

    /** Starts with the defaults: a file is read as it is stored. */
    public DfsParameters() {}

    @Override
    public boolean isUbgConversion() {
        return ubgConversion;
    }

    @Override
    public void setUbgConversion(boolean ubgConversion) {
        this.ubgConversion = ubgConversion;
    }

    @Override
    public UbgSettings getUbgSettings() {
        return ubgSettings;
    }

    @Override
    public void setUbgSettings(UbgSettings ubgSettings) {
        this.ubgSettings = Objects.requireNonNull(ubgSettings, "ubgSettings");
    }

    @Override
    public boolean isModifyTimes() {
        return modifyTimes;
    }

    @Override
    public void setModifyTimes(boolean modifyTimes) {
        this.modifyTimes = modifyTimes;
    }

    @Override
    public Charset getCharset() {
        return charset;
    }

    @Override
    public void setCharset(Charset charset) {
        this.charset = CodePages.require(charset);
    }

    @Override
    public boolean isUseStepsOnDisk() {
        return useStepsOnDisk;
    }

    @Override
    public void setUseStepsOnDisk(boolean useStepsOnDisk) {
        this.useStepsOnDisk = useStepsOnDisk;
    }

    @Override
    public boolean isEnablePlugin() {
        return enablePlugin;
    }

    @Override
    public void setEnablePlugin(boolean enablePlugin) {
        this.enablePlugin = enablePlugin;
    }

    @Override
    public List<IDfsDataConverter> getConverters() {
        return converters;
    }
}
