package dev.runoff.web.answers;

import dev.runoff.forecast.Detail;
import dev.runoff.problem.ProblemCode;
import dev.runoff.problem.Refusal;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.springframework.http.HttpHeaders;
import org.springframework.http.InvalidMediaTypeException;
import org.springframework.http.MediaType;

/** The formats of answers. */
public enum Format {
    JSON(MediaType.APPLICATION_JSON_VALUE),
    NDJSON(MediaType.APPLICATION_NDJSON_VALUE),
    CSV(Format.CSV_TYPE),
    WORKBOOK(Format.WORKBOOK_TYPE);

    public static final String CSV_TYPE = "text/csv";
    public static final String WORKBOOK_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    public final String type;

    Format(String type) {
        this.type = type;
    }

    /** JSON, CSV or a workbook, whichever the request prefers. */
    public static Format ofReport(HttpServletRequest request) {
        return accepted(request, List.of(JSON, CSV, WORKBOOK));
    }

    /** The offer with the highest quality in the header Accept. Of equals, a named one, and then the first. */
    public static Format accepted(HttpServletRequest request, List<Format> offers) {
        List<MediaType> accepted;
        try {
            accepted = MediaType.parseMediaTypes(Collections.list(request.getHeaders(HttpHeaders.ACCEPT)));
        } catch (InvalidMediaTypeException malformed) {
            throw unacceptable(offers);
        }
        if (accepted.isEmpty()) {
            return offers.get(0);
        }
        return offers.stream()
                .filter(offer -> offer.rank(accepted) > 0)
                .max(Comparator.comparingDouble(offer -> offer.rank(accepted)))
                .orElseThrow(() -> unacceptable(offers));
    }

    /** The detail of many results that ask for none: a workbook has sheets for the completed triangles. */
    public Detail detailOfMany() {
        return this == WORKBOOK ? Detail.FULL : Detail.SUMMARY;
    }

    private double rank(List<MediaType> accepted) {
        return accepted.stream()
                .filter(range -> range.includes(MediaType.valueOf(type)))
                .max(Comparator.comparing(MediaType::isConcrete).thenComparing(range -> !range.isWildcardType()))
                .map(range -> range.getQualityValue() * (range.isConcrete() ? 1.0001 : 1))
                .orElse(0.0);
    }

    private static Refusal unacceptable(List<Format> offers) {
        return Refusal.of(
                ProblemCode.NOT_ACCEPTABLE,
                "",
                "leave out the header Accept, or ask for "
                        + offers.stream().map(offer -> offer.type).collect(Collectors.joining(" or ")));
    }
}
