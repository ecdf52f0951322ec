package dev.runoff.review.block;

/** A block and the reinsurers' part of it. Net is never kept, so it is always gross less ceded. */
public record Sides(Reserves gross, Reserves ceded) {
    public Reserves of(Side side) {
        return switch (side) {
            case GROSS -> gross;
            case CEDED -> ceded;
            case NET -> gross.minus(ceded);
        };
    }
}
