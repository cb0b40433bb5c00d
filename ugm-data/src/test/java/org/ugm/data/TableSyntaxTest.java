package org.ugm.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ugm.api.InputException;

/** The ways in which programs write one table, and the formats that only look like a table. */
class TableSyntaxTest {
  @TempDir Path folder;

  private Table read(String text) {
    return Table.read(Fixtures.write(folder, text));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1.5 2 a\n20 3 a\n300 0 b\n4 1 b\n",
        "  1.5   2  a\n   20   3  a \n  300   0  b\n    4   1  b\n",
        "1.5   2\ta\n20    3\ta\n300   0\tb\n4     1\tb\n",
        "1.5\t\t2\ta\n20\t3\ta\n300\t0\t\tb\n4\t1\tb\n",
        "1,5 2 a\n20,0 3 a\n300,0 0 b\n4,0 1 b\n",
        "# made by hand, at noon\n# x z y\n1.500e+00 2e0 a\n2e1 3 a\n3e2 0 b\n4 1 b\n",
        "\"x\" \"z z\" \"y\"\n"
            + "\"1\" 1.5 2 \"a\"\n"
            + "\"2\" 20 3 \"a\"\n"
            + "\"3\" 300 0 \"b\"\n"
            + "\"4\" 4 1 \"b\"\n",
        "x\tz\ty\nr1\t1.5\t2\ta\nr2\t20\t3\ta\nr3\t300\t0\tb\nr4\t4\t1\tb\n",
        "x,z,y\n1.5,2,a,\n20,3,a,\n300,0,b,\n4,1,b,\n",
        "1.5, 2, a\n20, 3, a\n300, 0, b\n4, 1, b\n",
        "% note\n"
            + "@RELATION t\n"
            + "@attribute 'x 1' REAL\n"
            + "@attribute z integer\n"
            + "@attribute y {b, 'a'}\n"
            + "@data\n"
            + "1.5,2,'a' % sure\n"
            + "% note\n"
            + "20, 3, a\n"
            + "{0 300}\n"
            + "{0 4, 1 1}\n",
        "x,z,y\n$1.50,200%,a\n$20,300 %,a\n$300.00,0%,b\n$4,100%,b\n"
      })
  void eachGivesTheSameNumbersAndLabels(String text) {
    Table table = read(text);
    assertThat(Fixtures.rows(table.encode(false)))
        .isDeepEqualTo(new double[][] {{1.5, 2}, {20, 3}, {300, 0}, {4, 1}});
    assertThat(table.classes()).containsExactly("a", "b");
    assertThat(table.classIndices()).containsExactly(0, 0, 1, 1);
  }

  @Test
  void aRowMayStartWithAHashOrHaveARareLabel() {
    assertThat(read("#ai   1 a\nml    2 b\n# a note\n#db   3 b\n").rows()).isEqualTo(3);
    assertThat(read(".3,.2,z\n.5,.1,a\n.1,.3,b\n.5,.2,a\n.1,.3,b\n").rows()).isEqualTo(5);
  }

  @Test
  void aCommentIsCounted() {
    assertThat(read("x,y\n1,a\n#off\n2,b\n# one, two, three\n3,a\n").notes())
        .contains("2 comments skipped, from line 3");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "tag,x,y\n#f00,1,a\n#0f0,2,b\n#00f,3,9,a\n#f00,4,b\n",
        "tag x y\n#f00 1 a\n#0f0 2 b\n#00f 3 9 a\n#f00 4 b\n",
        "w,x,y\n5,1,a\n6,2,b\n#N/A,a\n7,4,b\n"
      })
  void aBrokenRowThatStartsWithAHashIsNoComment(String text) {
    assertThatThrownBy(() -> read(text)).hasMessageContaining("line 4: expected 3 cells");
  }

  @Test
  void aQuoteAfterASpaceIsReadFarIntoAFile() {
    String start = "x,t,y\n" + "1,a,no\n2,b,yes\n".repeat(100_000);
    Table table = read(start + "3, \"a\" , \"no\"\n4,\" \"\"b\"\"\",yes\n");
    assertThat(table.classes()).containsExactly("no", "yes");
    assertThat(table.text(200_000, 1)).contains("a");
    assertThat(table.text(200_001, 1)).contains("\"b\"");
    assertThatThrownBy(() -> read(start + "3, \"a,b\"\n"))
        .hasMessageContaining("line 200002: a quote follows a space");
  }

  @Test
  void singleSpacesMayHoldAnEmptyCell() {
    Table table = read("x z y\n1  a\n2 3 a\n3 4 b\n");
    assertThat(table.number(0, 1)).isNaN();
    assertThat(table.number(1, 1)).isEqualTo(3);
  }

  @Test
  void arffDeclaresItsTypesAndHasOneMarker() {
    Table table =
        read("@relation t\n@attribute c {1,2,NA}\n@attribute y {a,b}\n@data\n1,a\nNA,b\n?,b\n");
    assertThat(table.format()).isEqualTo("ARFF");
    assertThat(table.encode().encoder().featureNames())
        .containsExactly("c=(missing)", "c=1", "c=NA");
  }

  @Test
  void aQuotedCellMayHoldALineBreakAndCommas() {
    Path file =
        Fixtures.write(
            folder, "x,y,note\n1,a,fine\n3,b,\"first\nsecond, with, commas\"\n4,b,fine\n");
    Table table = Table.read(file, TableOptions.defaults().withLabel("y"));
    assertThat(table.rows()).isEqualTo(3);
    assertThat(table.text(1, 1)).hasValue("first\nsecond, with, commas");
  }

  @Test
  void blanksMayFollowTheColonOfALibsvmEntry() {
    assertThat(read("0 1:1.00 3: .50\n1 2:  -2\n").encode().row(0)).containsExactly(1, 0, 0.5);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '^',
      value = {
        "1, 2 1:1 2:1/2, 3 1:2/~line 1, column 1: the label '1,' is not a number; multi-label",
        "1,2 1:1/3 1:2/~multi-label",
        "qm;y/40,5;810/60,5;1.210/~(y): the label '1.210' is ambiguous",
        "qm;y/40;800/60;1.200/~'1.200' in column 2 is ambiguous",
        "region,2019,2020/N,1.5,2.5/S,2.5,3.1/~years above other numbers",
        "a,b/0.1,0.2,x/0.3,0.9,y/~line 2: expected 2 cells",
        "2019,2020/.5,0/.1,1/.5,0/.1,1/~may be a header",
        "1,2 pm/2,3 pm/~by a comma or by a space",
        "1 | a:1 b:2/-1 | a:2 b:1/~Vowpal Wabbit",
        "1 2.0 'tag|words one two/-1 |words three/~Vowpal Wabbit",
        "1 1: 2:1/0 1:1/~line 1, column 5",
        "400,410,class/.5,.2,a/.1,.3,b/.5,.2,a/.1,.3,b/~its label 'class' in column 3 is in no"
            + " other row",
        "x,y/1,\"a/2,b/3,b/4,a/~a quote is never closed",
        "x,z,y/1,2,3,a/1,2,4,b/~line 2: expected 3 cells",
        "@relation t/@attribute bag relational/@data/~line 2: the type 'relational'",
        "@relation t/@attribute x real/@attribute y {a}/@data/{2 1}/~line 5",
        "@relation t/@attribute x real/@attribute y {a}/@data/1,a,{5}/~weights in braces"
      })
  void whatWouldBeMisreadIsRefused(String lines, String message) {
    assertThatThrownBy(() -> read(lines.replace('/', '\n')))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1 | New York\n2 | Los Angeles\n",
        "1,at 2 pm\n2,at 3 pm\n",
        "x|t\n1|10:30\n2|11:30\n"
      })
  void tablesThatResembleThoseAreStillTables(String text) {
    assertThat(read(text).classes()).hasSize(2);
  }
}
