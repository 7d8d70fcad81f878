package io.dfs4j.formats.internal.netcdf;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The attributes and the variables of a file, which are by name and in the order of the file. */
public record NcFile(NcAttributes attributes, Map<String, NcVariable> variables) {
    /** More dimensions than any real variable has. */
    public static final int MAX_RANK = 32;

    public Stream<NcVariable> all() {
        return variables.values().stream();
    }

    public Optional<NcVariable> find(String name) {
        return Optional.ofNullable(variables.get(name));
    }

    /** The variables that an attribute of another names, as far as the file has them. */
    public List<NcVariable> namedBy(NcVariable owner, String attribute) {
        return owner.attributes().words(attribute).stream()
                .flatMap(name -> find(name).stream())
                .toList();
    }

    /** The same, of which there must be at least so many. */
    public List<NcVariable> require(NcVariable owner, String attribute, int count) {
        List<NcVariable> found = namedBy(owner, attribute);
        if (found.size() < count) {
            throw owner.fault("lacks its " + attribute + " '" + owner.text(attribute) + "' in this file");
        }
        return found;
    }
}
