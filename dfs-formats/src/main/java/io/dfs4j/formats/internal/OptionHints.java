package io.dfs4j.formats.internal;

import io.dfs4j.dfs.model.DfsException;
import java.lang.reflect.Method;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Makes a message that names options of the {@code dfs} command serve Java's users too. An option such as
 * {@code --date-order} is the method {@code dateOrder} of a format's public class. The command drops the addition.
 */
public final class OptionHints {
    private static final Pattern OPTION = Pattern.compile("(?<![\\w-])--([a-z]+(?:-[a-z]+){0,5})");
    private static final Pattern HYPHEN = Pattern.compile("-(.)");

    private OptionHints() {}

    /** {@return a message that ends in such as {@code (in Java: TableReader.dateOrder)}, if it names an option} */
    public static String forJava(Class<?> options, String message) {
        Set<String> methods =
                Stream.of(options.getMethods()).map(Method::getName).collect(Collectors.toSet());
        String named = OPTION.matcher(message)
                .results()
                .map(option -> HYPHEN.matcher(option.group(1))
                        .replaceAll(letter -> letter.group(1).toUpperCase(Locale.ROOT)))
                .filter(methods::contains)
                .distinct()
                .map(method -> options.getSimpleName() + "." + method)
                .collect(Collectors.joining(", "));
        return named.isEmpty() ? message : message + " (in Java: " + named + ")";
    }

    /** {@return the result of some work} A DfsException or IllegalArgumentException of it gets the addition. */
    public static <T> T forJava(Class<?> options, Supplier<T> work) {
        try {
            return work.get();
        } catch (DfsException | IllegalArgumentException e) {
            String message = forJava(options, String.valueOf(e.getMessage()));
            if (message.equals(e.getMessage())) {
                throw e;
            }
            throw e instanceof DfsException ? new DfsException(message, e) : new IllegalArgumentException(message, e);
        }
    }
}
