package dev.runoff.model.paidincurred;

/** Adjacent cells of one origin and layer, from column {@code from} to {@code to}, with their sum if it is known. */
record CellRun(int layer, int from, int to, double amount) {
    static final int PAID = 0;
    static final int INCURRED = 1;

    static CellRun cell(int layer, int age) {
        return new CellRun(layer, age, age, Double.NaN);
    }

    /** How the run counts in paid less incurred. */
    int sign() {
        return sign(layer);
    }

    static int sign(int layer) {
        return layer == PAID ? 1 : -1;
    }
}
