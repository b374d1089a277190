import java.math.BigDecimal;
import java.math.RoundingMode;
import java.text.DecimalFormat;

// Ties and zeros in scientific notation.
public class Exponents {
    public static void main(String[] args) {
        double[] values = {3050, -325, 3150, 3049, 3000, 0, 0.125, 2.25, 1.05e18, 8.25e18, 1.25e19, 1.25e21};
        for (RoundingMode mode : new RoundingMode[] {RoundingMode.HALF_EVEN, RoundingMode.HALF_DOWN, RoundingMode.UP, RoundingMode.FLOOR}) {
            DecimalFormat format = new DecimalFormat("0.0E0");
            format.setRoundingMode(mode);
            for (double value : values) System.out.print(format.format(value) + " ");
            System.out.println(format.format(3050L));
        }
        for (int scale : new int[] {0, 4, -2, 120}) {
            System.out.println(String.format("%e %<.1E %<12.2e %<f", BigDecimal.valueOf(0, scale)));
        }
    }
}
