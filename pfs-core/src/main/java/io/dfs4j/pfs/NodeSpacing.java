package io.dfs4j.pfs;

import org.jspecify.annotations.Nullable;

/** The line ends and indentation around a node that is inserted or deleted. {@link SectionBody} explains leads and trails. */
final class NodeSpacing {
    /** MIKE's own style, for when there is no neighbour to follow. */
    static final String LINE_END = "\r\n";

    static final String INDENT = "   ";
    static final String END_WORD = "EndSect";
    static final String END_COMMENT = "  // ";

    private NodeSpacing() {}

    /** Gives {@code node} a line of its own before {@code next}. Comments above {@code next} stay with it. */
    static void makeRoom(SectionBody body, PFSNode node, @Nullable PFSNode next) {
        PFSNode previous = body.before(next);
        String nextLead = body.leadOf(next);
        String lineEnd = lineEnd(body, previous, nextLead);
        PFSNode neighbour = next == null ? previous : next;
        String indent = neighbour == null ? childIndent(body.section) : indentOf(neighbour);
        if (body.section.parent == null && previous == null) {
            // The comments at the top describe the file, so they stay there.
            boolean lineIsFree = next != null || nextLead.isEmpty() || endsLine(nextLead);
            node.lead = lineIsFree ? nextLead : nextLead + lineEnd;
            body.setLead(next, lineEnd + indent);
        } else {
            node.lead = lineEnd + indent;
            boolean endOfFile = body.section.parent == null && next == null && nextLead.isEmpty();
            if (lineEndAtStart(nextLead).isEmpty() && !endOfFile) {
                String nextIndent = next == null ? indentOf(body.section) : indent;
                body.setLead(next, lineEnd + nextIndent + nextLead.stripLeading());
            }
        }
        if (node instanceof PFSSection section) {
            section.body().endLead = lineEnd + indent;
            section.trail = END_COMMENT + section.name;
        }
    }

    /** Takes the node's own lines away. Comments and blank lines above it stay. */
    static void closeGap(SectionBody body, PFSNode node) {
        String nextLead = body.leadOf(node.next);
        String above = node.lead.substring(0, indentStart(node.lead));
        String lineEnd = lineEndAtStart(nextLead);
        if (lineEnd.isEmpty()) {
            body.setLead(node.next, node.lead + nextLead.stripLeading());
        } else if (endsLine(above) || (above.isEmpty() && node.previous == null && body.section.parent == null)) {
            body.setLead(node.next, above + nextLead.substring(lineEnd.length()));
        } else {
            body.setLead(node.next, above + nextLead);
        }
    }

    /** The line end that {@code text} starts with, or nothing. */
    static String lineEndAtStart(String text) {
        if (text.startsWith("\r")) {
            return text.startsWith("\r\n") ? "\r\n" : "\r";
        }
        return text.startsWith("\n") ? "\n" : "";
    }

    private static String lineEnd(SectionBody body, @Nullable PFSNode previous, String nextLead) {
        String lineEnd = lineEndAtStart(nextLead);
        if (lineEnd.isEmpty() && previous != null) {
            lineEnd = lineEndAtStart(previous.lead);
        }
        return lineEnd.isEmpty() ? body.section.document.lineEnd() : lineEnd;
    }

    /** One step in from a section: the step that it stands in from its own parent, or that its neighbours use. */
    private static String childIndent(PFSSection section) {
        PFSSection parent = section.parent;
        if (parent == null) {
            return "";
        }
        PFSSection model = parent;
        PFSNode child = section;
        if (parent.parent == null) {
            PFSNode neighbour = section.previous == null ? section.next : section.previous;
            if (!(neighbour instanceof PFSSection target) || target.body().first == null) {
                return indentOf(section) + INDENT;
            }
            model = target;
            child = target.body().first;
        }
        String outer = indentOf(model);
        String inner = indentOf(child);
        return indentOf(section) + (inner.startsWith(outer) ? inner.substring(outer.length()) : INDENT);
    }

    /** The indentation of the line that a node starts on. */
    private static String indentOf(PFSNode node) {
        PFSNode first = node;
        while (first.previous != null && lastLineStart(first.lead) == 0) {
            first = first.previous;
        }
        int start = lastLineStart(first.lead);
        PFSSection parent = first.parent;
        if (start == 0 && parent != null && parent.parent != null) {
            return indentOf(parent) + INDENT;
        }
        int end = start;
        while (end < first.lead.length() && isSpace(first.lead.charAt(end))) {
            end++;
        }
        return first.lead.substring(start, end);
    }

    private static int lastLineStart(String text) {
        return Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r')) + 1;
    }

    private static int indentStart(String lead) {
        int start = lead.length();
        while (start > 0 && isSpace(lead.charAt(start - 1))) {
            start--;
        }
        return start;
    }

    private static boolean endsLine(String text) {
        return text.endsWith("\n") || text.endsWith("\r");
    }

    private static boolean isSpace(char c) {
        return c == ' ' || c == '\t';
    }
}
