package io.dfs4j.pfs;

import org.jspecify.annotations.Nullable;

/**
 * What stands between {@code [Name]} and {@code EndSect}.
 *
 * <p>Each stretch of blanks and comments has one owner. The rest of a node's last line is its trail; the line end
 * after that, and all up to the next node, is that node's lead. So a trail with a {@code //} comment is always followed
 * by a lead that starts with a line end, and edits keep it so.
 */
final class SectionBody {
    final PFSSection section;
    final SiblingIndex<PFSSection> sections = new SiblingIndex<>();
    final SiblingIndex<PFSKeyword> keywords = new SiblingIndex<>();

    /** The trail of {@code [Name]}. */
    String headTrail = "";
    /** The lead of {@code EndSect}, or of the end of the file. */
    CharSequence endLead = "";

    @Nullable
    PFSNode first;

    @Nullable
    PFSNode last;

    SectionBody(PFSSection section) {
        this.section = section;
    }

    /** Makes a new node number {@code position} of its kind, or the last node of all if there are fewer. */
    <T extends PFSNode> T insert(SiblingIndex<T> kind, T node, int position) {
        T next = SiblingIndex.numbered(kind.all(), position);
        NodeSpacing.makeRoom(this, node, next);
        kind.add(next == null ? kind.all().size() : position - 1, node);
        link(node, next);
        return node;
    }

    <T extends PFSNode> void delete(SiblingIndex<T> kind, T node) {
        NodeSpacing.closeGap(this, node);
        kind.remove(node);
        join(node.previous, node.next);
        node.deleted = true;
        if (first == null && section.parent == null) {
            // Padding is allowed only after a target, so it goes with the last one.
            TokenScanner rest = new TokenScanner(endLead.toString().toCharArray());
            rest.skipTrivia();
            endLead = endLead.subSequence(0, rest.position);
        }
    }

    /** Puts a node in the order of the text: before {@code next}, or last. */
    void link(PFSNode node, @Nullable PFSNode next) {
        join(before(next), node);
        join(node, next);
    }

    /** Here and below, null stands for the end of the body. */
    @Nullable
    PFSNode before(@Nullable PFSNode node) {
        return node == null ? last : node.previous;
    }

    CharSequence leadOf(@Nullable PFSNode node) {
        return node == null ? endLead : node.lead;
    }

    void setLead(@Nullable PFSNode node, CharSequence lead) {
        if (node == null) {
            endLead = lead;
        } else {
            node.lead = lead;
        }
    }

    private void join(@Nullable PFSNode left, @Nullable PFSNode right) {
        if (left == null) {
            first = right;
        } else {
            left.next = right;
        }
        if (right == null) {
            last = left;
        } else {
            right.previous = left;
        }
    }
}
