package io.dfs4j.formats.internal.netcdf.source;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The options of a reader. */
public record NetcdfSettings(
        List<String> items,
        List<Map.Entry<String, String>> quantities,
        @Nullable String projection) {}
