package dev.runoff.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.runoff.table.catalog.FileJson;
import dev.runoff.table.layout.FileSettings;
import dev.runoff.work.Limits;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PreviewTest {
    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            AY,12,24,36|2021,400,700,820|2022,440,790|2023,480~basis=cumulative
            AY,12,24,36|2021,400,300,120|2022,440,350|2023,480~basis=incremental
            Year,Written premium,Earned premium,12,24|2022,11,10,40%,70%|2023,21,20,44%~basis=cumulative&exposure=Earned premium&amounts=loss-ratios
            Paid|AY,1,2|2022,4,7|2023,5||Closed claim counts|AY,1,2|2022,1,2|2023,1||Incurred|AY,1,2|2022,8,9|2023,9||Year,Premium|2022,10|2023,12~basis=cumulative&exposure=Premium&incurred=3&closedCounts=2&table=1
            origin,dev,value|1,1,100|1,2,150|2,1,120~basis=cumulative&origin=origin&development=dev&value=value
            LOB,AccidentYear,DevelopmentYear,DevelopmentLag,IncurLoss,CumPaidLoss,EarnedPrem|a,2021,2021,1,9,4,20|a,2021,2022,2,9,7,20|a,2022,2022,1,8,5,22~basis=cumulative&origin=AccidentYear&development=DevelopmentLag&value=CumPaidLoss&incurred=IncurLoss&exposure=EarnedPrem&groupBy=LOB
            Claim no,Payment date,Report date,Date of loss,Amount|7,2021-05-06,2021-04-02,2021-03-04,10|8,2022-06-07,2022-02-03,2021-08-09,20~basis=incremental&origin=Date of loss&valuation=Payment date&value=Amount
            Sparte;Schadendatum;Buchungsdatum;Zahlung|Kfz;14.03.2021;15.06.2021;1.200,50|Feuer;17.08.2021;20.02.2022;80,00~basis=incremental&origin=Schadendatum&valuation=Buchungsdatum&value=Zahlung&groupBy=Sparte
            """)
    void theSettingsOfATableReadIt(String file, String query) throws IOException {
        Preview.Table table = preview(Tables.bytes(file)).tables().get(0);

        assertThat(table.settings().entrySet().stream().map(Object::toString).collect(Collectors.joining("&")))
                .isEqualTo(query);
        assertThat(table.problem()).isNull();
        FileSettings settings = FileJson.settings(table.settings());
        assertThat(new FileImport(new ByteArrayInputStream(Tables.bytes(file)), settings, Limits.DEFAULT)
                        .read()
                        .items())
                .isNotEmpty();
    }

    @Test
    void eachTableHasItsPlaceItsColumnsAndItsFirstRows() throws IOException {
        byte[] workbook = new Sheets()
                .with(
                        "Motor",
                        "Paid claims|,Accident,Earned|,year,premium,12,24|,2022,900,400,700|,2023,950,440||,AY,12-24,24-36|,2022,1.75")
                .with("Claims", "year,lag,paid" + "|2021,1,5".repeat(30))
                .bytes();

        List<Preview.Table> tables = preview(workbook).tables();

        assertThat(tables)
                .extracting(table -> table.sheet() + "!" + table.range())
                .containsExactly("Motor!B3:E5", "Motor!B7:D8", "Claims!A1:C31");
        assertThat(tables.get(0).title()).isEqualTo("Paid claims");
        assertThat(tables.get(0).columns()).containsExactly("Accident year", "Earned premium", "12", "24");
        assertThat(tables.get(0).rows())
                .containsExactly(List.of("2022", "900", "400", "700"), List.of("2023", "950", "440", ""));
        assertThat(tables.get(1).problem()).contains("link ratios");
        assertThat(tables.get(2).layout()).isEqualTo(Preview.Layout.RECORDS);
        assertThat(tables.get(2).rows()).hasSize(10);
    }

    @Test
    void anExposureThatSeveralOtherTablesHaveIsNotGuessed() throws IOException {
        byte[] file = Tables.bytes("Paid|AY,1,2|2022,4,7|2023,5||Gross|AY,Premium,1,2|2022,20,8,9|2023,24,9"
                + "||Year,Premium|2022,10|2023,12");
        FileSettings named = FileJson.settings(Map.of("basis", "cumulative", "table", "1", "exposure", "Premium"));

        Preview.Table paid = preview(file).tables().get(0);

        assertThat(paid.settings()).doesNotContainKey("exposure");
        assertThat(paid.problem()).isNull();
        assertThatThrownBy(() -> new FileImport(new ByteArrayInputStream(file), named, Limits.DEFAULT).read())
                .hasMessageContainingAll("several other tables", "table 2", "table 3");
    }

    @Test
    void anExposureThatATableOutsideTheRangeAlsoHasIsNotGuessed() throws IOException {
        byte[] file = Tables.bytes(
                "AY,1,2|2022,4,7|2023,5||Year,Premium|2022,10|2023,12||Gross|AY,Premium,1,2|2022,20,8,9|2023,24,9");

        Preview.Table paid = new FilePreview(new ByteArrayInputStream(file), Map.of("range", "A1:D7"), Limits.DEFAULT)
                .read()
                .tables()
                .get(0);

        assertThat(paid.settings()).doesNotContainKey("exposure");
        assertThat(paid.problem()).isNull();
    }

    private static Preview preview(byte[] file) throws IOException {
        return new FilePreview(new ByteArrayInputStream(file), Map.of(), Limits.DEFAULT).read();
    }
}
