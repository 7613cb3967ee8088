package io.volute.charts;

import io.volute.charts.OwnPoints.Figure;
import io.volute.charts.internal.Extent;
import io.volute.charts.internal.Figures;
import io.volute.charts.internal.Lettering;
import io.volute.charts.internal.Marker;
import io.volute.charts.internal.Page;
import io.volute.charts.internal.Panel;
import io.volute.charts.internal.Pen;
import io.volute.charts.internal.Scale;
import io.volute.charts.internal.Xy;
import io.volute.core.NoSolutionException;
import io.volute.core.OutOfRangeException;
import io.volute.core.Warning;
import io.volute.core.Warning.Kind;
import io.volute.core.circuit.Characteristic;
import io.volute.core.circuit.Element;
import io.volute.core.circuit.InstalledElement;
import io.volute.core.fluid.Fluid;
import io.volute.core.internal.Warnings;
import io.volute.core.units.Density;
import io.volute.core.units.Head;
import io.volute.core.units.Power;
import io.volute.core.units.Pressure;
import io.volute.core.units.VolumeFlow;
import io.volute.machines.Duty;
import io.volute.machines.Machine;
import io.volute.machines.MachineCurve;
import io.volute.machines.Machines;
import io.volute.machines.PumpCurve;
import io.volute.machines.Suction;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Solves for the duties of a {@link PerformanceChart} and lays out its panels. */
final class PerformanceDrawing {
    private static final int SYSTEM_STEPS = 100;
    private static final int MOST_LABELED_DUTIES = 3;
    private static final int MOST_LABELED_SPEEDS = 6;
    private static final int MOST_NAMED_TOGETHER = 4;
    private static final double SAME_SPEED = 1e-3;
    private static final double SAME_DENSITY = 5e-3;
    private static final double LOW_PANEL = 140;

    private final PerformanceChart.State state;
    private final PerformanceChart.Subject subject;
    private final PerformanceUnits units;
    private final Figures figures;
    private final Page page;
    private final Fluid inside;
    private final boolean fan;
    private final String kind;
    private final boolean family;
    private final List<Trace> traces = new ArrayList<>();
    private final List<Duty> duties = new ArrayList<>();
    private final List<Duty> memberDuties = new ArrayList<>();
    private @Nullable MachineCurve single;

    /** How many of the traces, which come first, are at the flow of the suction line. */
    private int wholeTraces;

    PerformanceDrawing(PerformanceChart.State state, PerformanceUnits units, Page page) {
        this.state = state;
        this.page = page;
        subject = state.subject();
        this.units = units;
        figures = units.figures();
        inside = subject.machine().carriedFluid(subject.fluid());
        fan = Trace.isFan(subject.machine());
        kind = fan ? "Fan" : "Pump";
        family = subject.speedRatios().size() > 1;
    }

    Caption draw() {
        subject.speedRatios().forEach(this::addSpeed);
        Extent flows = new Extent().add(0);
        traces.forEach(trace -> flows.addX(trace.points(units, units::rise)));
        flows.addX(ownPlaces(Figure.RISE));
        Scale x = flows.padded(family ? 0.12 : 0).toScale("Flow", units.flow().symbol(), 12);
        drawRise(x);
        Predicate<Duty> inferred =
                duty -> duty.isExtrapolated() || (duty.hasShaftPower() && duty.isShaftPowerInferred());
        panel(x, Figure.EFFICIENCY, "Efficiency", "%", units::efficiency, inferred);
        panel(x, Figure.SHAFT_POWER, "Shaft power", figures.symbol(Power.class), units::shaftPower, inferred);
        drawNpsh(x);
        page.note("Fluid density " + figures.amount(inside.density()) + ".");
        noteOwnFluids();
        noteOtherSpeed();
        noteOtherDensity();
        if (anywhere(Duty::isViscosityIgnored)) {
            page.note("The curves are for water and are not corrected for this liquid's viscosity.");
        }
        if (anywhere(Duty::isCompressibilityIgnored)) {
            page.note("The gas is taken as incompressible, so the fan laws are approximate at the higher pressures.");
        }
        return new Caption(kind + " performance", units.riseName(fan) + " against flow.");
    }

    /** The flows and heads of a member in another fluid do not add up to its group's, nor lie on the system curve. */
    private void noteOwnFluids() {
        for (Trace trace : traces) {
            trace.samples().stream()
                    .flatMap(Optional::stream)
                    .map(duty -> duty.fluid().density())
                    .findFirst()
                    .filter(this::isOtherDensity)
                    .ifPresent(density -> page.note(Lettering.shortened(trace.name())
                            + " is drawn in its own fluid, of " + figures.amount(density) + "."));
        }
    }

    private boolean isOtherDensity(Density density) {
        return Math.abs(density.ratioTo(inside.density()) - 1) > SAME_DENSITY;
    }

    /** Curves from a test stay at the speed of its first reading unless told, and then miss the points that were judged. */
    private void noteOtherSpeed() {
        Machine machine = subject.machine();
        if (state.own().crosses().isEmpty() || !machine.hasSpeed()) {
            return;
        }
        state.own().crosses().stream()
                .map(cross -> cross.guarantee().speed())
                .distinct()
                .filter(speed -> subject.speedRatios().stream()
                        .noneMatch(ratio -> Math.abs(ratio * machine.speed().ratioTo(speed) - 1) < SAME_SPEED))
                .forEach(speed -> page.note("No curve is drawn at the guaranteed " + figures.speed(speed)
                        + ", so do not judge the guarantee by these."));
    }

    /** A pump is often tested cold and guaranteed hot. Its head and efficiency carry over, but not its power or pressure. */
    private void noteOtherDensity() {
        state.own().crosses().stream()
                .map(cross -> cross.guarantee().fluid().density())
                .distinct()
                .filter(this::isOtherDensity)
                .forEach(density -> page.note("The guarantee is for " + figures.amount(density)
                        + ", so do not judge its power or pressure by these curves."));
    }

    private List<Xy> ownPlaces(Figure figure) {
        return state.own().places(figure, units, inside);
    }

    private boolean anywhere(Predicate<Duty> flag) {
        return traces.stream()
                .flatMap(trace -> trace.samples().stream())
                .flatMap(Optional::stream)
                .anyMatch(flag);
    }

    private void addSpeed(double ratio) {
        Machine machine = ratio == 1 ? subject.machine() : subject.machine().atSpeedRatio(ratio);
        String speed = machine.hasSpeed()
                ? figures.speed(machine.speed())
                : figures.quoting(100 * ratio).number(100 * ratio) + " % speed";
        String whole = subject.staged() ? running(machine.members().size()) : whole();
        String name = family ? speed : machine.hasSpeed() || ratio != 1 ? whole + " at " + speed : whole;
        page.key(family ? whole : name, Pen.BLUE);
        String at = family ? " at " + speed : "";
        List<Machine> members = machine.members();
        List<Duty> found = solve(machine, at + (subject.staged() ? " with " + running(members.size()) : ""));
        Pen pen = Pen.inFamily(
                subject.speedRatios().indexOf(ratio), subject.speedRatios().size(), MOST_LABELED_SPEEDS);
        traces.add(Trace.of(name, pen, machine, subject.fluid(), found));
        for (int count = members.size() - 1; subject.staged() && count > 0; count--) {
            Machine stage = Machines.parallel(members.subList(0, count)).carrying(inside);
            Pen own = pen.equals(Pen.FAINT) ? pen : Pen.nth(members.size() - count, Pen.SKY, Pen.PURPLE, Pen.INDIGO);
            if (!own.equals(Pen.FAINT)) {
                page.key(running(count), own);
            }
            traces.add(Trace.of(
                    running(count) + at, own, stage, subject.fluid(), solve(stage, at + " with " + running(count))));
        }
        wholeTraces = traces.size();
        if (!family) {
            addMembers(subject.staged() ? List.of() : members, found);
            single = traces.get(0)
                    .curve()
                    .filter(curve -> curve.hasHeadCurve() && curve.hasShaftPower())
                    .orElse(null);
        }
    }

    private static String running(int count) {
        return count + " running";
    }

    /** Finds and notes the duties on every system. */
    private List<Duty> solve(Machine machine, String when) {
        List<Duty> found = new ArrayList<>();
        for (Named<Element> system : state.systems()) {
            List<Duty> crossings = machine.dutiesOn(system.value(), subject.fluid());
            String where = when + (state.systems().size() > 1 ? " on " + Lettering.shortened(system.name()) : "");
            if (crossings.isEmpty()) {
                page.note("No duty" + where + ": the curves do not cross within the data.");
            }
            for (Duty duty : crossings) {
                page.note("Duty" + where + ": " + units.full(duty) + availableAt(duty) + ".");
                page.warn(where, warningsAt(duty), units.ofRise());
                if (!family) {
                    noteMembers(duty.members(), where);
                }
            }
            found.addAll(crossings);
        }
        duties.addAll(found);
        return found;
    }

    private void noteMembers(List<Duty> members, String where) {
        List<String> figures = members.stream().map(units::full).toList();
        if (subject.staged() && figures.stream().distinct().count() == 1) {
            if (figures.size() > 1) {
                String each = isBranch(members.get(0).machine()) ? "Each branch" : "Each";
                page.note(each + where + ": " + figures.get(0) + ".");
            }
            if (isBranch(members.get(0).machine())) {
                members.stream()
                        .flatMap(member -> member.members().stream())
                        .map(units::full)
                        .distinct()
                        .forEach(own -> page.note("Without branch losses" + where + ": " + own + "."));
            }
            return;
        }
        for (int i = 0; i < figures.size(); i++) {
            Duty member = members.get(i);
            String name = Lettering.shortened(memberName(i));
            page.note(netOf(member.machine(), name) + where + ": " + figures.get(i) + ".");
            if (isBranch(member.machine())) {
                Duty own = member.members().get(0);
                boolean isOwnName = own.name().equals(Optional.of(memberName(i))) && !isBranch(own.machine());
                page.note(name + (isOwnName ? "" : " without branch losses") + where + ": " + units.full(own) + ".");
            }
        }
    }

    private static boolean isBranch(Machine machine) {
        return machine.branchLosses().isPresent();
    }

    /** A branch has less head and efficiency than the machine whose name it takes. */
    private static String netOf(Machine machine, String name) {
        return isBranch(machine) ? name + " with branch losses" : name;
    }

    /** Equal members would hide each other, so they share a line. */
    private void addMembers(List<Machine> members, List<Duty> found) {
        Map<Machine, List<Integer>> alike = new LinkedHashMap<>();
        for (int i = 0; i < members.size(); i++) {
            alike.computeIfAbsent(members.get(i), member -> new ArrayList<>()).add(i);
        }
        alike.forEach((member, places) -> {
            String names = places.size() > MOST_NAMED_TOGETHER
                    ? memberName(places.get(0)) + " and " + (places.size() - 1) + " like it"
                    : String.join(", ", places.stream().map(this::memberName).toList());
            String name = netOf(member, names);
            List<Duty> own = found.stream()
                    .flatMap(duty -> places.stream().map(duty.members()::get))
                    .toList();
            Pen pen = Pen.nth(traces.size(), Pen.SKY, Pen.PURPLE, Pen.INDIGO);
            page.key(name, pen);
            traces.add(Trace.of(name, pen, member, inside, own));
            memberDuties.addAll(own);
        });
    }

    private static Optional<String> nameOf(Machine machine) {
        Optional<String> own = machine instanceof InstalledElement installed ? installed.name() : Optional.empty();
        // A branch goes by the name of its machine.
        return own.or(() -> machine.branchLosses()
                .flatMap(losses -> nameOf(machine.members().get(0))));
    }

    private String whole() {
        Machine machine = subject.machine();
        return netOf(machine, nameOf(machine).orElse(machine.members().isEmpty() ? kind : "Group"));
    }

    private String memberName(int index) {
        return subject.memberNames().isEmpty()
                ? nameOf(subject.machine().members().get(index)).orElse(kind + " " + (index + 1))
                : subject.memberNames().get(index);
    }

    /** The duty's own, and those of its suction line. */
    private List<Warning> warningsAt(Duty duty) {
        Suction suction = state.suction();
        return suction == null || duty.flow().si() < 0
                ? duty.warnings()
                : Warnings.joined(duty.warnings(), suction.warningsAt(duty.flow(), inside));
    }

    private String availableAt(Duty duty) {
        Suction suction = state.suction();
        if (suction == null) {
            return "";
        }
        if (duty.flow().si() >= 0 && Warnings.has(suction.warningsAt(duty.flow(), inside), Kind.BROKEN_COLUMN)) {
            return ", with no NPSH: the suction line cannot run full";
        }
        Head available = suction.npshAvailable(duty.flow(), inside);
        return ", NPSH available "
                + figures.amount(available)
                + (InletNpsh.exceeds(duty, available) ? ", which is too little: it cavitates" : "");
    }

    private void drawRise(Scale x) {
        Extent extra = new Extent().addY(ownPlaces(Figure.RISE));
        List<List<Xy>> curves = new ArrayList<>();
        for (Named<Element> system : state.systems()) {
            Characteristic bound = system.value().characteristic(subject.fluid());
            List<Xy> curve = sample(
                    x,
                    flow -> units.rise(
                            Pressure.ofSi(bound.pressureDrop(
                                    flow.times(inside.density()).si())),
                            inside));
            // Show where the system starts, even if that is out of the machine's reach.
            curve.stream().filter(point -> !point.isGap()).findFirst().ifPresent(start -> extra.add(start.y()));
            curves.add(curve);
        }
        boolean withStatic = FanMarks.hasStaticPressure(traces.get(0)) && units.isPressure();
        String title = withStatic ? "Total and static pressure" : units.riseName(fan);
        Panel panel = page.panel(x, axis(units::rise, extra, true).toScale(title, units.riseSymbol(), 9), 320);
        if (duties.size() <= MOST_LABELED_DUTIES) {
            duties.forEach(duty -> panel.label(units.brief(duty), units.point(duty, units::rise)));
        }
        for (int i = 0; i < curves.size(); i++) {
            Pen pen = Pen.nth(i, Pen.VERMILION, Pen.BLACK);
            String name = state.systems().get(i).name();
            panel.line(name, curves.get(i), pen);
            page.key(name, pen);
        }
        fill(panel, units::rise, Duty::isExtrapolated, true);
        state.own().draw(page, panel, Figure.RISE, units, inside);
        if (!family && subject.staged()) {
            for (int i = 0; i < wholeTraces; i++) {
                panel.labelLine(running(wholeTraces - i), traces.get(i).points(units, units::rise));
            }
        } else if (!family && !curves.isEmpty()) {
            panel.labelLine(whole(), traces.get(0).points(units, units::rise));
        }
        shown(false).forEach(trace -> FanMarks.draw(page, panel, trace, units, inside, family));
        for (int i = 0; i < curves.size(); i++) {
            panel.labelLine(state.systems().get(i).name(), curves.get(i));
        }
    }

    private void drawNpsh(Scale x) {
        Suction suction = state.suction();
        List<Xy> available =
                suction == null ? List.of() : sample(x, flow -> figures.value(suction.npshAvailable(flow, inside)));
        Extent extra = new Extent();
        available.stream().filter(point -> point.y() >= 0).forEach(point -> extra.add(point.y()));
        available.stream().limit(1).forEach(point -> extra.add(point.y()));
        boolean group = !subject.machine().members().isEmpty();
        // A member's line is at its own flow, so its crossing with the NPSH available would mean nothing.
        boolean withMembers = suction == null || family;
        Extent y = axis(units::npshRequired, extra, withMembers);
        if (y.isEmpty()) {
            return;
        }
        Panel panel = page.panel(
                x, y.toScale(suction == null ? "NPSH required" : "NPSH", figures.symbol(Head.class), 5), LOW_PANEL);
        fill(panel, units::npshRequired, duty -> false, withMembers);
        panel.line("NPSH available", available, Pen.VERMILION.dashed());
        panel.labelLine("Available", available);
        if (suction != null && !family) {
            panel.labelLine("Required", traces.get(0).points(units, units::npshRequired));
        }
        if (group) {
            page.note(
                    "The group's NPSH required is the highest of the pumps that draw from the suction line, where all have data.");
        }
    }

    private List<Xy> sample(Scale x, ToDoubleFunction<VolumeFlow> function) {
        TreeSet<Double> flows = new TreeSet<>();
        // Closer steps near zero keep a steep system curve smooth.
        for (int i = 0; i <= SYSTEM_STEPS; i++) {
            flows.add(x.max() * i / SYSTEM_STEPS * i / SYSTEM_STEPS);
        }
        duties.forEach(duty -> flows.add(duty.flow().in(units.flow())));
        List<Xy> points = new ArrayList<>();
        for (double flow : flows) {
            try {
                points.add(new Xy(flow, function.applyAsDouble(VolumeFlow.of(flow, units.flow()))));
            } catch (OutOfRangeException | NoSolutionException noDataThere) {
                points.add(Xy.GAP);
            }
        }
        return points;
    }

    private List<Trace> shown(boolean withMembers) {
        return withMembers ? traces : traces.subList(0, wholeTraces);
    }

    private Extent axis(ToDoubleFunction<Duty> figure, Extent extent, boolean withMembers) {
        shown(withMembers).forEach(trace -> extent.addY(trace.points(units, figure)));
        return extent.isEmpty() ? extent : extent.add(0).padded(0.05);
    }

    private void panel(
            Scale x, Figure own, String name, String unit, ToDoubleFunction<Duty> figure, Predicate<Duty> estimate) {
        Extent y = axis(figure, new Extent().addY(ownPlaces(own)), true);
        if (y.isEmpty()) {
            return;
        }
        if (own == Figure.EFFICIENCY) {
            y = new Extent()
                    .add(y.low())
                    .add(Math.min(
                            Math.max(100, new Extent().addY(ownPlaces(own)).high()), y.high()));
        }
        Panel panel = page.panel(x, y.toScale(name, unit, 5), LOW_PANEL);
        fill(panel, figure, estimate, true);
        if (own == Figure.EFFICIENCY) {
            markBestEfficiency(panel);
        }
        state.own().draw(page, panel, own, units, inside);
    }

    private void fill(Panel panel, ToDoubleFunction<Duty> figure, Predicate<Duty> estimate, boolean withMembers) {
        for (Trace trace : shown(withMembers)) {
            List<Xy> points = trace.points(units, figure);
            if (trace.draw(panel, points, estimate)) {
                page.key("Estimated or extrapolated", Pen.BLUE.dotted());
            }
            if (trace.pen().equals(Pen.FAINT)) {
                page.key("Speeds between", Pen.FAINT);
            } else if (family && trace.pen().equals(Pen.BLUE)) {
                panel.labelLine(trace.name(), points);
            }
        }
        if (withMembers) {
            memberDuties.forEach(duty -> mark(panel, "Member's duty", units.point(duty, figure), Marker.DIAMOND));
        }
        for (Duty duty : duties) {
            mark(
                    panel,
                    duty.isStable() ? "Duty" : "Unstable duty",
                    units.point(duty, figure),
                    duty.isStable() ? Marker.DOT : Marker.RING);
        }
        // The preferred range is a rule for pumps.
        bestEfficiency()
                .map(best -> single instanceof PumpCurve pump ? pump.preferredRange() : null)
                .ifPresent(range -> {
                    panel.shade(range.min().in(units.flow()), range.max().in(units.flow()));
                    page.key("Preferred range", Panel.SHADE);
                });
    }

    private void mark(Panel panel, String name, Xy at, Marker marker) {
        panel.mark(name, at, marker, Pen.BLACK);
        page.key(name, marker, Pen.BLACK);
    }

    private Optional<Duty> bestEfficiency() {
        try {
            return Optional.ofNullable(single).map(curve -> curve.bestEfficiencyPoint(inside));
        } catch (NoSolutionException noPeakWithinTheData) {
            return Optional.empty();
        }
    }

    private void markBestEfficiency(Panel panel) {
        bestEfficiency().ifPresent(best -> {
            Xy at = units.point(best, units::efficiency);
            panel.mark("Best efficiency", at, Marker.DIAMOND, Pen.BLUE);
            panel.label("Best " + units.ofPower().percent(at.y()).replace('\u00a0', ' '), at);
        });
    }
}
