package io.volute.formats.internal.export;

import io.volute.core.circuit.BackPressure;
import io.volute.core.circuit.Characteristic;
import io.volute.core.circuit.Element;
import io.volute.core.circuit.Elements;
import io.volute.core.circuit.InstalledElement;
import io.volute.core.circuit.Lift;
import io.volute.core.circuit.ParallelGroup;
import io.volute.core.circuit.Resistance;
import io.volute.core.circuit.SeriesGroup;
import io.volute.core.fluid.Fluid;
import io.volute.core.internal.Interruption;
import io.volute.core.units.Area;
import io.volute.core.units.Length;
import io.volute.core.units.Power;
import io.volute.core.units.Units;
import io.volute.formats.internal.export.Part.Conduit;
import io.volute.formats.internal.export.Part.Point;
import io.volute.formats.internal.export.Part.Throttle;
import io.volute.formats.internal.export.Remarks.Unfit;
import io.volute.formats.internal.inp.InpLink.Kind;
import io.volute.machines.PumpCurve;
import io.volute.pipes.Fitting;
import io.volute.pipes.FrictionLaw;
import io.volute.pipes.Pipe;
import io.volute.pipes.fitting.Nozzle;
import io.volute.pipes.internal.parts.DippingValve;
import io.volute.pipes.internal.parts.OverRoughFriction;
import io.volute.pipes.network.PressureBreaker;
import io.volute.pipes.network.Regulator;
import io.volute.pipes.valve.CheckValve;
import io.volute.pipes.valve.Damper;
import io.volute.pipes.valve.GeneralPurposeValve;
import io.volute.pipes.valve.Leak;
import io.volute.pipes.valve.Valve;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** Finds the EPANET links that have an element's loss, or throws {@link Unfit}. */
final class Parts {
    /** In m, for a valve that has no bore of its own. */
    static final double NOMINAL_BORE = 0.1;

    /** These differ from EPANET's Swamee-Jain by a few percent at most in turbulent flow. */
    private static final Set<FrictionLaw> KINDRED_LAWS =
            Set.of(FrictionLaw.colebrook(), FrictionLaw.haaland(), FrictionLaw.churchill());

    private final FileUnits units;
    private final Fluid fluid;
    private final Consumer<String> notes;

    Parts(FileUnits units, Fluid fluid, Consumer<String> notes) {
        this.units = units;
        this.fluid = fluid;
        this.notes = notes;
    }

    Throttle lossless() {
        return new Throttle(Kind.TCV, units.diameter(NOMINAL_BORE), 0, 0);
    }

    Part of(Regulator regulator) {
        Kind kind = switch (regulator.kind()) {
            case PRESSURE_REDUCING -> Kind.PRV;
            case PRESSURE_SUSTAINING -> Kind.PSV;
            case FLOW_CONTROL -> Kind.FCV;
        };
        double setting = regulator
                .pressure()
                .map(units::pressure)
                .orElseGet(() -> units.flow(regulator.flow().orElseThrow().si()));
        return throttle(kind, setting, regulator.openLoss());
    }

    Part of(Element element) {
        Interruption.check();
        if (element instanceof InstalledElement installed) {
            if (!installed.ownFluid().orElse(fluid).equals(fluid)) {
                throw new Unfit("it carries a fluid of its own, but EPANET has one fluid");
            }
            installed.name().ifPresent(name -> notes.accept("the names of elements inside a link are left out"));
            return of(installed.element());
        } else if (element instanceof Pipe pipe) {
            return conduit(pipe);
        } else if (element instanceof PumpCurve pump) {
            return pump(pump);
        } else if (element instanceof SeriesGroup group) {
            return series(group.elements());
        } else if (element instanceof ParallelGroup group) {
            return new Part.Parallel(group.elements().stream().map(this::of).toList());
        } else if (element.equals(Elements.checkValve())) {
            return series(List.of(element));
        } else if (element instanceof CheckValve valve) {
            return series(List.of(
                    Elements.checkValve(),
                    Elements.backPressure(valve.crackingPressure()),
                    Valve.of(valve.coefficient())));
        } else if (element instanceof Lift lift && lift.ambient().isEmpty()) {
            // The nodes' elevations hold the rise.
            return lossless();
        } else if (element instanceof BackPressure fixed && fixed.pressure().si() >= 0) {
            return fixed.pressure().si() == 0 ? lossless() : of(PressureBreaker.of(fixed.pressure()));
        } else if (element instanceof PressureBreaker breaker) {
            return throttle(Kind.PBV, units.pressure(breaker.drop()), breaker.openLoss());
        } else if (element instanceof Valve valve && valve.body().isPresent()) {
            throw new Unfit("its valve has a body, with which it may choke, but EPANET's valves do not;"
                    + " if it does not choke, use Valve.of(valve.coefficient())");
        } else if (element instanceof GeneralPurposeValve valve) {
            return lossCurve(valve);
        } else if (element instanceof DippingValve valve) {
            return lossCurve(valve);
        }
        return squareLaw(element);
    }

    private Part series(List<? extends Element> elements) {
        List<Part> members = new ArrayList<>();
        boolean isChecked = false;
        for (Element element : elements) {
            Element bare = element instanceof InstalledElement installed ? installed.element() : element;
            if (bare.equals(Elements.checkValve())) {
                isChecked = true;
            } else {
                Part part = of(element);
                members.addAll(part instanceof Part.Series inner ? inner.members() : List.of(part));
            }
        }
        members.removeIf(part -> part instanceof Throttle valve && valve.isLossless());
        if (isChecked && members.stream().noneMatch(Part.Pump.class::isInstance)) {
            addCheckValve(members);
        }
        return members.isEmpty() ? lossless() : members.size() == 1 ? members.get(0) : new Part.Series(members);
    }

    private void addCheckValve(List<Part> members) {
        for (int i = 0; i < members.size(); i++) {
            if (members.get(i) instanceof Conduit pipe) {
                members.set(i, pipe.withCheckValve());
                return;
            }
        }
        notes.accept("EPANET's check valve needs a pipe, so it gets one 1 mm long and 1 m wide");
        members.add(units.stub().withCheckValve());
    }

    private Part throttle(Kind kind, double setting, Element openLoss) {
        Part open = of(openLoss);
        double diameter = 0;
        double k = 0;
        for (Part part : open instanceof Part.Series series ? series.members() : List.of(open)) {
            if (!(part instanceof Throttle valve) || valve.kind() != Kind.TCV) {
                throw new Unfit("its loss when wide open, " + openLoss + ", must be a constant K in EPANET");
            }
            diameter = diameter == 0 ? valve.diameter() : diameter;
            k += valve.openLossIn(diameter);
        }
        return new Throttle(kind, diameter, setting, k);
    }

    private Conduit conduit(Pipe pipe) {
        if (!pipe.section().isCircular()) {
            throw new Unfit("its section is " + pipe.section() + ", but EPANET's pipes are round");
        }
        FrictionLaw law = pipe.frictionLaw().orElse(FrictionLaw.swameeJain());
        boolean isKindred = KINDRED_LAWS.contains(law);
        if (isKindred) {
            notes.accept("EPANET has Swamee and Jain's friction factor in place of " + law
                    + ", so losses may differ by a few percent");
        } else if (!law.equals(FrictionLaw.swameeJain()) && !law.equals(OverRoughFriction.LAW)) {
            throw new Unfit("its friction law is " + law + ", but EPANET's is Swamee and Jain's");
        }
        double length = pipe.length().si();
        double k = 0;
        for (Fitting fitting : pipe.fittings()) {
            if (fitting.viscousTerm() > 0) {
                throw new Unfit("the K of its " + fitting.name() + " depends on the Reynolds number; use Fitting.ofK");
            }
            Fitting local = fitting;
            if (fitting.equivalentLength().si() > 0) {
                notes.accept("the equivalent lengths of fittings are added to their pipe's length");
                length += fitting.equivalentLength().si();
                local = Fitting.ofTerms(
                        fitting.constantTerm(), 0, fitting.lengthRatio(), fitting.boreTerm(), Length.ZERO);
            }
            k += local.at(pipe.section()).k();
        }
        Length bore = pipe.section().hydraulicDiameter();
        // Beside a change of law, EPANET's rounded constants are not worth an odd length.
        double excess = pipe.frictionMultiplier() / (isKindred ? 1 : units.frictionMultiplier(bore));
        if (Math.abs(excess - 1) > 0.01) {
            notes.accept("a friction multiplier is folded into the pipe's "
                    + (pipe.roughness().hasHeight() ? "length" : "roughness"));
        }
        return new Conduit(
                units.length(pipe.roughness().hasHeight() ? length * excess : length),
                units.diameter(bore.si()),
                units.roughness(pipe.roughness(), excess),
                units.lossCoefficient(k),
                false);
    }

    private Part pump(PumpCurve pump) {
        if (pump.characteristic(fluid).minMassFlow() < 0) {
            throw new Unfit("its pump passes reverse flow, but EPANET's shut; call withCheckValve()");
        }
        pump.carriedWarnings().forEach(warning -> notes.accept("a pump's warning is left out (" + warning + ")"));
        Power power = pump.constantFluidPower().orElse(null);
        if (power != null) {
            return new Part.Pump(List.of(), units.power(power));
        }
        if (pump.hasShaftPower() || pump.hasNpshRequired()) {
            notes.accept("a pump's efficiency, shaft power and NPSH are left out");
        }
        return new Part.Pump(inFileUnits(new PumpPoints(pump, fluid).find(notes)), 0);
    }

    private Part lossCurve(GeneralPurposeValve valve) {
        List<Point> points = points(valve.flows(Units.M3_PER_S), valve.losses(Units.M));
        Point first = points.get(0);
        double slope = (points.get(1).head() - first.head()) / (points.get(1).flow() - first.flow());
        double lossless = first.flow() - first.head() / slope;
        if (lossless > 1e-9 * first.flow()) {
            // EPANET would carry the first line on below zero loss.
            points.addAll(
                    0, first.head() > 0 ? List.of(new Point(0, 0), new Point(lossless, 0)) : List.of(new Point(0, 0)));
        }
        return new Part.LossCurve(inFileUnits(points));
    }

    private Part lossCurve(DippingValve valve) {
        if (valve.isExact()) {
            throw new Unfit(
                    "its loss falls with the flow, and EPANET does not follow such a curve; read it without withExactPhysics()");
        }
        return new Part.LossCurve(
                inFileUnits(points(valve.given().knots(), valve.given().values())));
    }

    private static List<Point> points(double[] flows, double[] heads) {
        List<Point> points = new ArrayList<>();
        for (int i = 0; i < flows.length; i++) {
            // A value at the last knot is computed, and round-off could take it below zero or below the one before.
            boolean isLevel = i > 0 && Math.abs(heads[i] - heads[i - 1]) < 1e-12 * heads[i - 1];
            points.add(new Point(flows[i], Math.max(0, heads[isLevel ? i - 1 : i])));
        }
        return points;
    }

    private List<Point> inFileUnits(List<Point> points) {
        return points.stream()
                .map(point -> new Point(units.flow(point.flow()), units.length(point.head())))
                .toList();
    }

    /** Only the library's own kinds are tried, because samples cannot prove what a user's law does between them. */
    private Part squareLaw(Element element) {
        boolean isKnown = element instanceof Fitting
                || element instanceof Valve
                || element instanceof Resistance
                || element instanceof Damper
                || element instanceof Nozzle
                || element instanceof Leak;
        if (isKnown) {
            Characteristic bound = element.characteristic(fluid);
            double area = element.inletArea().map(Area::si).orElse(Math.PI / 4 * NOMINAL_BORE * NOMINAL_BORE);
            double k = lossCoefficient(bound, area, 1);
            if (Math.abs(lossCoefficient(bound, area, 0.01) - k) <= 1e-9 * k
                    && Math.abs(lossCoefficient(bound, area, -10) - k) <= 1e-9 * k) {
                if (element.inletArea().isEmpty()) {
                    notes.accept("a loss without a bore is written as a throttle valve of 100 mm");
                }
                return new Throttle(
                        Kind.TCV, units.diameter(Math.sqrt(4 * area / Math.PI)), units.lossCoefficient(k), 0);
            }
        }
        throw new Unfit("EPANET has nothing like " + element + "; tabulate a loss as a GeneralPurposeValve");
    }

    private double lossCoefficient(Characteristic bound, double area, double velocity) {
        double density = fluid.density().si();
        double massFlow = density * area * velocity;
        return massFlow < bound.minMassFlow() || massFlow > bound.maxMassFlow()
                ? Double.NaN
                : bound.pressureDrop(massFlow) / (density * velocity * Math.abs(velocity) / 2);
    }
}
