package dev.runoff.web.answers;

import dev.runoff.forecast.Detail;
import dev.runoff.problem.ProblemCode;
import dev.runoff.problem.Refusal;
import dev.runoff.work.Cost;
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
    JSON(MediaType.APPLICATION_JSON_VALUE, 2),
    NDJSON(MediaType.APPLICATION_NDJSON_VALUE, 2),
    CSV(Format.CSV_TYPE, 2),
    WORKBOOK(Format.WORKBOOK_TYPE, 60),
    HTML(MediaType.TEXT_HTML_VALUE, 2);

    public static final String CSV_TYPE = "text/csv";
    public static final String WORKBOOK_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    public final String type;

    private final double operationsPerByte;

    Format(String type, double operationsPerByte) {
        this.type = type;
        this.operationsPerByte = operationsPerByte;
    }

    /**
     * What writing an answer costs, given the cost of computing it, whose memory bounds the answer's size. Every format
     * is streamed, so only buffers add to the memory.
     */
    Cost writing(Cost computing) {
        Cost start = this == WORKBOOK ? new Cost(1e7, 1 << 20) : Cost.NONE;
        return start.plus(new Cost(operationsPerByte * computing.bytes(), 0));
    }

    /** JSON, CSV or a workbook, whichever the request prefers. */
    public static Format ofReport(HttpServletRequest request) {
        return accepted(request, List.of(JSON, CSV, WORKBOOK));
    }

    /** The offer with the highest quality in the header Accept. Of equals, a named one, and then the first. */
    public static Format accepted(HttpServletRequest request, List<Format> offers) {
        List<String> headers = Collections.list(request.getHeaders(HttpHeaders.ACCEPT));
        if (headers.isEmpty()
                || headers.equals(List.of(MediaType.ALL_VALUE))
                || headers.equals(List.of(offers.get(0).type))) {
            return offers.get(0);
        }
        List<MediaType> accepted;
        try {
            accepted = MediaType.parseMediaTypes(headers);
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
