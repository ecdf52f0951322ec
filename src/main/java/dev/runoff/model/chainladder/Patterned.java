package dev.runoff.model.chainladder;

import dev.runoff.forecast.ModelSpec;
import dev.runoff.forecast.move.Carry;
import dev.runoff.forecast.move.Cut;
import dev.runoff.forecast.move.Move;

/** A model that rests on selected development factors. */
public interface Patterned extends ModelSpec {
    ChainLadder pattern();

    /** The same model on other factors. */
    Patterned following(ChainLadder selected);

    /** What a model takes from its pattern, which decides what becomes of columns that are cut off. */
    enum Use {
        /** It develops the latest amounts. A tail then changes no paid cell of the square, unless it is attached. */
        LATEST_AMOUNTS,
        /** Its prior is an ultimate. The lost columns become the tail, or the prior would be squeezed into the others. */
        PRIOR_AT_ULTIMATE,
        /** Its level is fitted, so the lost columns matter only where the caller has given them. */
        FITTED_LEVEL
    }

    /** The pattern for another valuation. */
    default ChainLadder movedPattern(Move move, Use use) {
        return move instanceof Cut cut
                ? EarlierPattern.of(this, use, cut)
                : new LaterPattern((Carry) move, pattern()).carry();
    }
}
