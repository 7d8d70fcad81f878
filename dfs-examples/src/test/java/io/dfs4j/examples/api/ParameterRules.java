package io.dfs4j.examples.api;

import io.dfs4j.dfs.model.DfsSimpleType;
import java.io.OutputStream;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Turns the parameters of a .NET member into every list of argument types that Java must take. */
final class ParameterRules {
    private static final List<Class<?>> VALUES = List.of(float.class, double.class, byte.class, int.class, short.class);

    private static final Map<String, Class<?>> TYPES = Map.ofEntries(
            Map.entry("bool", boolean.class),
            Map.entry("byte", byte.class),
            Map.entry("short", short.class),
            Map.entry("ushort", short.class),
            Map.entry("int", int.class),
            Map.entry("uint", int.class),
            Map.entry("long", long.class),
            Map.entry("TimeSpan", Duration.class),
            Map.entry("List", List.class),
            Map.entry("float", float.class),
            Map.entry("double", double.class),
            Map.entry("object", Object.class),
            Map.entry("Array", Object.class),
            Map.entry("string", String.class),
            Map.entry("Exception", Exception.class),
            Map.entry("DateTime", LocalDateTime.class),
            Map.entry("Stream", SeekableByteChannel.class),
            Map.entry("IList", List.class),
            Map.entry("IEnumerable", Iterable.class));

    private ParameterRules() {}

    /** There is none if the type of a parameter has no public counterpart. */
    static List<List<Class<?>>> argumentLists(DotNetMember member) {
        List<DotNetMember.Parameter> given = member.parameters().stream()
                .filter(p -> !p.mode().equals("out"))
                .toList();
        List<List<Class<?>>> lists = new ArrayList<>();
        for (Class<?> value : VALUES) {
            List<Class<?>> plain = new ArrayList<>();
            for (DotNetMember.Parameter parameter : given) {
                if (parameter.type().matches("u(int|short)\\[]")) {
                    plain.add(DfsSimpleType.class);
                }
                Optional<Class<?>> type = javaType(parameter.type(), value);
                if (type.isEmpty()) {
                    return List.of();
                }
                plain.add(type.get());
            }
            lists.add(plain);
            for (int i = 0; i < given.size(); i++) {
                DotNetMember.Parameter parameter = given.get(i);
                if (isFileName(member, parameter)) {
                    lists.add(with(plain, i, Path.class));
                } else if (parameter.type().equals("Stream") && member.name().equals("CreateStream")) {
                    lists.add(with(plain, i, OutputStream.class));
                } else if (parameter.mode().equals("optional")) {
                    lists.add(plain.subList(0, i));
                }
            }
        }
        return lists.stream().distinct().toList();
    }

    private static boolean isFileName(DotNetMember member, DotNetMember.Parameter parameter) {
        return parameter.type().equals("string")
                && (parameter.name().matches("filePath|filename|targetFilename")
                        || member.type().matches("DfsFileFactory|MeshFile|PFSTokenReader")
                        || member.name().equals("CreateFile"));
    }

    private static List<Class<?>> with(List<Class<?>> types, int index, Class<?> other) {
        List<Class<?>> copy = new ArrayList<>(types);
        copy.set(index, other);
        return copy;
    }

    private static Optional<Class<?>> javaType(String dotNet, Class<?> value) {
        String name = dotNet.replace("[,]", "[][]");
        if (name.endsWith("[]")) {
            return javaType(name.substring(0, name.length() - 2), value).map(Class::arrayType);
        }
        if (name.equals("T")) {
            return Optional.of(value);
        }
        return Optional.<Class<?>>ofNullable(TYPES.get(name)).or(() -> PublicApi.find(name));
    }
}
