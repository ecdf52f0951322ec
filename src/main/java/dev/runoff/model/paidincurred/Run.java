package dev.runoff.model.paidincurred;

/** Adjacent cells of one origin and layer, from column {@code from} to {@code to}, with their sum if it is known. */
record Run(int layer, int from, int to, double amount) {
    static final int PAID = 0;
    static final int INCURRED = 1;

    static Run cell(int layer, int age) {
        return new Run(layer, age, age, Double.NaN);
    }

    /** How the run counts in paid less incurred. */
    int sign() {
        return layer == PAID ? 1 : -1;
    }
}
