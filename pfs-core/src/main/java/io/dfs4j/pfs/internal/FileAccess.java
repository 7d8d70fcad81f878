package io.dfs4j.pfs.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.util.HashSet;
import java.util.Set;
import org.slf4j.LoggerFactory;

/** Passes on who may use a file to the one that is to take its place, as far as the user and the disk allow. */
final class FileAccess {
    private FileAccess() {}

    /** Keeps the new file from eyes that the old one is kept from, while its writer can still fill it. */
    static void copyForWriting(Path old, Path fresh) throws IOException {
        copyPosix(old, fresh, Set.of(PosixFilePermission.OWNER_READ, PosixFilePermission.OWNER_WRITE));
    }

    /** Copies the permissions, the group and the owner, or on Windows the access control list. */
    static void copy(Path old, Path fresh) throws IOException {
        AclFileAttributeView acl = Files.getFileAttributeView(fresh, AclFileAttributeView.class);
        if (!copyPosix(old, fresh, Set.of()) && acl != null) {
            attempt(
                    old,
                    "access control list",
                    () -> acl.setAcl(Files.getFileAttributeView(old, AclFileAttributeView.class)
                            .getAcl()));
        }
    }

    private static boolean copyPosix(Path old, Path fresh, Set<PosixFilePermission> extra) throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(fresh, PosixFileAttributeView.class);
        if (view == null) {
            return false;
        }
        PosixFileAttributes wanted = Files.readAttributes(old, PosixFileAttributes.class);
        PosixFileAttributes given = view.readAttributes();
        Set<PosixFilePermission> permissions = new HashSet<>(wanted.permissions());
        permissions.addAll(extra);
        // Some shares refuse any change, and give every file the same attributes.
        if (!wanted.group().equals(given.group())) {
            attempt(old, "group", () -> view.setGroup(wanted.group()));
        }
        if (!permissions.equals(given.permissions())) {
            attempt(old, "permissions", () -> view.setPermissions(permissions));
        }
        if (extra.isEmpty() && !wanted.owner().equals(given.owner())) {
            attempt(old, "owner", () -> view.setOwner(wanted.owner()));
        }
        return true;
    }

    /** Only root can give a file away, and a save must not depend on that. */
    private static void attempt(Path file, String what, FileReplacement.Step change) {
        try {
            change.run();
        } catch (IOException e) {
            LoggerFactory.getLogger(FileAccess.class)
                    .warn("{} cannot keep its {}: {}", file, what, IoFailures.reason(e));
        }
    }
}
