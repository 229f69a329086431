package dev.mechsheet.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.mechsheet.testing.PocketCalculator;
import dev.mechsheet.units.Quantity;
import dev.mechsheet.units.Unit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulaTest {
    private static Quantity evaluate(String text) {
        return new Evaluator(symbol -> Quantity.of(2, "kg"))
                .evaluate(Statement.parse(text).formula());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2 + 3*4             |        | 14
            -2^2                |        | -4
            2^3^2               |        | 512
            2^-1                |        | 0.5
            8/4/2               |        | 1
            8 - 4 - 2           |        | 2
            3 m                 | mm     | 3000
            3*m                 | kg     | 6
            10 mm/2             | mm     | 5
            10 mm-2 mm          | mm     | 8
            (40 mm)^3           | mm^3   | 64000
            40 mm^3             | mm^3   | 40
            sqrt(9 m^2)         | m      | 3
            cbrt(-8 mm^3)       | mm     | -2
            sin(30°)            |        | 0.5
            cos(90 deg)         |        | 0
            atan2(1 m, 1000 mm) | deg    | 45
            2 rad*(3 m)         | m      | 6
            max(1 m, 20 cm; 3 mm) | m    | 1
            ceil(1.1*50)        |        | 55
            floor(0.7/0.1)      |        | 7
            0.7 m + 0.1 m - 0.8 m | m    | 0
            log10(1e3) + ln(exp(2)) |    | 5
            1 in*(1 lbf)        | N*mm   | 112.98482902762
            1 ksi               | MPa    | 6.894757293168
            60 min^-1           | 1/s    | 1
            """)
    void evaluates(String text, String unit, double expected) {
        assertThat(evaluate(text).in(Objects.toString(unit, "")))
                .isCloseTo(expected, within(1e-10 * Math.abs(expected)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 m + 1 kg   | must be a length, but is a mass
            sin(30)      | must be an angle, but is a plain number
            1 deg + 1    | must be an angle
            max(1 m, 1)  | must be a length
            2^(1 m)      | an exponent must be a plain number
            (2 m)^0.34   | cannot be raised
            1/0          | division by zero
            sqrt(-1)     | no finite real value
            tan(90 deg)  | no finite real value
            1e999        | too large
            2 x          | expected a unit, or * before a name, found 'x'
            (1 + 2       | expected a closing bracket
            1 +          | found the end
            foo(2)       | no function foo
            sqrt(1, 2)   | cannot take 2
            """)
    void refuses(String text, String message) {
        assertThatThrownBy(() -> evaluate(text))
                .isInstanceOf(FormulaException.class)
                .hasMessageContaining(message);
    }

    @Test
    void refusesNestingThatWouldOverflowTheStack() {
        assertThatThrownBy(() -> Statement.parse("(".repeat(900) + "1" + ")".repeat(900)))
                .hasMessageContaining("nested");
    }

    @Test
    void aCommaContinuesASubscriptOnlyWhereItCan() {
        assertThat(Statement.parse("max(d_1,d_2) + σ_f,dop + min(a_1, b)")
                        .formula()
                        .variables())
                .map(Symbol::toString)
                .containsExactly("d_1", "d_2", "sigma_f,dop", "a_1", "b");
    }

    @Test
    void printedFormulasReadBackAndSubstitutedLinesKeyIn() {
        Random random = new Random(2904);
        int confirmed = 0;
        for (int i = 0; i < 1500; i++) {
            Expression expression = Statement.parse(randomFormula(random, 4)).formula();
            Map<Symbol, Quantity> values = new HashMap<>();
            expression
                    .variables()
                    .forEach(symbol -> values.put(
                            symbol,
                            Quantity.number((random.nextDouble() - 0.3) * Math.pow(10, random.nextInt(12) - 5))));
            assertThat(Statement.parse(TextPrinter.print(expression)).formula()).isEqualTo(expression);
            BoundFormula formula = new BoundFormula(expression, values, Map.of(), Unit.NONE);
            BoundFormula.Substitution substitution;
            try {
                substitution = formula.substitute();
            } catch (FormulaException noValue) {
                continue;
            }
            double shown = Double.parseDouble(substitution.result().digits());
            if (shown != 0) {
                String line = TextPrinter.print(substitution.line());
                assertThat(PocketCalculator.keyIn(line)).as(line).isCloseTo(shown, withinPercentage(0.2));
                confirmed++;
            }
        }
        assertThat(confirmed).isGreaterThan(1000);
    }

    @Test
    void randomTextIsReadOrRefusedButNeverCrashes() {
        Random random = new Random(7);
        List<String> pieces = List.of(
                "1", ".5", "e", "mm", "m", "x_1", ",", " ", "(", ")", "^", "-", "/", "*", "sqrt", "°", "=", "<", "_",
                "'");
        int read = 0;
        for (int i = 0; i < 20_000; i++) {
            String text = random.ints(1 + random.nextInt(8), 0, pieces.size())
                    .mapToObj(pieces::get)
                    .collect(Collectors.joining());
            try {
                assertThat(evaluate(text).magnitude()).isFinite();
                read++;
            } catch (FormulaException refused) {
                assertThat(refused.getMessage()).isNotBlank();
            }
        }
        assertThat(read).isGreaterThan(500);
    }

    private static String randomFormula(Random random, int depth) {
        if (depth == 0) {
            return List.of("a", "b", "c", "d_1", "3", "pi").get(random.nextInt(6));
        }
        String one = "(" + randomFormula(random, depth - 1) + ")";
        String other = "(" + randomFormula(random, random.nextInt(depth)) + ")";
        return List.of(
                        one + "+" + other,
                        one + "-" + other,
                        one + "*" + other,
                        one + "/" + other,
                        one + "^2",
                        "-" + one,
                        "abs" + one,
                        "max(" + one + ", " + other + ")")
                .get(random.nextInt(8));
    }
}
