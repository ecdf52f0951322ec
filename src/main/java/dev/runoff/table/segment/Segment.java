package dev.runoff.table.segment;

import dev.runoff.triangle.TriangleSpec;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One item of an import. */
public record Segment(
        String id,
        TriangleSpec triangle,
        Map<String, String> tags,
        @Nullable String sharesExposure,
        @Nullable TriangleSpec ceded) {}
