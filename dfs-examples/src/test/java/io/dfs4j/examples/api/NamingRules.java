package io.dfs4j.examples.api;

import io.dfs4j.dfs.model.IDfsItemData;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Looks for a .NET member where the naming rules of the porting page put it. */
final class NamingRules {
    private static final Map<String, String> RENAMED = Map.of("Dispose", "close", "GetEnumerator", "iterator");

    private NamingRules() {}

    static boolean isMirrored(DotNetMember member) {
        Optional<Class<?>> owner = PublicApi.find(member.type());
        List<List<Class<?>>> lists = ParameterRules.argumentLists(member);
        if (lists.isEmpty()) {
            return false;
        }
        return switch (member.kind()) {
            case "method", "extension" -> lists.stream().allMatch(types -> hasMethod(member, owner, types));
            case "type" -> owner.isPresent() || member.type().endsWith("Extensions");
            case "constant" ->
                owner.filter(type -> hasConstant(type, member.name())).isPresent();
            case "property" -> owner.filter(type -> hasProperty(type, member)).isPresent();
            case "indexer" ->
                owner.filter(type -> hasIndexer(type, member, lists.get(0))).isPresent();
            case "constructor" ->
                lists.stream()
                        .allMatch(types -> owner.stream()
                                .flatMap(type -> Arrays.stream(type.getConstructors()))
                                .anyMatch(c -> takes(c, types)));
            default -> throw new AssertionError("Unknown kind of member: " + member);
        };
    }

    private static boolean hasConstant(Class<?> type, String name) {
        String words = name.replaceAll("(?<=[a-z])(?=[A-Z0-9])|(?<=\\dD)(?=[A-Z])|(?<=\\d)(?=[A-Z][a-z])", "_")
                .toUpperCase(Locale.ROOT);
        return Arrays.stream(type.getFields()).anyMatch(field -> field.getName().equals(words));
    }

    private static boolean hasProperty(Class<?> type, DotNetMember member) {
        String name = capital(member.plainName());
        if (member.isSetter()) {
            return named(type, "set" + name).anyMatch(method -> method.getParameterCount() == 1);
        }
        return (member.isStatic() && hasConstant(type, name))
                || methods(type, name.matches("Is[A-Z].*") ? camel(name) : "get" + name, List.of())
                        .anyMatch(method -> method.getReturnType() != void.class);
    }

    private static boolean hasIndexer(Class<?> type, DotNetMember member, List<Class<?>> indices) {
        if (member.isSetter()) {
            return named(type, "set").anyMatch(method -> method.getParameterCount() == indices.size() + 1);
        }
        List<String> getters =
                IDfsItemData.class.isAssignableFrom(type) ? List.of("get", "getFloat", "getDouble") : List.of("get");
        return getters.stream()
                .allMatch(name -> methods(type, name, indices).findAny().isPresent());
    }

    private static boolean hasMethod(DotNetMember member, Optional<Class<?>> owner, List<Class<?>> types) {
        String name = RENAMED.getOrDefault(member.name(), camel(member.name()));
        if (member.type().endsWith("Extensions") && PublicApi.TYPES.containsValue(types.get(0))) {
            return methods(types.get(0), name, types.subList(1, types.size())).anyMatch(method -> !isStatic(method));
        }
        long returned = member.parameters().stream()
                .filter(DotNetMember.Parameter::returned)
                .count();
        return owner.stream()
                .flatMap(type -> methods(type, name, types))
                .filter(method -> isStatic(method) == member.isStatic())
                .map(Method::getReturnType)
                .filter(result -> !name.equals("close") || AutoCloseable.class.isAssignableFrom(owner.orElseThrow()))
                .anyMatch(result -> returned == 0
                        || (returned == 1 && result != void.class)
                        || result == Optional.class
                        || (result.isRecord() && result.getRecordComponents().length >= returned));
    }

    private static Stream<Method> named(Class<?> type, String name) {
        return Stream.concat(Arrays.stream(type.getMethods()), Arrays.stream(Object.class.getMethods()))
                .filter(method -> method.getName().equals(name));
    }

    private static Stream<Method> methods(Class<?> type, String name, List<Class<?>> arguments) {
        return named(type, name).filter(method -> takes(method, arguments));
    }

    /** A supertype serves, but a wider primitive does not. */
    private static boolean takes(Executable executable, List<Class<?>> arguments) {
        Class<?>[] declared = executable.getParameterTypes();
        return declared.length == arguments.size()
                && IntStream.range(0, declared.length).allMatch(i -> declared[i].isAssignableFrom(arguments.get(i)));
    }

    private static boolean isStatic(Method method) {
        return Modifier.isStatic(method.getModifiers());
    }

    private static String camel(String name) {
        return Character.toLowerCase(name.charAt(0)) + name.substring(1);
    }

    static String capital(String name) {
        return Character.toUpperCase(name.charAt(0)) + name.substring(1);
    }
}
