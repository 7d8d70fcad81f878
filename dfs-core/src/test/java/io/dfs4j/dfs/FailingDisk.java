package io.dfs4j.dfs;

import java.io.IOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.net.URI;
import java.nio.channels.FileChannel;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.AccessMode;
import java.nio.file.CopyOption;
import java.nio.file.DirectoryStream;
import java.nio.file.FileStore;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.nio.file.WatchService;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.FileAttributeView;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.UserPrincipalLookupService;
import java.nio.file.spi.FileSystemProvider;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A view of real files, on which a test can make any call of the file system fail. */
final class FailingDisk extends FileSystemProvider {
    /** What a call does to the real files. */
    interface Effect<T> {
        T apply() throws IOException;
    }

    /** Stands between each call and its effect. The detail is the buffer of a write, or the modes of an access. */
    interface Fault {
        Object call(String name, Object detail, Effect<?> effect) throws IOException;
    }

    private record Wrapped(FailingDisk disk, Path real) implements InvocationHandler {
        @Override
        public Object invoke(Object proxy, Method method, Object[] arguments) throws Throwable {
            if (method.getName().equals("getFileSystem")) {
                return disk.view;
            }
            for (int i = 0; arguments != null && i < arguments.length; i++) {
                arguments[i] = arguments[i] instanceof Path path ? FailingDisk.real(path) : arguments[i];
            }
            Object result = forward(real, method, arguments);
            return result instanceof Path path ? disk.wrap(path) : result;
        }
    }

    private final FileSystem view = new View();
    private final Fault fault;
    private final List<FileChannel> channels = new ArrayList<>();
    private boolean hidesKeys;

    FailingDisk(Fault fault) {
        this.fault = fault;
    }

    /** As on Windows: files have no key, and a file that takes the name of another gets its time of creation. */
    FailingDisk withoutFileKeys(boolean hide) {
        hidesKeys = hide;
        return this;
    }

    long openChannels() {
        return channels.stream().filter(FileChannel::isOpen).count();
    }

    Path wrap(Path real) {
        return proxy(Path.class, new Wrapped(this, real));
    }

    @SuppressWarnings("unchecked")
    <T> T call(String name, Object detail, Effect<T> effect) throws IOException {
        return (T) fault.call(name, detail, effect);
    }

    private static Path real(Path path) {
        return Proxy.isProxyClass(path.getClass()) ? ((Wrapped) Proxy.getInvocationHandler(path)).real() : path;
    }

    private static <T> T proxy(Class<T> type, InvocationHandler handler) {
        return type.cast(Proxy.newProxyInstance(FailingDisk.class.getClassLoader(), new Class<?>[] {type}, handler));
    }

    private static Object forward(Object target, Method method, Object[] arguments) throws IOException {
        try {
            return method.invoke(target, arguments);
        } catch (ReflectiveOperationException e) {
            if (e.getCause() instanceof IOException failure) {
                throw failure;
            }
            throw new IllegalStateException(e);
        }
    }

    @Override
    public SeekableByteChannel newByteChannel(
            Path path, Set<? extends OpenOption> options, FileAttribute<?>... attributes) throws IOException {
        int known = channels.size();
        try {
            return call("open", options, () -> {
                channels.add(FileChannel.open(real(path), options, attributes));
                return new FailingChannel(this, channels.get(known));
            });
        } catch (IOException e) {
            if (channels.size() > known) {
                channels.get(known).close();
            }
            throw e;
        }
    }

    @Override
    public void move(Path source, Path target, CopyOption... options) throws IOException {
        call("move", target, () -> Files.move(real(source), real(target), options));
    }

    @Override
    public void delete(Path path) throws IOException {
        call("delete", path, () -> Files.deleteIfExists(real(path)));
    }

    @Override
    public <V extends FileAttributeView> V getFileAttributeView(Path path, Class<V> type, LinkOption... options) {
        V real = Files.getFileAttributeView(real(path), type, options);
        return real == null
                ? null
                : proxy(
                        type,
                        (proxy, method, arguments) ->
                                call(method.getName(), path, () -> forward(real, method, arguments)));
    }

    @Override
    public <A extends BasicFileAttributes> A readAttributes(Path path, Class<A> type, LinkOption... options)
            throws IOException {
        A real = call("stat", path, () -> Files.readAttributes(real(path), type, options));
        return !hidesKeys
                ? real
                : proxy(type, (proxy, method, arguments) -> switch (method.getName()) {
                    case "fileKey" -> null;
                    case "creationTime" -> FileTime.fromMillis(0);
                    default -> forward(real, method, arguments);
                });
    }

    @Override
    public String getScheme() {
        return "file";
    }

    @Override
    public FileSystem newFileSystem(URI uri, Map<String, ?> env) {
        throw new UnsupportedOperationException();
    }

    @Override
    public FileSystem getFileSystem(URI uri) {
        throw new UnsupportedOperationException();
    }

    @Override
    public Path getPath(URI uri) {
        throw new UnsupportedOperationException();
    }

    @Override
    public DirectoryStream<Path> newDirectoryStream(Path dir, DirectoryStream.Filter<? super Path> filter) {
        throw new UnsupportedOperationException();
    }

    @Override
    public void createDirectory(Path dir, FileAttribute<?>... attributes) {
        throw new UnsupportedOperationException();
    }

    @Override
    public void copy(Path source, Path target, CopyOption... options) {
        throw new UnsupportedOperationException();
    }

    @Override
    public boolean isSameFile(Path path, Path other) throws IOException {
        return call("same", path, () -> Files.isSameFile(real(path), real(other)));
    }

    @Override
    public boolean isHidden(Path path) {
        throw new UnsupportedOperationException();
    }

    @Override
    public FileStore getFileStore(Path path) {
        throw new UnsupportedOperationException();
    }

    @Override
    public void checkAccess(Path path, AccessMode... modes) throws IOException {
        call("access", List.of(modes), () -> {
            real(path).getFileSystem().provider().checkAccess(real(path), modes);
            return null;
        });
    }

    @Override
    public Map<String, Object> readAttributes(Path path, String attributes, LinkOption... options) {
        throw new UnsupportedOperationException();
    }

    @Override
    public void setAttribute(Path path, String attribute, Object value, LinkOption... options) {
        throw new UnsupportedOperationException();
    }

    private final class View extends FileSystem {
        @Override
        public FileSystemProvider provider() {
            return FailingDisk.this;
        }

        @Override
        public void close() {
            throw new UnsupportedOperationException();
        }

        @Override
        public boolean isOpen() {
            throw new UnsupportedOperationException();
        }

        @Override
        public boolean isReadOnly() {
            throw new UnsupportedOperationException();
        }

        @Override
        public String getSeparator() {
            throw new UnsupportedOperationException();
        }

        @Override
        public Iterable<Path> getRootDirectories() {
            throw new UnsupportedOperationException();
        }

        @Override
        public Iterable<FileStore> getFileStores() {
            throw new UnsupportedOperationException();
        }

        @Override
        public Set<String> supportedFileAttributeViews() {
            throw new UnsupportedOperationException();
        }

        @Override
        public Path getPath(String first, String... more) {
            throw new UnsupportedOperationException();
        }

        @Override
        public PathMatcher getPathMatcher(String pattern) {
            throw new UnsupportedOperationException();
        }

        @Override
        public UserPrincipalLookupService getUserPrincipalLookupService() {
            throw new UnsupportedOperationException();
        }

        @Override
        public WatchService newWatchService() {
            throw new UnsupportedOperationException();
        }
    }
}
