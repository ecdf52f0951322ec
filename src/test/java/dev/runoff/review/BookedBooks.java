package dev.runoff.review;

import static dev.runoff.review.Books.book;
import static dev.runoff.review.Books.noisy;
import static dev.runoff.review.Books.only;
import static dev.runoff.review.Books.segment;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Seeded books that use every way of ceding, with tags, expenses and a stated reserve. */
public final class BookedBooks {
    static final String SETTINGS = "'methods':[{'name':'Paid','model':{'type':'chain-ladder','tail':{'factor':1.02}}},"
            + "{'name':'BF','model':{'type':'bornhuetter-ferguson','layer':'incurred','expectedLossRatio':0.7}}],"
            + "'selections':[{'latest':2,'weights':{'BF':1}}],'correlation':0.3,'riskAdjustment':{'level':0.75},'expenses':{'rate':0.05}";

    private BookedBooks() {}

    public static String request(int seed, int valuation, double rate, String... more) {
        return book(
                SETTINGS + ",'options':{'discountRates':[" + rate + "," + (rate + 0.005) + "]}",
                Stream.concat(Stream.of(segments(seed, valuation)), Stream.of(more))
                        .toArray(String[]::new));
    }

    static String[] segments(int seed, int valuation) {
        return new String[] {
            segment(
                    "Share",
                    noisy(seed, valuation),
                    "'tags':{'Line':'Motor','Entity':'North'}",
                    "'ceded':{'share':0.3,'defaultRate':0.02}"),
            segment(
                    "Split",
                    noisy(seed + 1, valuation),
                    "'tags':{'Line':'Motor','Entity':'South'}",
                    "'ceded':{'share':0.2,'triangle':" + part(noisy(seed + 11, valuation), 0.2) + "}"),
            segment(
                    "Own",
                    noisy(seed + 2, valuation),
                    "'tags':{'Line':'Liability','Entity':'South'}",
                    "'ceded':{'defaultRate':0.01,'triangle':" + part(noisy(seed + 12, valuation), 0.1) + ","
                            + only("{'type':'chain-ladder'}") + "}"),
            segment(
                    "Kept",
                    noisy(seed + 3, valuation, 3, 3),
                    "'tags':{'Line':'Property','Entity':'North'}",
                    "'expenses':{'rate':0.02,'caseShare':0.3}"),
            "{'id':'Storm','tags':{'Line':'Property','Entity':'South'},'ceded':{'share':0.5},'stated':{'reserve':"
                    + (1500 - 10 * valuation) + ",'caseReserve':100,'paid':" + 8 * valuation
                    + ",'standardError':60,'yearlyShares':[0.7,0.3]}}"
        };
    }

    static ObjectNode part(ObjectNode triangle, double share) {
        ObjectNode part = triangle.deepCopy();
        for (String layer : List.of("values", "incurred")) {
            part.get(layer)
                    .forEach(row -> IntStream.range(0, row.size())
                            .forEach(age -> ((ArrayNode) row)
                                    .set(age, share * row.get(age).asDouble())));
        }
        part.remove("exposure");
        return part;
    }
}
