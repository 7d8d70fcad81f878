package io.dfs4j.formats.internal.vector;

import io.dfs4j.formats.internal.gis.GisProjection;
import java.util.List;
import java.util.Optional;

/** All features of a file, and the projection that it or the user names. */
public record FeatureFile(List<Feature> features, Optional<GisProjection> projection) {}
