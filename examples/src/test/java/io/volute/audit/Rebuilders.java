package io.volute.audit;

import static io.volute.core.units.Units.KELVIN;
import static io.volute.core.units.Units.M;
import static io.volute.core.units.Units.M3_PER_S;
import static io.volute.core.units.Units.PA;
import static io.volute.core.units.Units.PA_PER_M;
import static io.volute.core.units.Units.RADIAN;

import io.volute.core.circuit.BackPressure;
import io.volute.core.circuit.CustomLoss;
import io.volute.core.circuit.Element;
import io.volute.core.circuit.Elements;
import io.volute.core.circuit.InstalledElement;
import io.volute.core.circuit.Lift;
import io.volute.core.circuit.ParallelGroup;
import io.volute.core.circuit.Passage;
import io.volute.core.circuit.Resistance;
import io.volute.core.circuit.SeriesGroup;
import io.volute.core.curve.Curve;
import io.volute.core.fluid.Fluid;
import io.volute.core.fluid.HumidAir;
import io.volute.core.fluid.IdealGas;
import io.volute.core.fluid.ReferenceState;
import io.volute.core.fluid.StandardAtmosphere;
import io.volute.core.fluid.StandardFlow;
import io.volute.core.thermal.HeatExchange;
import io.volute.core.thermal.HeatStream;
import io.volute.core.thermal.MixedTank;
import io.volute.core.units.AbsolutePressure;
import io.volute.core.units.Length;
import io.volute.pipes.Fitting;
import io.volute.pipes.FrictionLaw;
import io.volute.pipes.Pipe;
import io.volute.pipes.Roughness;
import io.volute.pipes.Section;
import io.volute.pipes.catalog.LossTable;
import io.volute.pipes.catalog.PipeCatalog;
import io.volute.pipes.catalog.PipeMaterial;
import io.volute.pipes.catalog.PipeSize;
import io.volute.pipes.catalog.PressureRating;
import io.volute.pipes.duct.Duct;
import io.volute.pipes.duct.DuctFitting;
import io.volute.pipes.duct.DuctSizes;
import io.volute.pipes.duct.DuctSizing;
import io.volute.pipes.duct.DuctTree;
import io.volute.pipes.duct.FittingTable;
import io.volute.pipes.fitting.Nozzle;
import io.volute.pipes.fitting.Tee;
import io.volute.pipes.fitting.TeeTable;
import io.volute.pipes.gas.IsothermalLine;
import io.volute.pipes.line.Pipeline;
import io.volute.pipes.line.PipelineBuilder;
import io.volute.pipes.meter.FlowMeter;
import io.volute.pipes.sizing.SizeLimits;
import io.volute.pipes.valve.CheckValve;
import io.volute.pipes.valve.ControlValve;
import io.volute.pipes.valve.Damper;
import io.volute.pipes.valve.GeneralPurposeValve;
import io.volute.pipes.valve.Leak;
import io.volute.pipes.valve.OpeningLaw;
import io.volute.pipes.valve.Valve;
import io.volute.pipes.valve.ValveCoefficient;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Builds the values of core and pipes again from their public accessors alone, as a program that stores them would. */
final class Rebuilders {
    /** The first type that fits a value is used. */
    private static final Map<Class<?>, UnaryOperator<Object>> BY_TYPE = new LinkedHashMap<>();

    static {
        add(Curve.class, Rebuilders::curve);
        add(Fluid.class, Rebuilders::fluid);
        add(
                IdealGas.class,
                gas -> IdealGas.ofGasConstant(gas.gasConstant(), gas.heatCapacityRatio())
                        .withCompressibility(gas.compressibility()));
        add(HumidAir.class, air -> HumidAir.at(air.temperature(), air.pressure(), air.relativeHumidity()));
        add(
                ReferenceState.class,
                state -> ReferenceState.of(state.temperature(), state.pressure())
                        .withRelativeHumidity(state.relativeHumidity()));
        add(StandardFlow.class, flow -> StandardFlow.of(flow.in(M3_PER_S), M3_PER_S, copy(flow.reference())));
        add(StandardAtmosphere.class, air -> StandardAtmosphere.atGeopotential(air.geopotentialAltitude()));
        add(HeatStream.class, stream -> HeatStream.of(stream.massFlow(), stream.temperature(), stream.specificHeat()));
        add(
                HeatExchange.class,
                exchange -> HeatExchange.of(
                        exchange.conductance(),
                        exchange.arrangement(),
                        copy(exchange.hotInlet()),
                        copy(exchange.coldInlet())));
        add(
                MixedTank.class,
                tank -> MixedTank.of(tank.mass(), tank.temperature(), tank.specificHeat())
                        .withExchange(tank.conductance(), tank.surroundings()));

        add(Pipeline.class, Rebuilders::pipeline);
        add(SeriesGroup.class, group -> Elements.series(copies(group.elements())));
        add(ParallelGroup.class, group -> Elements.parallel(copies(group.elements())));
        add(InstalledElement.class, Rebuilders::installed);
        add(
                Resistance.class,
                loss -> with(
                        loss.headCoefficient().isPresent()
                                ? Resistance.ofCoefficient(
                                        loss.headCoefficient().orElseThrow(), M, M3_PER_S)
                                : Resistance.ofCoefficient(
                                        loss.pressureCoefficient().orElseThrow(), PA, M3_PER_S),
                        loss.measuredViscosity(),
                        Resistance::withMeasuredViscosity));
        add(Lift.class, lift -> with(Lift.of(lift.rise()), lift.ambient(), Lift::withAmbient));
        add(BackPressure.class, back -> Elements.backPressure(back.pressure()));
        add(
                CustomLoss.class,
                loss -> loss.maxFlow()
                        .map(max -> Elements.ofLoss(loss.law(), max))
                        .orElse(Elements.ofLoss(loss.law())));
        add(Elements.checkValve().getClass(), ideal -> Elements.checkValve());

        add(Section.class, Rebuilders::section);
        add(Roughness.class, Rebuilders::roughness);
        add(
                FrictionLaw.class,
                law -> law.fixedFactor().isPresent()
                        ? FrictionLaw.fixed(law.fixedFactor().orElseThrow())
                        : law);
        add(Fitting.class, Rebuilders::fitting);
        add(Pipe.class, Rebuilders::pipe);
        add(
                Nozzle.class,
                nozzle -> Nozzle.ofHoles(nozzle.holeCount(), nozzle.diameter(), nozzle.dischargeCoefficient()));
        add(
                Tee.class,
                tee -> tee.isConverging()
                        ? Tee.converging(tee.runBore(), tee.branchBore(), tee.angle())
                        : Tee.diverging(tee.runBore(), tee.branchBore(), tee.angle()));
        add(TeeTable.class, Rebuilders::teeTable);
        add(DuctFitting.class, DuctRebuilders::fitting);
        add(FittingTable.class, DuctRebuilders::table);
        add(Duct.class, DuctRebuilders::duct);
        add(DuctSizes.class, sizes -> DuctSizes.of(copies(sizes.sections())));
        add(DuctSizing.class, DuctRebuilders::sizing);
        add(DuctTree.class, DuctRebuilders::tree);
        add(Passage.class, DuctRebuilders::passage);
        add(IsothermalLine.class, line -> IsothermalLine.of(copy(line.pipe())));
        add(FlowMeter.class, Rebuilders::meter);
        add(SizeLimits.class, Rebuilders::limits);
        add(PipeMaterial.class, wall -> PipeMaterial.of(wall.name(), wall.youngsModulus(), wall.poissonsRatio()));
        add(PipeSize.class, Rebuilders::size);
        add(PipeCatalog.class, catalog -> PipeCatalog.of(copies(catalog.sizes())));
        add(
                LossTable.class,
                table -> LossTable.builder(copy(table.tableFluid()))
                        .flows(M3_PER_S, table.flows(M3_PER_S))
                        .gradients(PA_PER_M, table.gradients(PA_PER_M))
                        .length(table.length())
                        .build());
        add(
                PressureRating.class,
                rating -> PressureRating.builder()
                        .temperatures(KELVIN, rating.temperatures(KELVIN))
                        .pressures(PA, rating.pressures(PA))
                        .build());

        add(ValveCoefficient.class, coefficient -> ValveCoefficient.ofKv(coefficient.kv()));
        add(OpeningLaw.class, Rebuilders::openingLaw);
        add(
                Valve.class,
                valve -> with(
                        Valve.of(copy(valve.ratedCoefficient()))
                                .atOpening(last(valve.openingLaw().openings()))
                                .withOpeningLaw(copy(valve.openingLaw()))
                                .atOpening(valve.opening()),
                        valve.body(),
                        Valve::withBody));
        add(
                CheckValve.class,
                valve -> CheckValve.of(copy(valve.coefficient())).withCrackingPressure(valve.crackingPressure()));
        add(ControlValve.class, valve -> {
            ControlValve copy = ControlValve.of(valve.size(), valve.recoveryFactor())
                    .between(valve.inletBore(), valve.outletBore())
                    .withStyleModifier(valve.styleModifier());
            return valve.xT().isPresent() ? copy.withXT(valve.xT().orElseThrow()) : copy;
        });
        add(
                Damper.class,
                damper -> Damper.tabulated(damper.face(), RADIAN, damper.angles(RADIAN), damper.lossCoefficients())
                        .atAngle(damper.angle()));
        add(
                Leak.class,
                leak -> Leak.measured(
                        leak.referenceDrop(), leak.referenceFlow(), leak.exponent(), leak.referenceFluid()));
        add(GeneralPurposeValve.class, valve -> {
            GeneralPurposeValve table = GeneralPurposeValve.of(M3_PER_S, valve.flows(M3_PER_S), M, valve.losses(M));
            return valve.allowsExtrapolation() ? table.extrapolated() : table;
        });
    }

    private Rebuilders() {}

    static Set<Class<?>> types() {
        return BY_TYPE.keySet();
    }

    /** Whether a class is of core, or of pipes outside its networks. */
    static boolean isInScope(Class<?> type) {
        return type.getName().matches("io\\.volute\\.(core|pipes)\\.(?!network).*");
    }

    static Optional<Class<?>> typeOf(Class<?> actual) {
        return types().stream()
                .filter(type -> isInScope(actual) && type.isAssignableFrom(actual))
                .findFirst();
    }

    /** A machine, a network or a user's own class is passed on as it is. */
    @SuppressWarnings("unchecked") // A rebuilder returns an equal value, which the test asserts.
    static <T> T copy(T value) {
        return typeOf(value.getClass())
                .map(type -> (T) BY_TYPE.get(type).apply(value))
                .orElse(value);
    }

    private static <T> void add(Class<T> type, Function<T, Object> rebuilder) {
        BY_TYPE.put(type, value -> rebuilder.apply(type.cast(value)));
    }

    private static <T> List<T> copies(List<T> values) {
        return values.stream().map(Rebuilders::copy).toList();
    }

    static <T, V> T with(T value, Optional<V> part, BiFunction<T, V, T> setter) {
        return part.map(given -> setter.apply(value, copy(given))).orElse(value);
    }

    private static double last(double[] values) {
        return values[values.length - 1];
    }

    private static Curve curve(Curve curve) {
        double[] c = curve.coefficients();
        Curve data = switch (curve.kind()) {
            case PCHIP -> Curve.pchip(curve.knots(), curve.values());
            case LINEAR -> Curve.linear(curve.knots(), curve.values());
            case POLYNOMIAL -> Curve.polynomial(c, curve.center(), curve.spread(), curve.dataMin(), curve.dataMax());
            case POWER_LAW -> Curve.powerLaw(c[0], c[1], c[2], curve.dataMin(), curve.dataMax());
        };
        return data.extendedTo(curve.min(), curve.max());
    }

    private static Fluid fluid(Fluid fluid) {
        Fluid copy = Fluid.of(fluid.density(), fluid.viscosity()).withName(fluid.name());
        copy = fluid.hasVaporPressure() ? copy.withVaporPressure(fluid.vaporPressure()) : copy;
        copy = fluid.hasCriticalPressure() ? copy.withCriticalPressure(fluid.criticalPressure()) : copy;
        copy = fluid.hasSpecificHeat() ? copy.withSpecificHeat(fluid.specificHeat()) : copy;
        copy = fluid.hasSpeedOfSound() ? copy.withSpeedOfSound(fluid.speedOfSound()) : copy;
        copy = fluid.hasFreezingPoint() ? copy.withFreezingPoint(fluid.freezingPoint()) : copy;
        copy = fluid.hasTemperature() ? copy.withTemperature(fluid.temperature()) : copy;
        copy = fluid.hasPressure() ? copy.withPressure(fluid.pressure()) : copy;
        copy = fluid.isGas() ? copy.withHeatCapacityRatio(fluid.heatCapacityRatio()) : copy;
        copy = with(
                copy,
                fluid.compressibilities(),
                (gas, table) -> gas.withCompressibilities(PA, table.knots(), table.values()));
        return fluid.hasCompressibility() ? copy.withCompressibility(fluid.compressibility()) : copy;
    }

    private static Element installed(InstalledElement installed) {
        if (installed.getClass().getPackage().equals(Pipeline.class.getPackage())) {
            // A leg gets its areas only from a pipeline.
            return line(Pipeline.builder(AbsolutePressure.STANDARD_ATMOSPHERE), installed, List.of(installed))
                    .elements()
                    .get(0);
        }
        return with(
                with(copy(installed.element()), installed.ownFluid(), Element::carrying),
                installed.name(),
                Element::named);
    }

    private static Pipeline pipeline(Pipeline line) {
        return line(Pipeline.builder(line.ambient()).elevation(line.elevation()), line, line.elements());
    }

    private static Pipeline line(PipelineBuilder builder, Element ends, List<InstalledElement> legs) {
        ends.inletArea().ifPresentOrElse(builder::fromArea, builder::fromTank);
        for (InstalledElement leg : legs) {
            builder.addLeg(leg.name().orElseThrow(), copy(leg.element()), leg.inletArea(), leg.outletArea());
        }
        return (ends.outletArea().isEmpty() ? builder.toTank() : builder).build();
    }

    private static TeeTable teeTable(TeeTable tee) {
        double[] fractions = tee.fractions();
        double[] run = tee.runCoefficients();
        double[] branch = tee.branchCoefficients();
        return tee.isConverging()
                ? TeeTable.converging(tee.combinedArea(), tee.runArea(), tee.branchArea(), fractions, run, branch)
                : TeeTable.diverging(tee.combinedArea(), tee.runArea(), tee.branchArea(), fractions, run, branch);
    }

    private static Section section(Section section) {
        return switch (section.shape()) {
            case CIRCLE -> Section.circle(section.width());
            case RECTANGLE -> Section.rectangle(section.width(), section.height());
            case FLAT_OVAL -> Section.flatOval(section.width(), section.height());
            case GENERAL -> Section.of(section.area(), section.perimeter());
            case ANNULUS ->
                Section.annulus(section.width(), section.innerDiameter().orElseThrow());
        };
    }

    private static Roughness roughness(Roughness wall) {
        if (wall.hasHeight()) {
            return Roughness.of(wall.height());
        }
        return wall.manningN().isPresent()
                ? Roughness.manning(wall.manningN().orElseThrow())
                : Roughness.hazenWilliams(wall.hazenWilliamsC().orElseThrow());
    }

    private static Fitting fitting(Fitting fitting) {
        Fitting copy = Fitting.ofTerms(
                        fitting.constantTerm(),
                        fitting.viscousTerm(),
                        fitting.lengthRatio(),
                        fitting.boreTerm(),
                        fitting.equivalentLength())
                .named(fitting.description(), fitting.source());
        copy = with(copy, fitting.givenName(), Fitting::named);
        copy = with(copy, fitting.section(), Fitting::at);
        copy = with(copy, fitting.throat(), Fitting::withThroat);
        copy = with(
                copy,
                fitting.inletSection(),
                (sized, inlet) -> sized.between(inlet, fitting.outletSection().orElseThrow()));
        return fitting.discharges() ? copy.asExit() : copy;
    }

    private static Pipe pipe(Pipe pipe) {
        Pipe copy = Pipe.of(copy(pipe.section()), pipe.length(), copy(pipe.roughness()))
                .with(copies(pipe.fittings()).toArray(Fitting[]::new))
                .withRise(pipe.rise())
                .withFrictionMultiplier(pipe.frictionMultiplier());
        copy = pipe.usesJonesDiameter() ? copy.withJonesDiameter() : copy;
        return with(pipe.allowsExtrapolation() ? copy.extrapolated() : copy, pipe.frictionLaw(), Pipe::withFriction);
    }

    private static FlowMeter meter(FlowMeter meter) {
        if (meter.calibration().isEmpty()) {
            Length bore = meter.pipeBore().orElseThrow();
            return meter.allowsExtrapolation()
                    ? FlowMeter.extrapolated(meter.type(), bore, meter.throat())
                    : FlowMeter.of(meter.type(), bore, meter.throat());
        }
        double coefficient = meter.calibration().orElseThrow();
        FlowMeter copy = meter.pipeBore()
                .map(bore -> FlowMeter.calibrated(meter.type(), bore, meter.throat(), coefficient))
                .orElseGet(() -> FlowMeter.freeNozzle(meter.throat(), coefficient));
        return meter.allowsExtrapolation() ? copy.extrapolated() : copy;
    }

    private static SizeLimits limits(SizeLimits limits) {
        SizeLimits copy = with(SizeLimits.NONE, limits.maxVelocity(), SizeLimits::withMaxVelocity);
        copy = with(copy, limits.maxHeadLoss(), SizeLimits::withMaxHeadLoss);
        copy = with(copy, limits.maxGradient(), SizeLimits::withMaxGradient);
        return with(
                copy,
                limits.inletPressure(),
                (others, inlet) -> others.withoutCavitation(inlet, limits.npsh().orElseThrow()));
    }

    private static PipeSize size(PipeSize size) {
        PipeSize copy = size.hasWall()
                ? PipeSize.of(size.outsideDiameter(), size.wall()).withLining(size.lining())
                : PipeSize.ofBore(size.bore());
        copy = with(copy, size.material(), PipeSize::withMaterial);
        return (size.hasNominalSize() ? copy.withNominalSize(size.nominalSize()) : copy).named(size.name());
    }

    private static OpeningLaw openingLaw(OpeningLaw law) {
        return switch (law.kind()) {
            case LINEAR ->
                law.rangeability().isPresent()
                        ? OpeningLaw.linear(law.rangeability().orElseThrow())
                        : OpeningLaw.linear();
            case EQUAL_PERCENTAGE ->
                OpeningLaw.equalPercentage(law.rangeability().orElseThrow());
            case TABULATED -> OpeningLaw.tabulated(law.openings(), law.capacities());
        };
    }
}
