package dev.runoff.report;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A table for programs: one header, and rows of numbers, text and nulls. */
public interface FlatTable {

    List<String> header();

    void rows(Consumer<List<@Nullable Object>> sink);

    /** The caller's own names and labels among the cells. */
    Stream<String> labels();
}
