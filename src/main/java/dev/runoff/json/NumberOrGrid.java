package dev.runoff.json;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.runoff.triangle.Grid;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.annotation.JsonDeserialize;

/** A setting that is written either as one number for every entry, or as a whole matrix. */
@JsonDeserialize(using = NumberOrGrid.Reader.class)
public final class NumberOrGrid {
    private final double number;
    private final @Nullable Grid grid;

    private NumberOrGrid(double number, @Nullable Grid grid) {
        this.number = number;
        this.grid = grid;
    }

    public static NumberOrGrid of(double number) {
        return new NumberOrGrid(number, null);
    }

    public static NumberOrGrid of(Grid grid) {
        return new NumberOrGrid(Double.NaN, grid);
    }

    /** The one number; NaN if a matrix was given. */
    public double number() {
        return number;
    }

    public @Nullable Grid grid() {
        return grid;
    }

    @JsonValue
    Object written() {
        return grid == null ? (Object) number : grid;
    }

    static final class Reader extends ValueDeserializer<NumberOrGrid> {
        @Override
        public NumberOrGrid deserialize(JsonParser parser, DeserializationContext context) {
            return parser.isExpectedStartArrayToken()
                    ? of(context.readValue(parser, Grid.class))
                    : of(Scalars.readNumber(parser, context));
        }
    }
}
