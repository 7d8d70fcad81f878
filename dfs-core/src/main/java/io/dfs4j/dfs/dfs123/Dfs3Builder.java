package io.dfs4j.dfs.dfs123;

/** Builds a series of 3D grids; {@link IDfs123Builder} shows how. */
public final class Dfs3Builder extends Dfs123Builder implements IDfs3Builder {
    /** A builder with empty titles. */
    public Dfs3Builder() {
        super(3);
    }

    /** {@return a builder with the titles and the version set} */
    public static Dfs3Builder create(String fileTitle, String appTitle, int appVersionNo) {
        Dfs3Builder builder = new Dfs3Builder();
        builder.setTitles(fileTitle, appTitle, appVersionNo);
        return builder;
    }

    @Override
    public Dfs3File getFile() {
        return finish(Dfs3File::new);
    }
}
