package io.dfs4j.dfs.data;

import static org.assertj.core.api.Assertions.assertThat;

import io.dfs4j.dfs.DfsFileFactory;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.dfs.network.Node;
import io.dfs4j.testing.Corpus;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class NetworkBytesTest {
    private long bytes;

    private SeekableByteChannel counted(SeekableByteChannel channel) {
        return (SeekableByteChannel) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {SeekableByteChannel.class}, (proxy, method, arguments) -> {
                    Object result = method.invoke(channel, arguments);
                    if (method.getName().equals("read")) {
                        bytes += Math.max(0, (int) result);
                    }
                    return result == channel ? proxy : result;
                });
    }

    @Test
    void theSeriesOfANodeReadsTheNetworkAndItsOwnBytes() throws IOException {
        Path path = Corpus.file("mikeio1d/network_chinese.res1d");
        IDfsFile file = DfsFileFactory.dfsGenericOpen(counted(Files.newByteChannel(path)));
        try (Dataset sewer = Dataset.of(file)) {
            int steps = sewer.times().size();
            long values = file.getItemInfo().stream()
                    .mapToLong(item -> 4L * item.getElementCount() * steps)
                    .sum();
            long opening = bytes;
            List<Node> nodes = ((NetworkGeometry) sewer.geometry()).network().nodes();
            sewer.series("WaterLevel", Place.node(nodes.get(1).id()));
            long first = bytes - opening;
            sewer.series("WaterLevel", Place.node(nodes.get(nodes.size() - 1).id()));
            // The static items are skimmed once and read once, and the skim looks ahead by one buffer.
            long network = Files.size(path) - values;
            assertThat(opening).isBetween(network, 2 * network + (256 << 10));
            // A step costs its time and the value, and the first time also the head of its record.
            assertThat(first).isBetween(4L * steps, 32L * steps);
            assertThat(bytes - opening - first).isBetween(4L * steps, 32L * steps);
        }
    }
}
