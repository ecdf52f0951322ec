package dev.runoff.table.catalog;

import dev.runoff.json.Json;
import dev.runoff.json.RequestReader;
import dev.runoff.table.layout.FileSettings;
import dev.runoff.work.Limits;
import java.util.Map;
import tools.jackson.databind.json.JsonMapper;

/** Reads the JSON that files bring with them, and makes settings from texts. */
public final class FileJson {
    public static final JsonMapper MAPPER = Json.mapper(RequestReader.constraints(Limits.DEFAULT));
    public static final RequestReader READER = new RequestReader(MAPPER);

    private FileJson() {}

    public static FileSettings settings(Map<String, String> query) {
        return MAPPER.convertValue(query, FileSettings.class);
    }
}
