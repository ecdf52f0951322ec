package dev.runoff.table;

import dev.runoff.findings.Warning;
import dev.runoff.problem.Kebab;
import dev.runoff.recipe.Recipe;
import dev.runoff.table.suggest.Question;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

@Schema(description = "The tables of a file, the settings that would probably read each, and a recipe for all of them.")
public record Preview(
        @Schema(description = "The file's format in words.") String format,

        @Schema(description = "The tables in reading order: sheet by sheet, from the top, and from the left.")
        List<Table> tables,

        @Schema(description = "Doubts about the whole file, such as its encoding.")
        List<Warning> warnings,

        @Schema(
                description =
                        "The recipe that would probably read the whole file. It has been tried on it. A file without triangles or records has none, and neither has a workbook of this service.")
        @Nullable
        Recipe recipe,

        @Schema(description = "What to settle before the recipe is used. A plain file has no questions.") @Nullable
        List<Question> questions) {

    public enum Layout implements Kebab {
        GRID,
        RECORDS,
        SAVED
    }

    @Schema(name = "PreviewTable", description = "One table of a file.")
    public record Table(
            @Schema(description = "Its number from 1, which the setting table takes.")
            int number,

            @Schema(
                    description =
                            "Its title or its sheet, made unique. An import of several tables gives it as the id.")
            String name,

            @Schema(description = "The title above it, if it has one.") @Nullable
            String title,

            @Schema(description = "Its sheet, in a workbook.") @Nullable
            String sheet,

            @Schema(
                    description =
                            "Its cells, as B4:L14. A long listing has no last row, as in A1:G. A saved triangle has none.")
            @Nullable
            String range,

            @Schema(description = "grid, records, or saved for a triangle that a workbook of this service keeps.")
            Layout layout,

            @Schema(description = "The names of its columns, as the settings take them.")
            List<String> columns,

            @Schema(description = "Its first ten rows as text, with one cell for each of the columns.")
            List<List<String>> rows,

            @Schema(
                    description =
                            "The query of /v1/imports that would probably read it. Every setting is a guess, basis too.")
            Map<String, String> settings,

            @Schema(description = "Why these settings do not give a triangle, where that is known.") @Nullable
            String problem) {}
}
