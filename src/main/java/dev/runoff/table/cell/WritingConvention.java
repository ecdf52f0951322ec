package dev.runoff.table.cell;

import dev.runoff.problem.Kebab;
import dev.runoff.problem.Refusal;
import dev.runoff.problem.Words;
import dev.runoff.table.source.CellAddress;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A way of writing that holds for a whole file, such as its decimal mark. The caller sets it, or the first cell that
 * allows only one reading shows it. Until then, cells that allow several are in doubt.
 */
public final class WritingConvention<T extends Kebab> {
    private final String setting;
    private @Nullable T choice;
    private @Nullable CellAddress evidence;
    private @Nullable Refusal firstDoubt;
    private int doubts;

    public WritingConvention(String setting, @Nullable T given) {
        this.setting = setting;
        this.choice = given;
    }

    public @Nullable T choice() {
        return choice;
    }

    /** Takes note of a cell that can be read only in one way. */
    void observe(T shown, String text, CellAddress place) {
        if (choice == null) {
            choice = shown;
            evidence = place;
        } else if (!choice.equals(shown)) {
            throw place.refusal(Words.quote(text) + " needs " + setting + "=" + shown.label() + ", but "
                    + (evidence == null ? "the file is being read with " : evidence.describe() + " needs ") + setting
                    + "=" + choice.label() + "; write the whole file in one way");
        }
    }

    /** The choice for a cell that can be read in both ways. While there is none, the cell must be read again later. */
    T choose(T first, T second, String text, CellAddress place) {
        if (choice != null) {
            return choice;
        }
        doubts++;
        if (firstDoubt == null) {
            firstDoubt =
                    place.refusal(Words.quote(text) + " can be read in two ways, and no other cell shows which; set "
                            + setting + "=" + first.label() + " or " + setting + "=" + second.label());
        }
        return first;
    }

    /** How many cells have been read without a choice. */
    public int doubts() {
        return doubts;
    }

    public boolean isInDoubt() {
        return choice == null && doubts > 0;
    }

    public void assume(T assumed) {
        choice = assumed;
    }

    /** The refusal of the first cell in doubt, while there is no choice. */
    public Optional<Refusal> doubt() {
        return Optional.ofNullable(choice == null ? firstDoubt : null);
    }

    /** Which cell showed the choice, if one did. */
    public Optional<String> evidence() {
        return choice == null || evidence == null
                ? Optional.empty()
                : Optional.of("The cell in " + evidence.describe() + " shows " + setting + "=" + choice.label() + ".");
    }
}
