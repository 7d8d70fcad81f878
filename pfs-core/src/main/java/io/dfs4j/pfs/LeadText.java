package io.dfs4j.pfs;

import java.util.Objects;

/**
 * The blanks and comments beside a node, with room to grow at both ends. The comments of deleted nodes and parameters
 * gather in one place, and as a string it would be copied whole at each deletion.
 */
final class LeadText implements CharSequence {
    private char[] chars = new char[0];
    private int from;
    private int to;

    private LeadText() {}

    /** The left text up to an index, and then the right one from an index on. It uses up both. */
    static CharSequence splice(CharSequence left, int leftEnd, CharSequence right, int rightStart) {
        if (leftEnd >= right.length() - rightStart) {
            LeadText longer = growable(left);
            longer.to = longer.from + leftEnd;
            longer.put(right.subSequence(rightStart, right.length()).toString(), false);
            return longer;
        }
        LeadText longer = growable(right);
        longer.from += rightStart;
        longer.put(left.subSequence(0, leftEnd).toString(), true);
        return longer;
    }

    private static LeadText growable(CharSequence text) {
        if (text instanceof LeadText lead) {
            return lead;
        }
        LeadText lead = new LeadText();
        lead.put(text.toString(), false);
        return lead;
    }

    private void put(String text, boolean atStart) {
        if (text.length() > (atStart ? from : chars.length - to)) {
            int length = length();
            int room = text.length() + length / 2;
            char[] larger = new char[length + 2 * room];
            System.arraycopy(chars, from, larger, room, length);
            chars = larger;
            from = room;
            to = room + length;
        }
        text.getChars(0, text.length(), chars, atStart ? from - text.length() : to);
        if (atStart) {
            from -= text.length();
        } else {
            to += text.length();
        }
    }

    @Override
    public int length() {
        return to - from;
    }

    @Override
    public char charAt(int index) {
        return chars[from + Objects.checkIndex(index, length())];
    }

    @Override
    public String subSequence(int start, int end) {
        return new String(chars, from + Objects.checkFromToIndex(start, end, length()), end - start);
    }

    @Override
    public String toString() {
        return subSequence(0, length());
    }
}
