package io.dfs4j.dfs.data;

import static io.dfs4j.dfs.data.Samples.counting;
import static io.dfs4j.dfs.data.Samples.grid;
import static org.assertj.core.api.Assertions.assertThat;

import io.dfs4j.dfs.DfsFileFactory;
import io.dfs4j.dfs.model.IDfsFile;
import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A selection reaches the reader. */
class BytesReadTest {
    @TempDir
    Path folder;

    private long read;

    private IDfsFile open(Path path) throws IOException {
        SeekableByteChannel file = Files.newByteChannel(path);
        Object counted = java.lang.reflect.Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {SeekableByteChannel.class}, (proxy, method, arguments) -> {
                    Object result = method.invoke(file, arguments);
                    read += method.getName().equals("read") ? (int) result : 0;
                    return result == file ? proxy : result;
                });
        read = 0;
        return DfsFileFactory.dfsGenericOpen((SeekableByteChannel) counted);
    }

    @Test
    void aSeriesCostsWhatReadTimeSeriesDoes() throws IOException {
        Path path = folder.resolve("a.dfs2");
        counting(grid(200, 200), 50).write(path);
        try (IDfsFile file = open(path)) {
            file.readTimeSeries(1, 20_100);
        }
        long plain = read;
        try (Dataset source = Dataset.of(open(path))) {
            assertThat(source.series("Level", Place.xy(1105, 1205)).values()).endsWith(69_100);
        }
        assertThat(read).isPositive().isLessThanOrEqualTo(plain);
    }

    @Test
    void aLayerAndAnAreaCostTheirShare() throws IOException {
        Path path = folder.resolve("a.dfs3");
        counting(grid(200, 200).withLayers(10, 1), 4).write(path);
        try (Dataset source = Dataset.of(open(path))) {
            source.layer(Layer.of(3)).within(Area.box(0, 0, 1e6, 1200)).write(folder.resolve("a.dfs2"));
        }
        assertThat(read).isLessThan(Files.size(path) / 10);
    }
}
