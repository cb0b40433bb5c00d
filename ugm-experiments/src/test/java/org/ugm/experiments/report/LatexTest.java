package org.ugm.experiments.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class LatexTest {
  @Test
  void textStaysTextAndPowersBecomeMathematics() {
    assertThat(
            Latex.table(
                "two\nlines",
                List.of(
                    List.of("solver", "to 1e-6"),
                    List.of("[1] a_b & 5% #$ {c}", "12 (10–14)"),
                    List.of("\\x~^<|>", "-"),
                    List.of("*λ Θ v1e5", "-2.5e-11"))))
        .isEqualTo(
            """
            % two lines
            % Needs \\usepackage{booktabs}.
            \\begin{tabular}{lr}
            \\toprule
            solver & to $10^{-6}$ \\\\
            \\midrule
            {}[1] a\\_b \\& 5\\% \\#\\$ \\{c\\} & 12 (10--14) \\\\
            \\textbackslash{}x\\textasciitilde{}\\textasciicircum{}\\textless{}\\textbar{}\\textgreater{} & -- \\\\
            {}*$\\lambda$ $\\Theta$ v1e5 & $-2.5 \\times 10^{-11}$ \\\\
            \\bottomrule
            \\end{tabular}
            """);
  }
}
