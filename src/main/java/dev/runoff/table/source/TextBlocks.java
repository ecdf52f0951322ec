package dev.runoff.table.source;

import dev.runoff.recipe.Delimiter;
import dev.runoff.work.Parallel;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Cuts a text into blocks at line breaks. */
final class TextBlocks {
    static final int LONGEST_ROW = 1 << 20;

    private static final int FIRST_BYTES = 1 << 13;
    private static final int USUAL_BYTES = 1 << 18;
    private static final int BLOCKS_A_ROUND = 8;

    /** One reads, one takes the rows, and more than two that split would only wait for those. */
    private static final int MOST_THREADS = 4;

    private final InputStream text;
    private final Delimiter delimiter;
    private byte[] rest = {};
    private int size = FIRST_BYTES;
    private boolean ended;

    TextBlocks(InputStream text, Delimiter delimiter) {
        this.text = text;
        this.delimiter = delimiter;
    }

    /** The next block, split, or null at the end. */
    @Nullable
    TextBlock next() {
        TextBlock block = read();
        return block == null ? null : block.split(delimiter);
    }

    /** Gives the remaining blocks to {@code take} in order, while other cores read and split those that follow. */
    void forEach(Consumer<TextBlock> take) {
        List<TextBlock> ready = List.of();
        List<TextBlock> unsplit = readRound();
        while (!ready.isEmpty() || !unsplit.isEmpty()) {
            List<TextBlock> following = round(ready, unsplit, take);
            ready = unsplit;
            unsplit = following;
        }
    }

    /** The request's body is read on the request's own thread alone. */
    private List<TextBlock> round(List<TextBlock> ready, List<TextBlock> unsplit, Consumer<TextBlock> take) {
        Thread owner = Thread.currentThread();
        List<TextBlock> following = new ArrayList<>();
        AtomicInteger next = new AtomicInteger(-1);
        Parallel.map(Math.min(MOST_THREADS, Parallel.threads()), worker -> {
            if (Thread.currentThread().equals(owner) && following.isEmpty()) {
                following.addAll(readRound());
            }
            for (int task = next.getAndIncrement(); task < unsplit.size(); task = next.getAndIncrement()) {
                if (task < 0) {
                    ready.forEach(take);
                } else {
                    unsplit.get(task).split(delimiter);
                }
            }
            return worker;
        });
        return following.isEmpty() ? readRound() : following;
    }

    private List<TextBlock> readRound() {
        return Stream.generate(this::read)
                .limit(BLOCKS_A_ROUND)
                .takeWhile(Objects::nonNull)
                .toList();
    }

    /** A block without a line break is the file's last, or is longer than any row may be. */
    private @Nullable TextBlock read() {
        byte[] bytes = rest;
        int length = rest.length;
        int cut = 0;
        while (!ended && cut == 0 && length <= LONGEST_ROW) {
            bytes = Arrays.copyOf(bytes, length + size + 1);
            int added = fill(bytes, length);
            ended = added < size;
            length += added;
            size = Math.min(USUAL_BYTES, 2 * size);
            cut = ended ? 0 : afterLastBreak(bytes, length);
        }
        cut = cut == 0 ? length : cut;
        rest = Arrays.copyOfRange(bytes, cut, length);
        return cut == 0 ? null : new TextBlock(bytes, cut);
    }

    private int fill(byte[] bytes, int from) {
        try {
            return text.readNBytes(bytes, from, size);
        } catch (IOException broken) {
            throw new UncheckedIOException(broken);
        }
    }

    /** A carriage return in the last place may be half of a break. */
    private static int afterLastBreak(byte[] bytes, int length) {
        int cut = length;
        while (cut > 0 && bytes[cut - 1] != '\n' && (bytes[cut - 1] != '\r' || cut == length)) {
            cut--;
        }
        return cut;
    }
}
