package dev.runoff.table.segment;

import java.util.Map;

/**
 * The segment to which a group of a source belongs, before any split.
 *
 * @param rank the place of its source in the answer; all records share one, and follow each other by name
 */
public record SegmentName(String id, Map<String, String> tags, int rank, boolean isLeftOut) {}
