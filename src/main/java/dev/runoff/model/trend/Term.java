package dev.runoff.model.trend;

import dev.runoff.triangle.Triangle;

/** One regressor: a function of a cell's origin, its column or its calendar period. */
record Term(Direction direction, int start) {
    static final Term LEVEL = new Term(Direction.ORIGIN, 0);
    static final Term DEVELOPMENT_TREND = new Term(Direction.DEVELOPMENT, 0);
    static final Term CALENDAR_TREND = new Term(Direction.CALENDAR, 0);

    /** The three directions of a triangle. */
    enum Direction {
        ORIGIN,
        DEVELOPMENT,
        CALENDAR;

        int place(Triangle triangle, int origin, int age) {
            return switch (this) {
                case ORIGIN -> origin;
                case DEVELOPMENT -> age;
                case CALENDAR -> triangle.period(origin, age);
            };
        }

        /** The number of places that the past has. */
        int places(Triangle triangle) {
            return switch (this) {
                case ORIGIN -> triangle.origins();
                case DEVELOPMENT -> triangle.ages();
                case CALENDAR -> triangle.valuation() + 1;
            };
        }
    }

    /** A step for origins, and a change of slope in the other directions. */
    double at(int place) {
        return place < start ? 0 : direction == Direction.ORIGIN ? 1 : place - start;
    }

    boolean isBreak() {
        return start > 0;
    }

    /** Where it starts, as a request names that. */
    String label(Triangle triangle) {
        return switch (direction) {
            case ORIGIN -> triangle.originLabels().get(start);
            case DEVELOPMENT -> triangle.developmentLabels().get(start);
            case CALENDAR -> Integer.toString(start + 1);
        };
    }

    String describe(Triangle triangle) {
        return switch (direction) {
            case ORIGIN -> triangle.describeOrigin(start);
            case DEVELOPMENT -> triangle.describeAge(start);
            case CALENDAR -> "diagonal " + label(triangle);
        };
    }
}
