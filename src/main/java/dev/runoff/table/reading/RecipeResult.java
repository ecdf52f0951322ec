package dev.runoff.table.reading;

import dev.runoff.findings.Warning;
import dev.runoff.table.layout.Control;
import dev.runoff.table.segment.Segment;
import java.util.List;

/** What the files gave under a recipe. */
public record RecipeResult(List<Segment> segments, String reading, List<Warning> warnings, List<Control> controls) {}
