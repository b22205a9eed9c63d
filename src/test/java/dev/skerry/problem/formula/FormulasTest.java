package dev.skerry.problem.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.typesafe.config.ConfigUtil;
import dev.skerry.Fixtures;
import dev.skerry.core.BadInput;
import dev.skerry.core.Problem;
import dev.skerry.core.Rng;
import dev.skerry.text.Numbers;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulasTest {
  private static final double[] POINT = {2, 3, 4, -1.5, 1, 0};

  private static Problem problem(String formula, String more) {
    return Fixtures.problem(
        """
        variables = [{ name = x, count = 3, min = 0, max = 9 }, { name = y, min = -2, max = 2 }, { name = wood, choices = [oak, ash] }, { name = size, choices = [2.5, 4] }]
        constants { E = 200, w = [10, 20, 30], price = [7, 9] }
        helpers { twice = "2 * once", once = "x1 + y" }
        objectives = [{ name = a, minimize = %s }, { name = b, maximize = "y" }]
        %s"""
            .formatted(ConfigUtil.quoteString(formula), more));
  }

  private static double value(String formula) {
    double[] f = new double[2];
    problem(formula, "").evaluate(POINT, f);
    return f[0];
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '~',
      value = {
        "-x1^2; -4",
        "2^3^2; 512",
        "2^-1; 0.5",
        "x2 ** 2; 9",
        "1 - 2 - 3; -4",
        "12 / 2 / 3; 2",
        "1 + 2 * 3; 7",
        "-7 % 3; 2",
        "1e2 + .5; 100.5",
        "1 / 0; Infinity",
        "twice; 1",
        "E + floor(e); 202",
        "b; -1.5",
        "SQRT(x3); 2",
        "round(-2.5); -3",
        "min(x); 2",
        "max(x, 7, y); 7",
        "mean(x) + count(w); 6",
        "product(x); 24",
        "sum(i, 2, 3, w[i] * x[i]); 180",
        "sum(i, 1, 3, sum(j, i + 1, 3, x[i] * x[j])); 26",
        "w[x1]; 20",
        "w[x3]; NaN",
        "price[wood] * size; 22.5",
        "if(wood == 'ash' and not y > 0, 1, 2); 1",
        "1 < x1 < 2; 0",
        "if(sqrt(y) > 0, 1, 2); NaN",
        "max(sqrt(y), 1); NaN",
        "if(y > 0, sqrt(y), 5); 5"
      })
  void formulasMeanWhatMathematicsDoes(String formula, String want) {
    assertThat(Numbers.exact(value(formula))).isEqualTo(want);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '~',
      value = {
        "1 + x12; 5; not declared", "2 x1; 3; Write * to multiply", "0,5 * y; 2; decimal point",
            "(1 + 2; 7; the formula ends", "1 + sqr(y); 5; 'sqrt'", "x + 1; 1; several values",
        "x[4]; 3; from 1 to 3", "wood * 2; 1; is a choice", "wood == 'elm'; 9; never 'elm'",
            "atan2(1); 1; takes 2 arguments", "a + 1; 1; depends on itself",
            "w[wood]; 1; 2 choices",
        "sum(i, 1, y, i); 11; whole number", "sum(y, 1, 3, y); 5; new name",
            "java.lang.System.exit(1); 5; expected an operator", "sum(i, 1, 1e14, i); 17; terms"
      })
  void anErrorPointsAtItsColumn(String formula, int column, String words) {
    assertThatThrownBy(() -> value(formula))
        .isInstanceOf(BadInput.class)
        .hasMessageContainingAll(
            "test.conf:4: problem.objectives.a.minimize: column " + column + ":", words)
        .hasMessageEndingWith("\n  " + " ".repeat(column - 1) + "^");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "\"x1 <= 2\"; 0",
        "\"x1 >= 5\", \"x3 <= x2\"; 4",
        "\"0 <= y <= 1\"; 1.5",
        "\"x1 == 2.0000005\"; 0",
        "{ formula = \"x1 == 3\", tolerance = 0.25 }; 0.75",
        "\"a <= 0\"; 2"
      })
  void aViolationIsTheSumOfTheExcesses(String constraints, double want) {
    assertThat(problem("x1", "constraints = [" + constraints + "]").evaluate(POINT, new double[2]))
        .isEqualTo(want);
  }

  /** A formula with its value, worked out without the parser. */
  private record Known(String text, double value) {
    static Known draw(Rng rng, int depth) {
      int slot = rng.nextInt(3);
      if (depth == 0) {
        double number = rng.nextInt(1000) / 8.0;
        return rng.nextBoolean()
            ? new Known("x" + (slot + 1), POINT[slot])
            : new Known(Numbers.exact(number), number);
      }
      Known a = draw(rng, depth - 1);
      Known b = draw(rng, rng.nextInt(depth));
      Known c = draw(rng, 0);
      return switch (rng.nextInt(6)) {
        case 0 ->
            new Known(
                "(" + a.text + " - " + b.text + "*" + c.text + ")", a.value - b.value * c.value);
        case 1 ->
            new Known(
                "(" + a.text + "/" + b.text + " * " + c.text + ")", a.value / b.value * c.value);
        case 2 ->
            new Known(
                "(" + a.text + " - " + b.text + " + " + c.text + ")", a.value - b.value + c.value);
        case 3 -> new Known("(-" + a.text + "^2)", -(a.value * a.value));
        case 4 -> new Known("sin(" + a.text + ")", StrictMath.sin(a.value));
        default -> new Known("min(" + a.text + ", " + b.text + ")", Math.min(a.value, b.value));
      };
    }
  }

  @Test
  @Tag("slow")
  void randomFormulasGiveTheirKnownValuesAndDamagedOnesAClearErrorAtWorst() {
    Rng rng = Rng.of(1, "test");
    String marks = "()[],'\"`+-*/^<>=!&|%. exi019\n\u00e9\ud83d";
    for (int trial = 0; trial < 600; trial++) {
      Known known = Known.draw(rng, 1 + rng.nextInt(5));
      assertThat(Numbers.exact(value(known.text) + 0.0))
          .as(known.text)
          .isEqualTo(Numbers.exact(known.value + 0.0));
      StringBuilder damaged = new StringBuilder(known.text);
      for (int slips = 1 + rng.nextInt(3); slips > 0; slips--) {
        damaged.setCharAt(rng.nextInt(damaged.length()), marks.charAt(rng.nextInt(marks.length())));
      }
      try {
        value(damaged.toString());
      } catch (BadInput refusal) {
        assertThat(refusal).hasMessageContaining("column ");
      }
    }
  }

  @Test
  void aVeryLongFormulaWorksAndAVeryDeepOneIsRefused() {
    assertThat(value("y" + " + y".repeat(49_999))).isEqualTo(-75_000);
    for (String deep : List.of("(", "-", "2^", "not ", "abs(")) {
      assertThatThrownBy(() -> value(deep.repeat(20_000) + "1"))
          .hasMessageContaining("skerry.limits.nesting");
    }
  }
}
