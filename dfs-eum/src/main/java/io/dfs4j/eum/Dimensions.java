package io.dfs4j.eum;

/** The powers of length, mass, time, temperature, current, amount and luminous intensity in each base unit. */
final class Dimensions {
    private Dimensions() {}

    /** The unit must have a factor. */
    static double[] of(EumUnit unit) {
        return powers(unit.getBaseUnit().getCode());
    }

    // The rest of this file is written by interop/eum_table.py.

    private static double[] powers(int base) {
        return switch (base) {
            case 1000 -> new double[] {1, 0, 0, 0, 0, 0, 0};
            case 1200 -> new double[] {0, 1, 0, 0, 0, 0, 0};
            case 1250 -> new double[] {0, -1, 0, 0, 0, 0, 0};
            case 1400 -> new double[] {0, 0, 1, 0, 0, 0, 0};
            case 1600 -> new double[] {3, 0, 0, 0, 0, 0, 0};
            case 1800 -> new double[] {3, 0, -1, 0, 0, 0, 0};
            case 2000 -> new double[] {1, 0, -1, 0, 0, 0, 0};
            case 2100 -> new double[] {1, 0, -2, 0, 0, 0, 0};
            case 2200 -> new double[] {-3, 1, 0, 0, 0, 0, 0};
            case 2209 -> new double[] {-2, 1, 0, 0, 0, 0, 0};
            case 2300 -> new double[] {-1, 1, -1, 0, 0, 0, 0};
            case 2400 -> new double[] {0, 0, 0, 0, 0, 0, 0};
            case 2500 -> new double[] {-1, 0, 0, 0, 0, 0, 0};
            case 2510 -> new double[] {0, 0, -1, 0, 0, 0, 0};
            case 2800 -> new double[] {0, 0, 0, 1, 0, 0, 0};
            case 2850 -> new double[] {0, 0, 0, -1, 0, 0, 0};
            case 3000 -> new double[] {-3, 0, 0, 0, 0, 0, 0};
            case 3100 -> new double[] {-1, 0, 1, 0, 0, 0, 0};
            case 3200 -> new double[] {2, 0, 0, 0, 0, 0, 0};
            case 3400 -> new double[] {-2, 0, -1, 0, 0, 0, 0};
            case 3600 -> new double[] {0.3333333333333333, 0, -1, 0, 0, 0, 0};
            case 3800 -> new double[] {-0.3333333333333333, 0, 1, 0, 0, 0, 0};
            case 4000 -> new double[] {0.5, 0, -1, 0, 0, 0, 0};
            case 4200 -> new double[] {0, 1, -1, 0, 0, 0, 0};
            case 4401 -> new double[] {-1, 1, 0, 0, 0, 0, 0};
            case 4500 -> new double[] {-2, 1, -1, 0, 0, 0, 0};
            case 4600 -> new double[] {-3, 1, -1, 0, 0, 0, 0};
            case 4700 -> new double[] {2, 0, -1, 0, 0, 0, 0};
            case 4720 -> new double[] {2, 0, -2, 0, 0, 0, 0};
            case 4900 -> new double[] {2, 1, -3, 0, 0, 0, 0};
            case 5100 -> new double[] {3, 0, -2, 0, 0, 0, 0};
            case 5200 -> new double[] {2, 0, 1, 0, 0, 0, 0};
            case 5204 -> new double[] {2, 0, 2, 0, 0, 0, 0};
            case 5300 -> new double[] {-1.5, 0.5, -1, 0, 0, 0, 0};
            case 5400 -> new double[] {-1, 1, -2, 0, 0, 0, 0};
            case 5500 -> new double[] {-2, 1, -2, 0, 0, 0, 0};
            case 5550 -> new double[] {2, 1, 0, 0, 0, 0, 0};
            case 5600 -> new double[] {2, 1, -2, 0, 0, 0, 0};
            case 5630 -> new double[] {-2, 0, 2, 0, 0, 0, 0};
            case 5650 -> new double[] {-2, -1, 2, 0, 0, 0, 0};
            case 5700 -> new double[] {0, 1, -3, 0, 0, 0, 0};
            case 5710 -> new double[] {1, -1, 2, 0, 0, 0, 0};
            case 5800 -> new double[] {1, 0, -1, -1, 0, 0, 0};
            case 5900 -> new double[] {0, 0, -1, -1, 0, 0, 0};
            case 6000 -> new double[] {-1, 0, 0, 1, 0, 0, 0};
            case 6150 -> new double[] {-2, 2, -3, 0, 0, 0, 0};
            case 6301 -> new double[] {3, 0, -1, 1, 0, 0, 0};
            case 6401 -> new double[] {2, 0, -3, 0, 0, 0, 0};
            case 6700 -> new double[] {2, 2, -2, -1, 0, 0, 0};
            case 6900 -> new double[] {3, -1, 0, 0, 0, 0, 0};
            case 7000 -> new double[] {1, 1, -2, 0, 0, 0, 0};
            case 7050 -> new double[] {1, 1, 0, 0, 0, 0, 0};
            case 7070 -> new double[] {1, 1, -1, 0, 0, 0, 0};
            case 7080 -> new double[] {2, 1, -1, 0, 0, 0, 0};
            case 7500 -> new double[] {4, -1, 1, 0, 0, 0, 0};
            case 8100 -> new double[] {0, 1, -2, 0, 0, 0, 0};
            case 9100 -> new double[] {2, -1, 0, 0, 0, 0, 0};
            case 9200 -> new double[] {-1, 0, -1, 0, 0, 0, 0};
            case 9300 -> new double[] {-2, 0, 0, 0, 0, 0, 0};
            case 9600 -> new double[] {-2, -1, 3, 0, 0, 0, 0};
            case 12000 -> new double[] {0, 0, 0, 0, 0, 1, 0};
            case 12020 -> new double[] {-3, 0, 0, 0, 0, 1, 0};
            case 12040 -> new double[] {0, -1, 0, 0, 0, 1, 0};
            case 12060 -> new double[] {-2, 0, 0, 0, 0, 1, 0};
            case 99100 -> new double[] {0, 0, 0, 0, 1, 0, 0};
            case 99150 -> new double[] {2, 1, -3, 0, -1, 0, 0};
            case 99180 -> new double[] {2, 1, -3, 0, -2, 0, 0};
            case 99200 -> new double[] {1, 1, -3, 0, 0, 0, 0};
            case 99220 -> new double[] {1, 1, -3, -1, 0, 0, 0};
            case 99250 -> new double[] {-2, -1, 3, 0, 2, 0, 0};
            case 99260 -> new double[] {-3, -1, 3, 0, 2, 0, 0};
            default -> throw new IllegalArgumentException("No base unit has the code " + base);
        };
    }
}
