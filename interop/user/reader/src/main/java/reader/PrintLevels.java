package reader;

import io.dfs4j.dfs.data.Dataset;

/** Prints the date and the water levels of the third step. */
public final class PrintLevels {
    public static void main(String[] args) {
        try (Dataset sea = Dataset.open("bay.dfsu")) {
            System.out.println(sea.times().date(2));
            for (double level : sea.read("Water level", 2)) {
                System.out.println(level);
            }
        }
    }
}
