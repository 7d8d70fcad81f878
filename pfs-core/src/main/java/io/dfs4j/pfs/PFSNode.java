package io.dfs4j.pfs;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A section or a keyword. It belongs to its {@link PFSFile}: a change shows there at once, and is saved with it. A node
 * that has been deleted can still be read, but no longer changed.
 */
public abstract sealed class PFSNode permits PFSSection, PFSKeyword {
    final PfsDocument document;
    /** Null only for the root. */
    final @Nullable PFSSection parent;

    String name;
    CharSequence lead = "";
    /** The text after the name, up to and with the bracket or the equals sign. */
    String afterName;

    CharSequence trail = "";

    @Nullable
    PFSNode previous;

    @Nullable
    PFSNode next;

    /** Rises along the {@link SiblingIndex} that hold this node, so that an edit finds its place with no walk. */
    long rank;

    int instanceHint;
    boolean deleted;

    PFSNode(PfsDocument document, @Nullable PFSSection parent, String name, String afterName) {
        this.document = document;
        this.parent = parent;
        this.name = name;
        this.afterName = afterName;
    }

    /** The name, in the letter case of the file. */
    public final String getName() {
        return name;
    }

    /** The same as {@link #modifyName}. */
    public final void setName(String name) {
        modifyName(name);
    }

    /**
     * Renames the node in place. A comment after {@code EndSect} that repeats a section's name follows.
     *
     * @throws PFSException unless the name is an ASCII letter followed by letters, digits and {@code _}, and is not
     *     {@code true}, {@code false} or {@code EndSect}
     */
    public final void modifyName(String name) {
        checkAttached();
        String checked = explained(() -> WordKinds.checkName(name));
        if (parent != null) {
            rename(parent.body(), checked);
        }
    }

    /** The number of this node among its parent's nodes of the same kind and name, from 1; 0 once it is deleted. */
    public final int getInstanceNo() {
        return parent == null || deleted ? 0 : siblings(parent.body()).instanceNo(this);
    }

    /** The section that holds this node, or null for a target. */
    public final @Nullable PFSSection getParent() {
        return parent == null || parent.parent == null ? null : parent;
    }

    /**
     * The names from the target down to this node, such as {@code Run/Results/Result:2/file}. A section's path is a
     * handle for {@link PFSFile#getSectionFromHandle}.
     */
    public final String getPath() {
        Deque<String> steps = new ArrayDeque<>();
        for (PFSNode node = this; node.parent != null; node = node.parent) {
            int instance = node.getInstanceNo();
            steps.addFirst(instance > 1 ? node.name + ":" + instance : node.name);
        }
        return String.join("/", steps);
    }

    /** The same as {@link #getPath}. */
    @Override
    public final String toString() {
        return getPath();
    }

    abstract SiblingIndex<?> siblings(SectionBody parentBody);

    abstract void rename(SectionBody parentBody, String newName);

    final void checkAttached() {
        for (PFSNode node = this; node != null; node = node.parent) {
            if (node.deleted) {
                throw error("it has been deleted, so a change would never be saved");
            }
        }
    }

    /** A value that can be stored under this node and saved. */
    final ValueLiteral checkValue(Supplier<ValueLiteral> value) {
        checkAttached();
        return explained(() -> {
            ValueLiteral literal = value.get();
            document.encoding.checkHolds(literal.text());
            return literal;
        });
    }

    /** Runs a step that may refuse, and names this node if it does. */
    final <T> T explained(Supplier<T> step) {
        try {
            return step.get();
        } catch (TextRefusal e) {
            throw error(e.reason);
        }
    }

    final PFSException error(String reason) {
        return parent == null
                ? new PFSException(document.source + ": " + reason)
                : new PFSException(document.source + ", " + getPath() + ": " + reason, name, 0, 0);
    }
}
