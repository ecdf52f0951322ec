package dev.runoff.table.cell;

/** A sum of any number of amounts that keeps what each addition rounds away. */
public final class Total {
    private double sum;
    private double lost;
    private double size;

    public void add(double amount) {
        double next = sum + amount;
        double taken = next - sum;
        lost += (sum - (next - taken)) + (amount - taken);
        sum = next;
        size += Math.abs(amount);
    }

    public double value() {
        return Decimals.rounded(sum + lost, size);
    }

    /** The sum of the amounts without their signs. */
    public double size() {
        return size;
    }
}
