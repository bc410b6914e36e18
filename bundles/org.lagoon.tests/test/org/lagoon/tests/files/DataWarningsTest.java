package org.lagoon.tests.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lagoon.tests.files.InlineTables.rain;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lagoon.core.internal.data.DataColumn;
import org.lagoon.core.internal.data.DataWarning;
import org.lagoon.core.internal.diagnostic.Code;

class DataWarningsTest {
  @TempDir Path folder;

  /** Gives each row a value. The first row is the header. */
  private List<DataWarning> ofTimes(String times) throws Exception {
    String[] rows = times.split("¶", -1);
    var table = new StringBuilder(rows[0] + ";rain");
    for (int i = 1; i < rows.length; i++) {
      table.append('¶').append(rows[i].isEmpty() ? ";" : rows[i] + ";" + i * i % 17 + ".5");
    }
    return rain(folder, table.toString()).warnings();
  }

  private List<DataWarning> ofValues(String values) throws Exception {
    return rain(folder, "rain¶" + values.replace(" ", "¶")).warnings();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      year¶1990¶1991¶1995¶1996                          | 4 | "1995" after "1991", so "year" skips
      year¶2001¶2002¶2005¶2004                          | 4 | skips
      year¶1990¶¶1992                                   | 4 | the empty row 3
      year¶1990¶¶1992¶¶1994                             | 4 | the empty row 3
      Jahr¶1993¶1992¶1991                               | 3 | runs backward
      year;site¶1990;A¶1990;B¶1991;A¶1991;B             | 3 | repeats
      X¶1990¶1991¶1993                                  | 4 | skips
      survey year¶1990¶1995¶2000¶2001                   | 5 | shorter step
      year¶1990/91¶1991/92¶1993/94                      | 4 | skips
      year¶1990.00¶1990.08¶1990.17¶1990.33              | 5 | skips
      year;n¶1990;1¶;1¶1992;1                           | 3 | no time
      month¶Nov¶Dec¶Feb                                 | 4 | skips
      mois¶mars¶févr.¶janv.                             | 3 | runs backward
      year;month¶1990;11¶1990;12¶1992;1                 | 4 | "year month" skips
      year;month¶1990;11¶1990;12¶1990;1                 | 4 | runs backward
      month;year¶Nov;1990¶Dec;1990¶Dec;1990             | 4 | repeats
      year;month;day¶1900;2;27¶1900;2;28¶1900;3;2       | 4 | skips
      year;season¶1990;wet¶1990;dry¶1991;wet¶1992;wet   | 5 | skips
      when¶2020-02-27¶2020-02-28¶2020-03-01             | 4 | skips
      date¶2020-01-03¶2020-01-02¶2020-01-01             | 3 | runs backward
      date¶2020-01-31¶2020-02-29¶2020-04-30             | 4 | skips
      date¶30.01.2020¶31.01.2020¶02.02.2020             | 4 | skips
      date¶1/12/20¶1/13/20¶1/13/20                      | 4 | repeats
      date¶20200101¶20200108¶20200122                   | 4 | skips
      date¶Nov-99¶Dec-99¶Feb-00                         | 4 | skips
      date¶1990Q3¶1990Q4¶1991Q2                         | 4 | skips
      time¶2020-01-01T22:00¶2020-01-01T23:00¶2020-01-02T01:00 | 4 | skips
      day¶0¶1¶2¶4                                       | 5 | skips
      """)
  void timesThatAreOutOfStepAreWarnedOfWithTheRow(String times, int row, String words)
      throws Exception {
    List<DataWarning> warnings = ofTimes(times);
    assertEquals(List.of(Code.DATA_ORDER), warnings.stream().map(DataWarning::code).toList());
    String message = warnings.getFirst().message();
    assertTrue(message.startsWith("row " + row + " of w.csv ") && message.contains(words), message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "year¶1990¶1991¶¶1992",
        "year¶1990¶1995¶2000",
        "year¶1990.00¶1990.08¶1990.17¶1990.25",
        "winter¶2010/11¶2011/12¶2012/13¶2013/14",
        "month¶Nov¶Dec¶Jan",
        "month¶11¶12¶1",
        "month¶12¶13¶14",
        "Monat¶Jän¶Feb¶Mär¶Apr¶Mai",
        "year;month¶1990;Nov¶;Dec¶1991;Jan¶;Feb",
        "year;month¶1990;5¶1991;6¶1992;5",
        "year;month¶1990;7¶1990;10¶1991;1¶1991;4",
        "year;quarter¶1990;Q3¶1990;Q4¶1991;Q1¶1991;Q2¶1991;Q3",
        "year;week¶2020;52¶2020;53¶2021;1",
        "year;day¶2020;365¶2020;366¶2021;1",
        "month;day¶2;28¶2;29¶3;1",
        "year;laying date¶1990;1990-04-30¶1991;1991-05-12¶1992;1992-04-02",
        "date¶2020-01-15¶2020-02-14¶2020-03-16",
        "date¶01/11/2020¶01/12/2020¶01/01/2021",
        "date¶12/30/2020¶12/31/2020¶1/1/2021",
        "date¶31 Dec 2020¶1 Jan 2021¶January 2, 2021",
        "date;time¶2020-01-01;00:00¶2020-01-01;12:00¶2020-01-02;00:00",
        "date¶1/1/20 11:00 AM¶1/1/20 12:00 PM¶1/1/20 1:00 PM",
        "month¶1990-11¶1990-12¶1991-01",
        "day¶364¶365¶1",
        "hares¶1200¶1950¶1430",
        "T¶12¶9¶14"
      })
  void evenTimesAndOtherColumnsGiveNoWarning(String times) throws Exception {
    assertEquals(List.of(), ofTimes(times));
  }

  @Test
  void aFaultFarDownIsFoundAndLaterOnesAreCounted() throws Exception {
    LocalDate first = LocalDate.of(2000, 1, 1);
    String dates =
        first
            .datesUntil(first.plusDays(3000))
            .filter(date -> date.getYear() < 2005 || date.getDayOfYear() != 100)
            .map(LocalDate::toString)
            .collect(Collectors.joining("¶"));
    DataWarning warning = ofTimes("date¶" + dates).getFirst();
    // 2000 to 2004 have 1,827 days, and 99 more and the header come before the row.
    assertTrue(warning.message().startsWith("row 1928 "), warning.message());
    assertTrue(warning.hint().endsWith(" 2 later rows are out of step too."), warning.hint());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "10 -999 30",
        "-12 -9999.0 30",
        "1,5 -99,9 3",
        "1 -999.99 -999.99",
        "0 -9 3",
        "269 9999 6991",
        "10 999 30",
        "3 -32768 4",
        "3 9.96921e36 4",
        "10 -99 30"
      })
  void aCodeForAMissingValueIsWarnedOfWithItsRow(String values) throws Exception {
    DataWarning warning = ofValues(values).getFirst();
    assertEquals(Code.DATA_MISSING_CODE, warning.code());
    assertTrue(warning.message().startsWith("row 3 of w.csv "), warning.message());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"870 999 950", "-999 -1200 -800", "4 -9 -3", "40 99 70", "1 9 0.999", "3 -1 2"})
  void suchANumberAmongItsLikeIsAMeasurement(String values) throws Exception {
    assertEquals(List.of(), ofValues(values));
  }

  @Test
  void aSmallCountThatIsTheSumOfTheOthersIsReadWithAWarning() throws Exception {
    DataColumn counts = InlineTables.rain(folder, "rain¶0¶1¶1¶2¶1¶1¶1¶0¶7");
    assertEquals("0 1 1 2 1 1 1 0 7", InlineTables.numerals(counts));
    assertEquals(Code.DATA_POSSIBLE_TOTAL, counts.warnings().getFirst().code());
    assertTrue(counts.warnings().getFirst().message().startsWith("row 10 of w.csv "));
  }
}
