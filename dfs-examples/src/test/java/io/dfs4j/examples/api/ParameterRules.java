package io.dfs4j.examples.api;

import io.dfs4j.dfs.model.DfsSimpleType;
import java.io.OutputStream;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Turns the parameters of a .NET member into every list of argument types that Java must take. */
final class ParameterRules {
    private static final List<Class<?>> VALUES = List.of(float.class, double.class, byte.class, int.class, short.class);

    private static final Map<String, Class<?>> TYPES = Map.ofEntries(
            Map.entry("boolean", boolean.class),
            Map.entry("byte", byte.class),
            Map.entry("short", short.class),
            Map.entry("ushort", short.class),
            Map.entry("int", int.class),
            Map.entry("uint", int.class),
            Map.entry("float", float.class),
            Map.entry("double", double.class),
            Map.entry("Object", Object.class),
            Map.entry("Array", Object.class),
            Map.entry("String", String.class),
            Map.entry("Exception", Exception.class),
            Map.entry("DateTime", LocalDateTime.class),
            Map.entry("Stream", SeekableByteChannel.class),
            Map.entry("IList", List.class),
            Map.entry("IEnumerable", Iterable.class));

    private ParameterRules() {}

    static List<List<Class<?>>> argumentLists(DotNetMember member) {
        // The list does not tell the two apart: these take their values in too, and all others only give them out.
        boolean ref = member.type().equals("Reprojector") || member.name().equals("Revert");
        List<DotNetMember.Parameter> given =
                member.parameters().stream().filter(p -> ref || !p.returned()).toList();
        List<List<Class<?>>> lists = new ArrayList<>();
        for (Class<?> value : VALUES) {
            List<Class<?>> plain = new ArrayList<>();
            for (DotNetMember.Parameter parameter : given) {
                if (parameter.type().matches("u(int|short)\\[]")) {
                    plain.add(DfsSimpleType.class);
                }
                plain.add(javaType(parameter.type(), value));
            }
            lists.add(plain);
            for (int i = 0; i < given.size(); i++) {
                DotNetMember.Parameter parameter = given.get(i);
                if (isFileName(member, parameter)) {
                    lists.add(with(plain, i, Path.class));
                } else if (parameter.type().equals("Stream") && member.name().equals("CreateStream")) {
                    lists.add(with(plain, i, OutputStream.class));
                } else if (parameter.name().startsWith("validateProjectionString")) {
                    lists.add(plain.subList(0, i));
                }
            }
        }
        return lists.stream().distinct().toList();
    }

    private static boolean isFileName(DotNetMember member, DotNetMember.Parameter parameter) {
        return parameter.type().equals("String")
                && (parameter.name().matches("filePath|filename|targetFilename")
                        || member.type().matches("DfsFileFactory|MeshFile|PFSTokenReader")
                        || member.name().equals("CreateFile"));
    }

    private static List<Class<?>> with(List<Class<?>> types, int index, Class<?> other) {
        List<Class<?>> copy = new ArrayList<>(types);
        copy.set(index, other);
        return copy;
    }

    private static Class<?> javaType(String dotNet, Class<?> value) {
        String name = dotNet.replace("[,]", "[][]").replaceAll("<.*>", "");
        if (name.endsWith("[]")) {
            return javaType(name.substring(0, name.length() - 2), value).arrayType();
        }
        if (name.equals("T")) {
            return value;
        }
        return Optional.<Class<?>>ofNullable(TYPES.get(name))
                .or(() -> PublicApi.find(name.replaceFirst("^eum", "Eum")))
                .orElseThrow(() -> new AssertionError("The parameter type " + dotNet + " has no public counterpart"));
    }
}
