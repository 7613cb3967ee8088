package io.volute.pipes;

import static io.volute.core.units.Units.MM;

import io.volute.core.ArgumentException;
import io.volute.core.fluid.Fluid;
import io.volute.core.internal.Checks;
import io.volute.core.units.Area;
import io.volute.core.units.Length;
import io.volute.core.units.Velocity;
import io.volute.core.units.VolumeFlow;
import io.volute.pipes.internal.WallShear;
import java.io.Serializable;
import java.util.Objects;
import java.util.Optional;

/** The inside cross-section of a pipe or duct that runs full. */
public final class Section implements Serializable {
    /** The factory that makes a section. */
    public enum Shape {
        /** {@link Section#circle}. */
        CIRCLE,
        /** {@link Section#rectangle}. */
        RECTANGLE,
        /** {@link Section#annulus}. */
        ANNULUS,
        /** {@link Section#flatOval}. */
        FLAT_OVAL,
        /** {@link Section#of}. */
        GENERAL
    }

    /** The sum of 1/n⁵ over odd n, which is 31 ζ(5) / 32. */
    private static final double ODD_FIFTH_POWERS = 1.0045237627951396;

    private final Shape shape;

    /** The diameter, the width, the outer diameter, or the area of a general shape. */
    private final double first;

    /** Zero, the height, the inner diameter, or the perimeter of a general shape. */
    private final double second;

    private Section(Shape shape, double first, double second) {
        this.shape = shape;
        this.first = first;
        this.second = second;
        Checks.positive("the area of the section", areaSi());
    }

    /** A round bore. */
    public static Section circle(Length diameter) {
        return new Section(Shape.CIRCLE, Checks.positive("diameter", diameter), 0);
    }

    /** A rectangular duct. */
    public static Section rectangle(Length width, Length height) {
        return new Section(Shape.RECTANGLE, Checks.positive("width", width), Checks.positive("height", height));
    }

    /** The gap between concentric tubes: the bore of the outer one, and the outside diameter of the inner one. */
    public static Section annulus(Length outerDiameter, Length innerDiameter) {
        double outer = Checks.positive("outer diameter", outerDiameter);
        double inner = Checks.positive("inner diameter", innerDiameter);
        if (inner >= outer) {
            throw ArgumentException.of(
                    "innerDiameter",
                    innerDiameter,
                    "inner diameter " + innerDiameter + " must be less than outer diameter " + outerDiameter);
        }
        return new Section(Shape.ANNULUS, outer, inner);
    }

    /** Two half circles joined by flat sides, by its overall width and height. Either may be the larger. */
    public static Section flatOval(Length width, Length height) {
        return new Section(Shape.FLAT_OVAL, Checks.positive("width", width), Checks.positive("height", height));
    }

    /**
     * Any shape, by its area and wetted perimeter. The perimeter is at least that of a circle of that area, less 0.5 % for
     * rounded figures. Where a width or a laminar constant is needed, it counts as the rectangle of the same area and
     * perimeter, or as lying between a square and a circle if there is none.
     */
    public static Section of(Area area, Length perimeter) {
        double least = 2 * Math.sqrt(Math.PI) * Math.sqrt(Checks.positive("area", area));
        if (Checks.positive("perimeter", perimeter) < 0.995 * least) {
            throw ArgumentException.of(
                    "perimeter",
                    perimeter,
                    "perimeter " + perimeter + " cannot enclose an area of " + area + "; even a circle needs "
                            + Length.ofSi(least));
        }
        Section section = new Section(Shape.GENERAL, area.si(), perimeter.si());
        Checks.positive("the hydraulic diameter of the section", section.hydraulicDiameterSi());
        return section;
    }

    /** Which shape this is. */
    public Shape shape() {
        return shape;
    }

    /** The width of a rectangle or a flat oval, a circle's diameter, or the outer diameter of an annulus. */
    public Length width() {
        return Length.ofSi(shape == Shape.GENERAL ? longerSide() : first);
    }

    /** The height of a rectangle or a flat oval; for a round shape, the same as its {@link #width()}. */
    public Length height() {
        return Length.ofSi(
                switch (shape) {
                    case CIRCLE, ANNULUS -> first;
                    case RECTANGLE, FLAT_OVAL -> second;
                    case GENERAL -> first / longerSide();
                });
    }

    /** The wetted perimeter. */
    public Length perimeter() {
        return Length.ofSi(perimeterSi());
    }

    /** The inner diameter of an annulus; empty for any other shape. */
    public Optional<Length> innerDiameter() {
        return shape == Shape.ANNULUS ? Optional.of(Length.ofSi(second)) : Optional.empty();
    }

    /** The flow area. */
    public Area area() {
        return Area.ofSi(areaSi());
    }

    /** Four times the area over the wetted perimeter; the bore, if the section is round. */
    public Length hydraulicDiameter() {
        return Length.ofSi(hydraulicDiameterSi());
    }

    /** Whether the section is a full circle. */
    public boolean isCircular() {
        return shape == Shape.CIRCLE;
    }

    /**
     * The product f·Re in developed laminar flow, from the exact solution for the shape: 64 for a circle, 56.9 for a
     * square, and toward 96 for a narrow slot or annulus. For a shape known only by {@linkplain #of area and perimeter} it
     * is an estimate, which is a quarter too high for a triangle.
     */
    public double laminarConstant() {
        if (isRound()) {
            return isCircular()
                    ? WallShear.ROUND_LAMINAR_CONSTANT
                    : annulusConstant(Math.log(first) - Math.log(second));
        }
        if (shape == Shape.GENERAL) {
            return generalConstant();
        }
        double aspect = Math.min(first, second) / Math.max(first, second);
        return shape == Shape.RECTANGLE ? rectangleConstant(aspect) : flatOvalConstant(aspect);
    }

    /** The mean velocity, with the sign of the flow. */
    public Velocity velocity(VolumeFlow flow) {
        return flow.dividedBy(area());
    }

    /** The Reynolds number on the hydraulic diameter, for flow in either direction. */
    public double reynolds(VolumeFlow flow, Fluid fluid) {
        double massFlow = Math.abs(flow.si()) * fluid.density().si();
        return Checks.result("Reynolds number", massFlow * reynoldsPerMassFlow(fluid));
    }

    /** The same shape with every dimension multiplied by a factor. */
    public Section scaled(double factor) {
        Checks.positive("scale factor", factor);
        return new Section(shape, first * factor * (shape == Shape.GENERAL ? factor : 1), second * factor);
    }

    private boolean isRound() {
        return shape == Shape.CIRCLE || shape == Shape.ANNULUS;
    }

    double areaSi() {
        if (isRound()) {
            return Math.PI / 4 * (first - second) * (first + second);
        }
        if (shape == Shape.FLAT_OVAL) {
            return Math.min(first, second) * (Math.PI / 4 * Math.min(first, second) + Math.abs(first - second));
        }
        return shape == Shape.RECTANGLE ? first * second : first;
    }

    private double perimeterSi() {
        return switch (shape) {
            case CIRCLE, ANNULUS -> Math.PI * (first + second);
            case RECTANGLE -> 2 * (first + second);
            case FLAT_OVAL -> Math.PI * Math.min(first, second) + 2 * Math.abs(first - second);
            case GENERAL -> second;
        };
    }

    double hydraulicDiameterSi() {
        if (isRound()) {
            return first - second;
        }
        return shape == Shape.RECTANGLE ? 2 / (1 / first + 1 / second) : 4 * (areaSi() / perimeterSi());
    }

    /** For a general shape, P²/A: 4π for a circle, 16 for a square, and more for any other rectangle. */
    private double slenderness() {
        return second / first * second;
    }

    /** Of the rectangle with a general shape's area and perimeter, or else of the square with its area. */
    private double longerSide() {
        return slenderness() <= 16 ? Math.sqrt(first) : second / 4 * (1 + Math.sqrt(1 - 16 / slenderness()));
    }

    private double generalConstant() {
        double rectangle = rectangleConstant(first / longerSide() / longerSide());
        double roundness = Math.max(0, Math.min(1, (16 - slenderness()) / (16 - 4 * Math.PI)));
        return rectangle + roundness * (WallShear.ROUND_LAMINAR_CONSTANT - rectangle);
    }

    /** Fitted within 0.02 % to Poisson's equation, solved by the method of fundamental solutions. */
    private static double flatOvalConstant(double aspect) {
        return 96 - 32 * aspect + aspect * (1 - aspect) * (-62.78 + aspect * (29.43 + aspect * (2.76 - 1.21 * aspect)));
    }

    double reynoldsPerMassFlow(Fluid fluid) {
        return hydraulicDiameterSi() / (areaSi() * fluid.viscosity().si());
    }

    /** 96 / ((1 + α)² (1 − 192 α/π⁵ Σ tanh(nπ/2α)/n⁵)) over odd n; beyond n = 9 the tanh is 1. */
    private static double rectangleConstant(double aspect) {
        double sum = ODD_FIFTH_POWERS;
        for (int n = 1; n <= 9; n += 2) {
            sum -= (1 - Math.tanh(n * Math.PI / (2 * aspect))) / Math.pow(n, 5);
        }
        return 96 / ((1 + aspect) * (1 + aspect) * (1 - 192 * aspect / Math.pow(Math.PI, 5) * sum));
    }

    /** 64 (1 − k)² / (1 + k² + (1 − k²)/ln k), which cancels in a narrow gap and is expanded in ln k there. */
    private static double annulusConstant(double logRatio) {
        if (logRatio < 0.01) {
            return 96 * (1 - logRatio * logRatio / 60);
        }
        double k = Math.exp(-logRatio);
        return 64 * (1 - k) * (1 - k) / (1 + k * k - (1 - k * k) / logRatio);
    }

    private Object readResolve() {
        if (shape == Shape.CIRCLE && second != 0) {
            throw ArgumentException.of("section", "a circle has no second dimension, but has " + second);
        }
        return switch (shape) {
            case CIRCLE -> circle(Length.ofSi(first));
            case RECTANGLE -> rectangle(Length.ofSi(first), Length.ofSi(second));
            case ANNULUS -> annulus(Length.ofSi(first), Length.ofSi(second));
            case FLAT_OVAL -> flatOval(Length.ofSi(first), Length.ofSi(second));
            case GENERAL -> of(Area.ofSi(first), Length.ofSi(second));
        };
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Section that && shape == that.shape && first == that.first && second == that.second;
    }

    @Override
    public int hashCode() {
        return Objects.hash(shape.name(), first, second);
    }

    @Override
    public String toString() {
        String size = Length.ofSi(first).toString(MM);
        return switch (shape) {
            case CIRCLE -> size + " bore";
            case RECTANGLE -> size + " × " + Length.ofSi(second).toString(MM);
            case ANNULUS -> size + " around " + Length.ofSi(second).toString(MM);
            case FLAT_OVAL -> size + " × " + Length.ofSi(second).toString(MM) + " flat oval";
            case GENERAL -> area() + " within " + perimeter();
        };
    }
}
