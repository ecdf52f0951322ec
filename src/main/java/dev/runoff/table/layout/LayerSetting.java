package dev.runoff.table.layout;

import dev.runoff.triangle.Grid;
import dev.runoff.triangle.TriangleSpec;
import java.util.Map;

/** The settings that name a further layer: a column of a listing, or another table beside a grid. */
public enum LayerSetting {
    COUNTS("counts"),
    INCURRED("incurred"),
    REPORTED_COUNTS("reportedCounts"),
    CLOSED_COUNTS("closedCounts");

    public final String setting;

    LayerSetting(String setting) {
        this.setting = setting;
    }

    /** The triangle with these layers in place of its own. */
    static TriangleSpec joined(TriangleSpec values, Map<LayerSetting, Grid> layers) {
        return new TriangleSpec(
                values.basis(),
                values.values(),
                values.origins(),
                values.developments(),
                values.originMonths(),
                values.developmentMonths(),
                values.firstAgeMonths(),
                values.valuation(),
                values.exposure(),
                null,
                layers.get(COUNTS),
                layers.get(INCURRED),
                layers.get(REPORTED_COUNTS),
                layers.get(CLOSED_COUNTS));
    }
}
