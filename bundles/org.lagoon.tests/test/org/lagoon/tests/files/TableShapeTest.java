package org.lagoon.tests.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lagoon.tests.files.InlineTables.numerals;
import static org.lagoon.tests.files.InlineTables.rain;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lagoon.core.internal.data.DataColumn;
import org.lagoon.core.internal.data.DataFiles;
import org.lagoon.core.internal.data.DataProblem;

class TableShapeTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "year rain¶1990 1.5¶1991 -0.25¶1992 40",
        "  year    rain  ¶¶  1990     1,5¶  1991   −0,25 # wet¶# moved¶  1992  4E1¶¶",
        "rain year¶1,5 1990¶-0,25 1991¶40 1992",
        "year\u00a0rain¶1990\u00a0\u00a01.5¶1991\u00a0-0.25¶1992\u300040",
        "Annual rain at Kew¶Station 42¶¶year rain¶1990 1.5¶1991 -0.25¶1992 40",
        "Kew rain¶Station 42¶day rain¶1 1.5¶2 -0.25¶3 40",
        "Rain¶year rain¶1990 1.5¶1991 -0.25¶1992 40",
        "rain, Kew; 2020¶year rain¶1990 1.5¶1991 -0.25¶1992 40",
        "year rain¶# rain gauge¶1990 1.5¶1991 -0.25¶1992 40",
        "# year  rain  owls¶1990\t1.5\t4¶1991\t-0.25\t6¶1992\t40\t7",
        "# rain gauge¶#year rain¶# rain gauge¶1990 1.5¶1991 -0.25¶1992 40",
        "# rain year¶1.5e+00 1.990e+03¶-2.5e-01 1.991e+03¶4.0e+01 1.992e+03",
        "# Columns: year, rain¶1990 1.5¶1991 -0.25¶1992 40",
        "# year rain¶1990,1.5¶1991,-0.25¶1992,40",
        "# rain year¶1.5,1990¶-0.25,1991¶40,1992",
        "# year,rain¶1990\t1.5¶1991\t-0.25¶1992\t40",
        "% year\train¶1990 1.5¶1991 -0.25¶1992 40",
        "%rain¶1.5¶-0.25¶40",
        "year\train¶1990 1.5¶1991 -0.25¶1992 40",
        "mean temp   rain¶3   1.5¶4   -0.25¶5   40",
        "temp (deg C) rain¶3 1.5¶4 -0.25¶5 40",
        "site    rain¶Lake A    1.5¶Lake B   -0.25¶Kew    40",
        "site rain¶A,north 1.5¶B -0.25¶C 40",
        "\"site\" \"rain\"¶\"1\" \"Lake A\" 1.5¶\"2\" \"a \\\"b\\\" c\" -0.25¶\"3\" \"\" 40",
        "\"rain\"¶\"1\" 1.5¶\"2\" -0.25¶\"3\" 40",
        "\"rain\" \"n\"¶\"a\" 1.5 7¶\"b\" -0.25 8¶\"c\" 40 9",
        "\"n\",\"rain\"¶\"5\",7,1.5¶\"8\",7,-0.25¶\"9\",7,40",
        "\"n\";\"rain\"¶\"1\";7;1,5¶\"2\";7;-0,25¶\"3\";7;40",
        "\"year\"\t\"rain\"\t\"note\"¶\"1\"\t1990\t1.5\t¶\"2\"\t1991\t-0.25\t¶\"3\"\t1992\t40\t",
        "year,rain¶1,1990,1.5¶2,1991,-0.25¶3,1992,40",
        "  owls  rain¶1 100   1.5¶2 300 -0.25¶3 800    40",
        "\"owls\",\"rain\"¶\"a\",7.5,1.5¶\"b\",7,-0.25¶\"c\",7,40",
        "owls rain¶1 7 1.5¶2 3 -0.25¶3 8 40",
        "   day  rain¶0    1   1.5¶1    2  -0.25¶2    3   40",
        "\"day\",\"rain\"¶\"1\",\"1.5\",¶\"2\",\"-0.25\",¶\"3\",\"40\",",
        "\"month\",\"rain\"¶\"Jan\",1.5,¶\"Feb\",-0.25,¶\"Mar\",40,"
      })
  void spacesCommentsAndRowNamesGiveTheSameValues(String table) throws Exception {
    DataColumn column = rain(folder, table);
    assertEquals("1.5 -0.25 40", numerals(column));
    assertEquals(List.of(), column.warnings());
  }

  @ParameterizedTest
  @CsvSource({"UTF-16,\\r\\n", "windows-1252,\\r", "X-UTF-32LE-BOM,\\n", "UTF-8,\\r\\r\\n"})
  void aTableWithSpacesTakesEveryEncodingAndLineEnd(String encoding, String end) throws Exception {
    String text = "Année¶n pluie°¶1 1\u00a0234,5¶2 –2¶".replace("¶", end.translateEscapes());
    Path file = Files.write(folder.resolve("w.txt"), text.getBytes(Charset.forName(encoding)));
    assertEquals("1234.5 -2", numerals(new DataFiles().column(file, "pluie°")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      year rain temp¶1990 1.5 7¶1991 8¶1992 3 9                        | 3 | has 2 cells
      year rain¶1990 1 250¶1991 1 300                                  | 2 | has 3 cells
      day rain¶1 1.5 7¶2 2.5 9¶3 3.5 8                                 | 2 | has 3 cells
      day,rain¶1,2,5¶2,3,5                                             | 2 | has 3 cells
      "month","rain"¶"Jan",2,5¶"Feb",3,5                               | 2 | has 3 cells
      rain¶1 950¶2 870¶3 640¶4 700                                     | 2 | row's name
      "rain"¶"1" 950¶"2" NA                                            | 3 | gap
      "site" "rain"¶"A" 1.5 7¶"B" 2.5 9                                | 2 | has 3 cells
      year mean rain¶1990 1.5¶1991 2                                   | 2 | has 2 cells
      year rain¶1990 1¶1991 NA                                         | 3 | gap
      year rain¶1990 1¶1991 2¶year rain¶1992 3                         | 4 | not a number
      "n","rain","note"¶"1",7,1.5,¶"2",9,2.5,                          | 2 | row's name
      "n"\t"rain"¶"1"\t7\t1.5¶"2"\t2.5¶"3"\t7\t1¶"4"\t7\t2               | 3 | has 2 cells
      year,rain,note¶1990,950,a¶1991,1,250¶1992,870,b                  | 3 | one number 1,250
      year,rain,note¶1990,950,a¶1991,1,250¶1992,1,870                  | 3 | one number 1,250
      year,rain,note¶1990,950¶1991,1,250¶1992,870                      | 3 | one number 1,250
      year rain note¶1990 950 a¶1991 1 250¶1992 870 b                  | 3 | one number 1 250
      year,n,rain,note¶1990,950,1.5,a¶1991,1,250,2.5¶1992,870,3,b      | 3 | one number 1,250
      year,rain,note¶1990,1.5,a¶1991,2,5¶1992,3.5,b                    | 3 | one number 2,5
      site,n,rain,note¶A,10,1.5,x¶B, north,20,2.5¶C,30,3.5,y           | 3 | slid to the right
      site;n;rain;note¶A;10;1.5¶B; north;20;2.5¶C;30;3.5               | 3 | slid to the right
      year,site,rain,temp¶1990,A,1.5,20¶1991,2.5,21¶1992,A,3.5,22      | 3 | slid to the left
      year,rain¶1990,10¶1991,20¶1992,36¶,22                            | 5 | total
      year,rain¶1990,10¶1991,20¶1992,36¶1990-1992,22                   | 5 | total
      year,rain¶1990,10¶1991,20¶1992,36¶1990–92,20                     | 5 | total
      year,rain¶1990,10¶1991,20¶1992,36¶1990s,22                       | 5 | total
      year,rain¶Total,66¶1990,10¶1991,20¶1992,36                       | 2 | total
      year rain¶1990 10¶1991 20¶1992 36¶Mean 22                        | 5 | total
      rain,year¶10,1990¶20,1991¶36,1992¶13.1,SD                        | 5 | total
      month,rain¶Jan,10¶Feb,20¶Mar,36¶Annual,22                        | 5 | total
      month,rain¶Jan,10.1¶Feb,20.1¶Mar,36.1¶Year,66.4                  | 5 | total
      month,rain¶Jan,10¶Feb,20¶Mar,36¶SD,13.1                          | 5 | total
      month,rain¶Jan,10¶Feb,20¶Mar,36¶Keskiarvo,22                     | 5 | total
      year,month,rain¶1990,11,1¶1990,12,2¶1990,Annual,3¶1991,1,4       | 4 | total
      year,site,rain¶1990,A,10¶1991,A,20¶,Max,20                       | 4 | total
      site,rain¶A,10¶B,20¶C,36¶SD,13.1¶n,3                             | 5 | total
      site,rain¶All sites,66¶A,10¶B,20¶C,36                            | 2 | total
      site,rain¶A,10¶B,20¶Subtotal,30¶C,36                             | 4 | total
      "site" "rain"¶"1" "A" 10¶"2" "B" 20¶"3" "Mean" 15                | 4 | total
      ,site,rain¶0,A,10¶1,B,20¶2,Total,30                              | 4 | total
      site,rain¶A,10¶B,20¶C,36¶Max,36                                  | 5 | total
      site,rain¶A,10¶B,20¶C,36¶n,3                                     | 5 | total
      rain¶3¶1¶4¶1¶5¶9¶23                                              | 8 | total
      """)
  void aSummaryOrANeighbourIsNeverAValue(String table, int row, String cause) {
    String message = assertThrows(DataProblem.class, () -> rain(folder, table)).getMessage();
    assertTrue(message.startsWith("row " + row + " of w.csv ") && message.contains(cause), message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      month,rain¶Jan,1¶Feb,2¶Mar,3¶Apr,6                               | 1 2 3 6
      year,rain¶1990,10¶1991,20¶1992*,15                               | 10 20 15
      year,rain¶1990/91,10¶1991/92,20¶1992/93,30                       | 10 20 30
      period,rain¶1990-1994,10¶1995-1999,20¶2000-2004,15               | 10 20 15
      year,month,rain¶1990,Nov,1¶,Dec,2¶1991,Jan,3¶,Feb,6              | 1 2 3 6
      state,rain¶ND,10¶MN,20¶NE,36¶SD,17                               | 10 20 36 17
      name,rain¶Ann,10¶Bob,20¶Max,17                                   | 10 20 17
      year,sky,rain¶1990,good,1¶1991,poor,3¶1992,average,2             | 1 3 2
      year,rain,method¶1990,1,sum¶1991,3,mean¶1992,4,sum               | 1 3 4
      year,rain,snow¶1990,950,trace¶1991,800,120¶1992,870              | 950 800 870
      year,rain,site¶1990,12,A¶1991,15,7¶1992,9,B                      | 12 15 9
      year,n,rain,note¶1990,10,1.5,¶1991,few,2.5,guess¶1992,9,3,       | 1.5 2.5 3
      site,n,rain,temp¶A,10,1.5,7¶B,unknown,2.5,8¶7,9,3,9              | 1.5 2.5 3
      "rain"¶"1" 950.5¶"2" 870                                         | 950.5 870
      rain¶1 950¶2 87                                                  | 950 87
      rain¶1 950¶2 870                                                 | 1950 2870
      Rain¶day rain¶1 950¶2 870                                        | 950 870
      time rain¶1 0.5 7¶2 1 3¶3 1.5 8¶4 2 1¶5 2.5 9                    | 7 3 8 1 9
      rain¶1¶2¶3¶6                                                     | 1 2 3 6
      rain¶1¶1¶2¶4¶8¶16¶32                                             | 1 1 2 4 8 16 32
      rain¶1¶-1¶2¶-2¶3¶-3¶0                                            | 1 -1 2 -2 3 -3 0
      year,site,rain¶1990,N,3¶1991,N,4¶1992,N,2¶1993,N,9               | 3 4 2 9
      state,year,rain¶SD,1990,4¶SD,1991,3¶SD,1992,5                    | 4 3 5
      area,year,rain¶Total,1990,4¶Total,1991,3¶Total,1992,5            | 4 3 5
      rain,unit¶3,count¶4,count¶5,count¶3,count                        | 3 4 5 3
      rain,wind¶3,NW¶4,S¶5,E¶4,SE                                      | 3 4 5 4
      month,rain¶A,7¶S,5¶O,1¶N,1                                       | 7 5 1 1
      season,rain¶Win,1¶Spr,2¶Sum,3¶Aut,5                              | 1 2 3 5
      year,rain,n¶1990,1500,200¶1991,2400,NA¶1992,3,220                | 1500 2400 3
      year,snow,rain,n,note¶1990,1,5,2,a¶1991,T,6,3¶1992,3,7,4,b       | 5 6 7
      """)
  void anHonestTableThatLooksLikeOneWithASummaryIsRead(String table, String values)
      throws Exception {
    assertEquals(values, numerals(rain(folder, table)));
  }

  @Property(tries = 150, seed = "11")
  void yearlyCountsAreReadWhateverTheirValuesAndForm(
      @ForAll @Size(min = 2, max = 8) List<@IntRange(max = 1200) Integer> counts,
      @ForAll @IntRange(max = 4) int form)
      throws Exception {
    String header =
        List.of(
                "year,rain,n",
                "year rain n",
                "# year rain n",
                "\"year\" \"rain\" \"n\"",
                "year;rain;n")
            .get(form);
    String row =
        List.of(
                "%2$d,%3$d,%4$d",
                "%2$d %3$d %4$d", "%2$d\t%3$d\t%4$d", "\"%d\" %d %d %d", "%d;%d;%d;%d")
            .get(form);
    var rows = new ArrayList<>(List.of(header));
    for (int i = 0; i < counts.size(); i++) {
      rows.add(row.formatted(i + 1, 1990 + i, counts.get(i), counts.reversed().get(i)));
    }
    Path own = Files.createTempDirectory("table");
    try {
      assertEquals(
          String.join(" ", counts.stream().map(String::valueOf).toList()),
          numerals(rain(own, String.join("¶", rows))));
    } finally {
      Files.delete(own.resolve("w.csv"));
      Files.delete(own);
    }
  }
}
