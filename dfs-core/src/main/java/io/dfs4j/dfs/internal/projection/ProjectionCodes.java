package io.dfs4j.dfs.internal.projection;

import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.dfs.spi.ProjectionProvider;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.regex.Pattern;

/** Keeps EPSG codes out of files, since MIKE reads only WKT and its own short names. */
public final class ProjectionCodes {
    private static final Pattern CODE = Pattern.compile("(?is)\\s*+(EPSG\\s*+:|urn:|https?:|OGC:|CRS:?84).*");

    private ProjectionCodes() {}

    public static Optional<ProjectionProvider> provider() {
        return ServiceLoader.load(ProjectionProvider.class, ProjectionProvider.class.getClassLoader())
                .findFirst();
    }

    /** WKT for a code such as {@code EPSG:25832}, and any other string unchanged. */
    public static String expand(String projection) {
        if (!CODE.matcher(projection).matches()) {
            return projection;
        }
        return provider()
                .orElseThrow(() -> new DfsException("The projection " + projection
                        + " needs the artifact io.dfs4j:dfs-projections on the class or module path"))
                .expandCode(projection);
    }
}
