package io.dfs4j.dfs.ops;

import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.data.Geometry;
import io.dfs4j.dfs.data.NetworkGeometry;
import io.dfs4j.dfs.model.DfsAbstractFile;
import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.dfs.model.FileKind;
import io.dfs4j.dfs.model.IDfsCustomBlock;
import io.dfs4j.dfs.model.IDfsDynamicItemInfo;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.dfs.model.IDfsStaticItem;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The ways in which the headers and static items of two files differ. Each operation minds some of them. */
final class Mismatches {
    enum Aspect {
        /** What the values are and where they lie. They cannot be set against each other if this differs. */
        MEANING,
        /** The names and value types of items. */
        LABEL,
        /** The data types of items. */
        STORAGE,
        /** Custom blocks, and static items that are no geometry. */
        EXTRAS
    }

    private record Mismatch(Aspect aspect, String text) {}

    /** The static items of a dfsu that old files hold as floats, and that the geometry compares as such. */
    private static final Set<Integer> X_AND_Y = Set.of(2, 3);

    private final IDfsFile a;
    private final IDfsFile b;
    private final List<Mismatch> found = new ArrayList<>();

    Mismatches(IDfsFile a, IDfsFile b) {
        this.a = a;
        this.b = b;
        int items = Math.min(a.getItemInfo().size(), b.getItemInfo().size());
        expect(
                Aspect.MEANING,
                "the number of items",
                a.getItemInfo().size(),
                b.getItemInfo().size());
        for (int i = 0; i < items; i++) {
            compareItems(a.getItemInfo().get(i), b.getItemInfo().get(i));
        }
        Geometry first = geometry(a);
        Geometry second = geometry(b);
        if (first == null || second == null) {
            expect(Aspect.MEANING, "the projection", projection(a), projection(b));
            compareStatics(Aspect.MEANING, Set.of());
        } else {
            first.differenceFrom(second).ifPresent(text -> found.add(new Mismatch(Aspect.MEANING, text)));
            // Of a network that cannot be read, any static item may be one that says where the values lie.
            boolean unread = FileKind.of(a) == FileKind.NETWORK && !(first instanceof NetworkGeometry);
            compareStatics(unread ? Aspect.MEANING : Aspect.EXTRAS, isMesh(a) && isMesh(b) ? X_AND_Y : Set.of());
        }
        compareBlocks(a.getFileInfo().getCustomBlocks(), b.getFileInfo().getCustomBlocks());
    }

    List<String> of(Aspect... aspects) {
        List<Aspect> wanted = List.of(aspects);
        return found.stream()
                .filter(mismatch -> wanted.contains(mismatch.aspect()))
                .map(Mismatch::text)
                .toList();
    }

    /** Fails with the first mismatch in any of the aspects. */
    void refuse(String verb, Aspect... aspects) {
        List<String> texts = of(aspects);
        if (!texts.isEmpty()) {
            throw refusal(verb, a, b, texts.get(0));
        }
    }

    static DfsException refusal(String verb, IDfsFile a, IDfsFile b, String reason) {
        return new DfsException("Cannot " + verb + " " + Job.name(a) + " and " + Job.name(b) + ": " + reason);
    }

    private void expect(Aspect aspect, String what, Object first, Object second) {
        if (!first.equals(second)) {
            found.add(new Mismatch(aspect, what + " differs: " + first + " and " + second));
        }
    }

    private void compareItems(IDfsDynamicItemInfo first, IDfsDynamicItemInfo second) {
        String item = " of item " + first.getItemNumber();
        expect(Aspect.MEANING, "the number of values" + item, first.getElementCount(), second.getElementCount());
        expect(Aspect.MEANING, "the quantity" + item, first.getQuantity(), second.getQuantity());
        expect(Aspect.LABEL, "the name" + item, "'" + first.getName() + "'", "'" + second.getName() + "'");
        expect(Aspect.LABEL, "the value type" + item, first.getValueType(), second.getValueType());
        expect(Aspect.STORAGE, "the data type" + item, first.getDataType(), second.getDataType());
    }

    /** Null for a mesh that cannot be read. */
    private static @Nullable Geometry geometry(IDfsFile file) {
        try {
            return Dataset.of(new KeptOpen(file)).geometry();
        } catch (DfsException e) {
            if (!isMesh(file)) {
                throw e;
            }
            Job.warn(e.getMessage() + "; its static items are compared as they are stored");
            return null;
        }
    }

    private static boolean isMesh(IDfsFile file) {
        return FileKind.of(file) == FileKind.FLEXIBLE_MESH;
    }

    private static String projection(IDfsFile file) {
        return file.getFileInfo().getProjection().getWKTString();
    }

    /** The caller's file, which a dataset would close if it failed to open. */
    private static final class KeptOpen extends DfsAbstractFile {
        KeptOpen(IDfsFile file) {
            super(file);
        }

        @Override
        public void close() {}
    }

    /** Where a mesh's nodes lie is the geometry's matter. A scenario may change ids, codes and the bed. */
    private void compareStatics(Aspect aspect, Set<Integer> skipped) {
        for (int number = 1; ; number++) {
            IDfsStaticItem first = a.readStaticItem(number);
            IDfsStaticItem second = b.readStaticItem(number);
            if (first == null || second == null) {
                if (first != null || second != null) {
                    found.add(new Mismatch(aspect, "the number of static items differs"));
                }
                return;
            }
            if (!skipped.contains(number) && !isSame(values(a, first), values(b, second))) {
                found.add(new Mismatch(
                        aspect, "the values differ in static item " + number + " (" + first.getName() + ")"));
            }
        }
    }

    private static Values values(IDfsFile file, IDfsStaticItem item) {
        return new Values(item.getDataType(), item.getData(), file.getFileInfo().getDeleteValue(item.getDataType()));
    }

    private void compareBlocks(List<IDfsCustomBlock> first, List<IDfsCustomBlock> second) {
        expect(Aspect.EXTRAS, "the number of custom blocks", first.size(), second.size());
        for (int i = 0; i < Math.min(first.size(), second.size()); i++) {
            IDfsCustomBlock one = first.get(i);
            IDfsCustomBlock other = second.get(i);
            if (!one.getName().equals(other.getName()) || !Objects.deepEquals(one.getValues(), other.getValues())) {
                found.add(new Mismatch(Aspect.EXTRAS, "custom block " + one.getName() + " differs"));
            }
        }
    }

    private static boolean isSame(Values first, Values second) {
        return first.length() == second.length()
                && IntStream.range(0, first.length()).allMatch(i -> {
                    double x = first.get(i);
                    double y = second.get(i);
                    return x == y || Double.compare(x, y) == 0 || (first.isMissing(x) && second.isMissing(y));
                });
    }
}
