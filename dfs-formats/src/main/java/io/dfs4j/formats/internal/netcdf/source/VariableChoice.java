package io.dfs4j.formats.internal.netcdf.source;

import io.dfs4j.formats.internal.netcdf.MikeAttributes;
import io.dfs4j.formats.internal.netcdf.NcDimension;
import io.dfs4j.formats.internal.netcdf.NcFile;
import io.dfs4j.formats.internal.netcdf.NcType;
import io.dfs4j.formats.internal.netcdf.NcVariable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The variables that become items.
 *
 * @param selects whether some of the wanted names are those of items, which are yet to be picked out
 */
record VariableChoice(CfFrame frame, List<NcVariable> variables, boolean selects) {

    private static final List<String> REFERENCES = List.of(
            "coordinates",
            "bounds",
            "climatology",
            "node_coordinates",
            "edge_coordinates",
            "face_coordinates",
            "edge_node_connectivity",
            "face_node_connectivity",
            "face_edge_connectivity",
            "face_face_connectivity",
            "edge_face_connectivity",
            MikeAttributes.NODES,
            MikeAttributes.PARTS);

    /** The variables that hold numbers, and do not describe others. */
    static List<NcVariable> candidates(NcFile file) {
        Set<String> helpers = new HashSet<>(file.attributes().words("coordinates"));
        file.all()
                .forEach(any -> REFERENCES.forEach(
                        name -> helpers.addAll(any.attributes().words(name))));
        return file.all()
                .filter(any -> any.type() != NcType.CHAR)
                .filter(any -> any.attributes().has(MikeAttributes.QUANTITY)
                        || (any.rank() > 0
                                && !any.isCoordinate()
                                && !helpers.contains(any.name())
                                && !any.attributes().has("cf_role")
                                && !any.attributes().has(MikeAttributes.PARTS)
                                && !Set.of(CfRole.TIME, CfRole.LONGITUDE, CfRole.LATITUDE)
                                        .contains(CfRole.of(any))))
                .toList();
    }

    static VariableChoice of(NetcdfSource source, List<NcVariable> candidates) {
        Map<CfFrame, List<NcVariable>> groups = new LinkedHashMap<>();
        for (NcVariable variable : candidates) {
            groups.computeIfAbsent(new FrameFinder(source, variable).find(), frame -> new ArrayList<>())
                    .add(variable);
        }
        List<String> wanted = source.settings().items();
        List<NcVariable> named = wanted.stream()
                .flatMap(name -> named(candidates, name).stream())
                .toList();
        // An item of one level is named as its variable, a blank and the level.
        List<NcVariable> meant = wanted.stream()
                .flatMap(name -> named(candidates, name).or(() -> named(candidates, name.split(" ", 2)[0])).stream())
                .toList();
        Map.Entry<CfFrame, List<NcVariable>> group = groups.entrySet().stream()
                .filter(any -> any.getValue().containsAll(meant))
                .max(Comparator.comparingDouble(any -> any.getValue().stream()
                        .mapToDouble(variable -> (double) variable.size())
                        .sum()))
                .orElseThrow(() -> new IllegalArgumentException("the items of one file share their axes, but "
                        + describe(meant) + " do not; import them one by one with --item"));
        if (!group.getKey().refusal().isEmpty()) {
            throw (meant.isEmpty() ? group.getValue() : meant)
                    .get(0)
                    .fault(group.getKey().refusal());
        }
        if (!wanted.isEmpty() && named.size() == wanted.size()) {
            return new VariableChoice(group.getKey(), named, false);
        }
        List<NcVariable> left = new ArrayList<>(candidates);
        left.removeAll(Set.copyOf(group.getValue()));
        if (!left.isEmpty() && wanted.isEmpty()) {
            source.note("left out, as they lie on other axes: " + describe(left) + "; --item takes them");
        }
        return new VariableChoice(group.getKey(), group.getValue(), !wanted.isEmpty());
    }

    private static Optional<NcVariable> named(List<NcVariable> candidates, String name) {
        return Stream.concat(
                        candidates.stream().filter(any -> any.name().equals(name)),
                        candidates.stream().filter(any -> any.name().equalsIgnoreCase(name)))
                .findFirst();
    }

    private static String describe(List<NcVariable> variables) {
        return NetcdfSource.some(variables.stream()
                .map(variable -> variable.dimensions().stream()
                        .map(NcDimension::name)
                        .collect(Collectors.joining(", ", variable.name() + "(", ")")))
                .toList());
    }
}
