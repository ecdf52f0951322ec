package dev.runoff.table.layout;

import dev.runoff.table.cell.Decimals;
import dev.runoff.table.cell.Total;
import dev.runoff.table.layout.Control.Cause;
import dev.runoff.triangle.Basis;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The running totals behind a control. Each is added up by itself, so that an amount which is lost shows. */
public final class ControlTotals {
    private static final double TOLERANCE = 1e-11;

    private final Total inFile = new Total();
    private final Total inTriangles = new Total();
    private final Map<Cause, Total> leftOut = new EnumMap<>(Cause.class);

    /** This and the other methods pass over NaN. */
    public void read(double amount) {
        if (!Double.isNaN(amount)) {
            inFile.add(amount);
        }
    }

    public void keep(double amount) {
        if (!Double.isNaN(amount)) {
            inTriangles.add(amount);
        }
    }

    public void leaveOut(Cause cause, double amount) {
        if (amount != 0 && !Double.isNaN(amount)) {
            leftOut.computeIfAbsent(cause, first -> new Total()).add(amount);
        }
    }

    /** An amount of the file that goes no further. */
    public void pass(Cause cause, double amount) {
        read(amount);
        leaveOut(cause, amount);
    }

    /** Accounts for the earlier cells of a cumulative row, and returns the row's amount to date. */
    public double latest(double[] row, Basis basis) {
        double latest = 0;
        for (double amount : row) {
            if (!Double.isNaN(amount)) {
                leaveOut(Cause.EARLIER_POSITIONS, basis == Basis.CUMULATIVE ? latest : 0);
                latest = basis == Basis.CUMULATIVE ? amount : latest + amount;
            }
        }
        return latest;
    }

    /** Takes in the totals of a table whose amounts count with this sign and at this rate. */
    public void absorb(ControlTotals other, int sign, double rate) {
        read(sign * other.inFile.value());
        leaveOut(Cause.CONVERSION, sign * other.inFile.value() * (1 - rate));
        keep(sign * rate * other.inTriangles.value());
        other.leftOut.forEach((cause, total) -> leaveOut(cause, sign * rate * total.value()));
    }

    public Control control(@Nullable String file, String measure) {
        List<Control.LeftOut> causes = new ArrayList<>();
        double rest = inFile.value() - inTriangles.value();
        double size = inFile.size() + inTriangles.size();
        for (Map.Entry<Cause, Total> cause : leftOut.entrySet()) {
            double amount = cause.getValue().value();
            rest -= amount;
            size += cause.getValue().size();
            if (amount != 0) {
                causes.add(new Control.LeftOut(cause.getKey().label(), amount, cause.getKey().words));
            }
        }
        if (Math.abs(rest) > TOLERANCE * size) {
            causes.add(new Control.LeftOut(Cause.OTHER.label(), Decimals.rounded(rest, size), Cause.OTHER.words));
        }
        return new Control(file, measure, inFile.value(), inTriangles.value(), causes);
    }
}
