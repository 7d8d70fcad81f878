package io.dfs4j.examples.api;

import io.dfs4j.dfs.model.IDfsItemData;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Looks for a .NET member where the naming rules of the porting page put it. */
final class NamingRules {
    private static final Pattern STATIC = Pattern.compile(String.join(
            "|",
            "(.*Util|.*Extensions|DfsFileFactory)\\..*",
            ".*Builder\\.Create",
            "MeshFile\\.ReadMesh",
            "DfsConvertToBaseUnit\\.GetBaseUnit",
            "Cartography\\.Create.*",
            "MapProjection\\.(Is.*|HasDatum|Longitude2UtmZone|Projection.*|AreIdentical)"));

    private NamingRules() {}

    static boolean isMirrored(DotNetMember member) {
        Optional<Class<?>> owner = PublicApi.find(member.type());
        if (member.kind().equals("method")) {
            return ParameterRules.argumentLists(member).stream().allMatch(types -> hasMethod(member, owner, types));
        }
        return owner.filter(type -> switch (member.kind()) {
                    case "type" -> true;
                    case "constant" -> hasConstant(type, member.name());
                    case "property" -> hasGetter(type, member.name());
                    case "indexer" ->
                        hasIndexer(type, ParameterRules.argumentLists(member).get(0));
                    case "constructor" ->
                        ParameterRules.argumentLists(member).stream()
                                .allMatch(types ->
                                        Arrays.stream(type.getConstructors()).anyMatch(c -> takes(c, types)));
                    default -> throw new AssertionError("Unknown kind of member: " + member);
                })
                .isPresent();
    }

    private static boolean hasConstant(Class<?> type, String name) {
        String words = name.replaceAll("(?<=[a-z])(?=[A-Z0-9])|(?<=\\dD)(?=[A-Z])", "_")
                .toUpperCase(Locale.ROOT);
        return Arrays.stream(type.getFields()).anyMatch(field -> field.getName().equals(words));
    }

    private static boolean hasGetter(Class<?> type, String name) {
        return methods(type, name.matches("Is[A-Z].*") ? camel(name) : "get" + name, List.of())
                .anyMatch(method -> method.getReturnType() != void.class);
    }

    private static boolean hasIndexer(Class<?> type, List<Class<?>> indices) {
        List<String> getters =
                IDfsItemData.class.isAssignableFrom(type) ? List.of("get", "getFloat", "getDouble") : List.of("get");
        List<Class<?>> withValue =
                Stream.concat(indices.stream(), Stream.of(double.class)).toList();
        return getters.stream()
                        .allMatch(name -> methods(type, name, indices).findAny().isPresent())
                && (type.getSimpleName().startsWith("PFS")
                        || methods(type, "set", withValue).findAny().isPresent());
    }

    private static boolean hasMethod(DotNetMember member, Optional<Class<?>> owner, List<Class<?>> types) {
        String name = camel(member.name());
        if (member.type().endsWith("Extensions") && PublicApi.TYPES.containsValue(types.get(0))) {
            return methods(types.get(0), name, types.subList(1, types.size())).anyMatch(method -> !isStatic(method));
        }
        boolean isStatic = STATIC.matcher(member.type() + "." + member.name()).matches();
        long returned = member.parameters().stream()
                .filter(DotNetMember.Parameter::returned)
                .count();
        return owner.stream()
                .flatMap(type -> methods(type, name, types))
                .filter(method -> isStatic(method) == isStatic)
                .map(Method::getReturnType)
                .filter(result -> !name.equals("close") || AutoCloseable.class.isAssignableFrom(owner.orElseThrow()))
                .anyMatch(result ->
                        returned == 0 || (result.isRecord() && result.getRecordComponents().length == returned));
    }

    private static Stream<Method> methods(Class<?> type, String name, List<Class<?>> arguments) {
        return Arrays.stream(type.getMethods())
                .filter(method -> method.getName().equals(name) && takes(method, arguments));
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
}
