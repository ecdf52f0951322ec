package dev.runoff.report;

import java.io.OutputStream;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import tools.jackson.databind.SerializationFeature;
import tools.jackson.databind.json.JsonMapper;

/** Identifies a request, so that a report and a workbook can be matched with the file that they came from. */
public final class Fingerprint {
    private Fingerprint() {}

    /** The SHA-256 of the request as it was understood, whatever its spacing and the order of its fields. */
    public static String of(Object request, JsonMapper mapper) {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            mapper.writer()
                    .with(SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS)
                    .writeValue(new DigestOutputStream(OutputStream.nullOutputStream(), digest), request);
            return HexFormat.of().formatHex(digest.digest());
        } catch (NoSuchAlgorithmException missing) {
            throw new IllegalStateException("every Java has SHA-256", missing);
        }
    }
}
