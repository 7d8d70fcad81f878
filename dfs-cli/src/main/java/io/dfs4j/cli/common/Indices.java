package io.dfs4j.cli.common;

/** How steps and layers are numbered on the command line: from 0, or from -1 at the end. */
public final class Indices {
    private Indices() {}

    /** The index from 0 that the value of the option {@code --noun} means. */
    public static int resolve(String fileName, String noun, int wanted, int count) {
        int index = wanted < 0 ? count + wanted : wanted;
        if (index < 0 || index >= count) {
            throw new UserError(
                    count == 0
                            ? fileName + " has no " + noun + "s"
                            : fileName + " has the " + noun + "s 0 to " + (count - 1) + ", but --" + noun + " is "
                                    + wanted);
        }
        return index;
    }
}
