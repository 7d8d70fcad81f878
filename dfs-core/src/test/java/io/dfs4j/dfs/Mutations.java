package io.dfs4j.dfs;

import com.google.common.jimfs.Jimfs;
import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.dfs.model.IDfsCustomBlock;
import io.dfs4j.dfs.model.IDfsDynamicItemInfo;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.dfs.model.IDfsItemData;
import io.dfs4j.dfs.model.IDfsStaticItem;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** Cuts the small test files at every byte and changes their bytes at random. Any foreign exception ends the program. */
final class Mutations {
    private Mutations() {}

    public static void main(String[] arguments) throws IOException {
        Random random = new Random(7);
        try (FileSystem memory = Jimfs.newFileSystem()) {
            Path path = memory.getPath("mutant");
            for (String name : List.of("all-axes.dfs", "all-types.dfs1", "rain.dfs0", "compressed.dfs3")) {
                byte[] original = Files.readAllBytes(Path.of(arguments[0], name));
                for (int length = 0; length < original.length; length++) {
                    if (readsWhole(Files.write(path, Arrays.copyOf(original, length)))) {
                        throw new AssertionError(name + " cut to " + length + " bytes was read with no error");
                    }
                }
                for (int i = 0; i < 2500; i++) {
                    byte[] changed = original.clone();
                    for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
                        changed[130 + random.nextInt(changed.length - 130)] =
                                (byte) (random.nextBoolean() ? random.nextInt() : 0x7F);
                    }
                    readsWhole(Files.write(path, changed));
                }
            }
        }
        System.out.println("refused every cut");
    }

    private static boolean readsWhole(Path path) {
        try (IDfsFile file = DfsFileFactory.dfsGenericOpen(path)) {
            readAll(file);
            return true;
        } catch (DfsException e) {
            if (!e.getMessage().contains("mutant")) {
                throw e;
            }
            return false;
        }
    }

    /** Asks for everything that a file can tell. */
    static void readAll(IDfsFile file) {
        file.getFileInfo().getCustomBlocks().forEach(IDfsCustomBlock::getCount);
        file.getFileInfo().getEncodeKey();
        file.countTimeStepsOnDisk();
        for (IDfsDynamicItemInfo item : file.getItemInfo()) {
            item.getSpatialAxis().clone();
            item.getValueType();
            item.getAssociatedStaticItemNumbers();
            item.getValueStatistics(item.getElementCount() - 1);
            file.readTimeSeries(item.getItemNumber(), 0, item.getElementCount() - 1);
        }
        for (IDfsStaticItem item; (item = file.readStaticItemNext()) != null; ) {
            item.getSpatialAxis();
        }
        for (IDfsItemData<?> data; (data = file.readItemTimeStepNext()) != null; ) {
            data.getTime();
        }
        List.copyOf(file.getDateTimes(Samples.START));
    }
}
