package dev.runoff.table.cell;

import dev.runoff.table.source.CellBytes;
import java.nio.charset.StandardCharsets;
import java.util.Locale;

/** Takes the time off a timestamp, so that the records of one day share the reading of its date. */
public final class TimeOfDay {
    private static final int SHORTEST_DATE = 6;
    private static final int NOON = 12;

    private TimeOfDay() {}

    /** Returns the seconds since midnight and shortens the text to its date, or returns 0 if it ends in no usual time. */
    public static int cut(CellBytes text) {
        if (text.length() < SHORTEST_DATE + " 0:00".length()) {
            return 0;
        }
        byte[] bytes = text.bytes;
        int colon = text.from + SHORTEST_DATE + 2;
        while (colon < text.to && bytes[colon] != ':') {
            colon++;
        }
        int start = isDigit(bytes[colon - 2]) ? colon - 2 : colon - 1;
        int hour = start == colon - 2 ? twoDigits(text, start) : isDigit(bytes[start]) ? bytes[start] - '0' : -1;
        int minute = twoDigits(text, colon + 1);
        if (hour < 0 || hour > 24 || minute < 0 || (bytes[start - 1] != ' ' && bytes[start - 1] != 'T')) {
            return 0;
        }
        int at = colon + 3;
        int second = at < text.to && bytes[at] == ':' ? twoDigits(text, at + 1) : -1;
        at += second < 0 ? 0 : 3;
        if (second >= 0 && at + 1 < text.to && bytes[at] == '.') {
            do {
                at++;
            } while (at < text.to && isDigit(bytes[at]));
        }
        String rest = at == text.to
                ? ""
                : new String(bytes, at, text.to - at, StandardCharsets.ISO_8859_1)
                        .strip()
                        .toUpperCase(Locale.ROOT);
        switch (rest) {
            case "", "Z", "UTC", "+00", "+00:00" -> {}
            case "AM" -> hour %= NOON;
            case "PM" -> hour = hour % NOON + NOON;
            default -> {
                return 0;
            }
        }
        text.to = start - 1;
        return 3600 * hour + 60 * minute + Math.max(0, second);
    }

    private static int twoDigits(CellBytes text, int at) {
        return at + 1 < text.to && isDigit(text.bytes[at]) && isDigit(text.bytes[at + 1])
                ? 10 * (text.bytes[at] - '0') + text.bytes[at + 1] - '0'
                : -1;
    }

    private static boolean isDigit(byte letter) {
        return letter >= '0' && letter <= '9';
    }
}
