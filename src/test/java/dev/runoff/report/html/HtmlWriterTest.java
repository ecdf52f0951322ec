package dev.runoff.report.html;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.runoff.report.layout.Entry;
import dev.runoff.report.layout.Table;
import dev.runoff.report.layout.Unit;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HtmlWriterTest {
    private static final Numbers WHOLE = Numbers.forAmountsUpTo(1e6);

    @Test
    void everyKindOfPartEscapesItsText() throws IOException {
        String text = "<x a=\"'>&{{id}}";
        Table table = Table.alone(text, List.of(text), false);
        table.add(text, Unit.WORDS, row -> Entry.text(text));
        Chart chart = new Plot(text, List.of(text), Axis.of(Unit.MONEY, WHOLE))
                .bars(text, Colour.DARK, k -> 1)
                .line(text, Colour.WARM, k -> 2)
                .draw(Plot.HALF_WIDTH);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        HtmlWriter.write(
                document(
                        text,
                        Part.Topic.of(text, Part.remark(text), PrintedTable.of(table, WHOLE)),
                        new Part.Items(List.of(new Part.Item(text, text))),
                        new Part.KeyFigures(List.of(new Part.KeyFigure(text, text, text))),
                        new Part.Beside(List.of(chart))),
                out);

        assertThat(out.toString(StandardCharsets.UTF_8))
                .doesNotContain("<x", "\"'")
                .contains("&lt;x", "&amp;{{id}}");
    }

    @Test
    void aCallerWhoHangsUpIsNoFaultOfTheTemplate() {
        OutputStream closed = new OutputStream() {
            @Override
            public void write(int next) throws IOException {
                throw new IOException("gone");
            }
        };

        assertThatThrownBy(() -> HtmlWriter.write(document("", Part.paragraph("x".repeat(100_000))), closed))
                .isInstanceOf(IOException.class);
    }

    @Test
    void eachStepOfAWaterfallStartsWhereTheLastEnded() {
        List<Chart.Box> bars = Waterfall.of(
                        "",
                        new Waterfall.Step("a", 1000),
                        List.of(new Waterfall.Step("b", 200), new Waterfall.Step("c", -100)),
                        new Waterfall.Step("d", 1100),
                        WHOLE)
                .boxes();

        assertThat(bars.get(1).y() + bars.get(1).height()).isCloseTo(bars.get(0).y(), within(0.2));
        assertThat(bars.get(2).y()).isEqualTo(bars.get(1).y());
        assertThat(bars.get(2).height()).isCloseTo(bars.get(1).height() / 2, within(0.2));
        assertThat(bars.get(3).y()).isCloseTo(bars.get(2).y() + bars.get(2).height(), within(0.2));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1e6|1234567.5|1,234,568",
                "1e6|-0.4|0",
                "1e6|-1000|−1,000",
                "500|123.456|123.46",
                "5e9|4.2e9|4,200,000"
            })
    void amountsAreRoundedToTheReportsSize(double magnitude, double amount, String printed) {
        assertThat(Numbers.forAmountsUpTo(magnitude).money(amount)).isEqualTo(printed);
    }

    private static Document document(String title, Part... parts) {
        return new Document(
                title,
                "Runoff",
                List.of(new Document.Section("first", title, false, List.of(parts)))
                        .iterator());
    }
}
