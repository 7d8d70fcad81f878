package io.dfs4j.examples.api;

import io.dfs4j.testing.Corpus;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The public top-level and nested types of the library modules. */
final class PublicApi {
    /** By simple name. Only nested types share one, such as {@code Kind}, and none of those mirrors .NET. */
    static final Map<String, Class<?>> TYPES = Stream.of("pfs-core", "dfs-eum", "dfs-core", "dfs-projections")
            .flatMap(module -> classNames(Corpus.root().resolve(module).resolve("src/main/java")).stream())
            .filter(name -> !name.contains(".internal.") && !name.endsWith("-info"))
            .<Class<?>>map(PublicApi::load)
            .filter(type -> Modifier.isPublic(type.getModifiers()))
            .flatMap(type -> Stream.concat(Stream.of(type), Arrays.stream(type.getDeclaredClasses())))
            .filter(type -> Modifier.isPublic(type.getModifiers()))
            .collect(Collectors.toMap(Class::getSimpleName, type -> type, (first, other) -> first));

    private PublicApi() {}

    private static List<String> classNames(Path sources) {
        try (Stream<Path> files = Files.walk(sources)) {
            return files.map(file -> sources.relativize(file).toString())
                    .filter(name -> name.endsWith(".java"))
                    .map(name -> name.replace(".java", "").replace(File.separatorChar, '.'))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Class<?> load(String name) {
        try {
            return Class.forName(name, false, PublicApi.class.getClassLoader());
        } catch (ClassNotFoundException e) {
            throw new AssertionError(name + " is not compiled", e);
        }
    }

    static Optional<Class<?>> find(String simpleName) {
        return Optional.ofNullable(TYPES.get(NamingRules.capital(simpleName)));
    }
}
