package io.volute.audit;

import static io.volute.core.units.Units.BAR;
import static io.volute.core.units.Units.CELSIUS;
import static io.volute.core.units.Units.DEGREE;
import static io.volute.core.units.Units.FT;
import static io.volute.core.units.Units.L_PER_S;
import static io.volute.core.units.Units.M;
import static io.volute.core.units.Units.MM;
import static io.volute.core.units.Units.PA_PER_M;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.volute.core.circuit.Element;
import io.volute.core.circuit.Elements;
import io.volute.core.circuit.Lift;
import io.volute.core.circuit.LossLaw;
import io.volute.core.curve.CurveFit;
import io.volute.core.fluid.Fluid;
import io.volute.core.fluid.HumidAir;
import io.volute.core.fluid.Water;
import io.volute.core.thermal.FlowArrangement;
import io.volute.core.thermal.HeatExchange;
import io.volute.core.thermal.HeatStream;
import io.volute.core.units.AbsolutePressure;
import io.volute.core.units.Angle;
import io.volute.core.units.Area;
import io.volute.core.units.Density;
import io.volute.core.units.DynamicViscosity;
import io.volute.core.units.Length;
import io.volute.core.units.MassFlow;
import io.volute.core.units.Pressure;
import io.volute.core.units.Temperature;
import io.volute.core.units.ThermalConductance;
import io.volute.core.units.VolumeFlow;
import io.volute.pipes.Pipe;
import io.volute.pipes.Roughness;
import io.volute.pipes.Section;
import io.volute.pipes.catalog.LossTable;
import io.volute.pipes.catalog.PressureRating;
import io.volute.pipes.fitting.Crane;
import io.volute.pipes.fitting.Nozzle;
import io.volute.pipes.fitting.Tee;
import io.volute.pipes.fitting.TeeTable;
import io.volute.pipes.line.Pipeline;
import io.volute.pipes.line.PipelineBuilder;
import io.volute.pipes.meter.FlowMeter;
import io.volute.pipes.meter.MeterType;
import io.volute.pipes.valve.Damper;
import io.volute.pipes.valve.GeneralPurposeValve;
import io.volute.pipes.valve.Leak;
import io.volute.pipes.valve.OpeningLaw;
import io.volute.pipes.valve.Valve;
import io.volute.testkit.HydraulicArbitraries;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

/** Every value of core and pipes, networks apart, can be built again from its public accessors. */
class RebuildElementsTest {
    private static final int ROUNDS = 6;
    private static final int ATTEMPTS = 30;
    private static final Fluid WATER = Water.at(Temperature.of(20, CELSIUS));
    private static final Section BORE = Section.circle(Length.of(80, MM));
    private static final Pipe PIPE = Pipe.of(BORE, Length.of(12, M), Roughness.hazenWilliams(130));

    @Test
    void everyElementHasARebuilder() throws Exception {
        List<Class<?>> elements = new ArrayList<>();
        for (Sources.Source source : Sources.all()) {
            Class<?> outer = Class.forName(source.packageName() + "." + source.simpleName());
            Stream.of(outer.getNestMembers())
                    .filter(type -> Rebuilders.isInScope(type)
                            // These are made only inside networks, and have no public accessors.
                            && !type.getPackageName().endsWith(".internal.parts")
                            && Element.class.isAssignableFrom(type)
                            && !Modifier.isAbstract(type.getModifiers()))
                    .forEach(elements::add);
        }
        assertTrue(elements.contains(Pipe.class));
        assertEquals(
                List.of(),
                elements.stream()
                        .filter(type -> Rebuilders.typeOf(type).isEmpty())
                        .toList());
    }

    /** As the API sweep does, it feeds the results of random calls back in as arguments. */
    @Test
    void whatAnyCallReturnsIsRebuilt() throws Exception {
        List<Class<?>> types =
                Sources.publicTypes().stream().filter(Rebuilders::isInScope).toList();
        Pool pool = new Pool();
        List<Object> values = new ArrayList<>(seeds());
        values.addAll(DuctRebuilders.seeds(WATER));
        for (Class<?> type : types) {
            for (Field constant : type.getFields()) {
                values.add(constant.get(null));
            }
        }
        values.forEach(pool::add);
        List<Method> makers = types.stream()
                .flatMap(type -> Stream.of(type.getDeclaredMethods()))
                .filter(method -> Modifier.isPublic(method.getModifiers()) && makesAValue(method))
                .sorted(Comparator.comparing(Method::toGenericString))
                .toList();
        for (int round = 0; round < ROUNDS; round++) {
            for (Method method : makers) {
                Stream.generate(() -> pool.call(
                                method,
                                Modifier.isStatic(method.getModifiers())
                                        ? null
                                        : pool.pick(method.getDeclaringClass())))
                        .limit(ATTEMPTS)
                        .flatMap(Optional::stream)
                        .map(Call::run)
                        .filter(Pool::isOurs)
                        .findFirst()
                        .ifPresent(value -> {
                            pool.add(value);
                            values.add(value);
                        });
            }
        }
        Set<Class<?>> unseen = new HashSet<>(Rebuilders.types());
        for (Object value : values) {
            assertEquals(value, Rebuilders.copy(value));
            Rebuilders.typeOf(value.getClass()).ifPresent(unseen::remove);
        }
        assertEquals(Set.of(), unseen);
    }

    @Property(tries = 300)
    void theTestKitsValuesAreRebuilt(@ForAll("kitValues") Object value) {
        assertEquals(value, Rebuilders.copy(value));
    }

    @Provide
    Arbitrary<Object> kitValues() {
        return Arbitraries.oneOf(
                HydraulicArbitraries.fluids(), HydraulicArbitraries.pipes(), HydraulicArbitraries.circuits());
    }

    @Test
    void aPipelineIsRebuiltWhereverItsFluidComesToRest() {
        Pipeline fromTank = Pipeline.builder(AbsolutePressure.STANDARD_ATMOSPHERE)
                .fromTank()
                .add("pipe", PIPE)
                .build();
        List<Element> parts = List.of(
                PIPE,
                Lift.of(Length.of(2, M)),
                Crane.EXIT,
                Crane.expansion(Length.of(50, MM), Length.of(80, MM)),
                Nozzle.of(Length.of(9, MM), 0.6),
                fromTank);
        Random random = new Random(Long.getLong("volute.seed", 1939));
        for (int i = 0; i < 500; i++) {
            PipelineBuilder builder =
                    Pipeline.builder(AbsolutePressure.of(0.9, BAR)).elevation(Length.of(i, M));
            builder = random.nextBoolean() ? builder.fromTank() : builder.from(BORE.scaled(2));
            for (int leg = random.nextInt(5); leg >= 0; leg--) {
                Element part = parts.get(random.nextInt(parts.size()));
                builder = random.nextInt(5) == 0
                        ? builder.add("leg " + leg, part, BORE, BORE.scaled(0.5))
                        : builder.add("leg " + leg, part);
            }
            Pipeline line = (random.nextBoolean() ? builder.toTank() : builder).build();
            assertEquals(line, Rebuilders.copy(line));
            assertEquals(
                    line.elements(),
                    line.elements().stream().map(Rebuilders::copy).toList());
        }
    }

    @Test
    void valuesComeBackAsTheyWereGiven() {
        assertEquals(50, OpeningLaw.equalPercentage(50).rangeability().orElseThrow());
        assertEquals(BORE.width(), BORE.height());
        assertEquals(
                Optional.of(Area.ofSi(0.25)), Leak.ofArea(Area.ofSi(0.5), 0.5).effectiveArea());
        // 2 Pa drive 1 kg/m³ at 2 m/s.
        Fluid unit = Fluid.of(Density.ofSi(1), DynamicViscosity.ofSi(1));
        assertEquals(
                Optional.of(Area.ofSi(3)),
                Leak.measured(Pressure.ofSi(2), VolumeFlow.ofSi(6), unit).effectiveArea());
        assertEquals(
                Optional.empty(),
                Leak.measured(Pressure.ofSi(2), VolumeFlow.ofSi(6), 0.65, unit).effectiveArea());
        assertEquals(55, Damper.opposedBlade(BORE.area()).angles(DEGREE)[1], 1e-12);
    }

    private static boolean makesAValue(Method method) {
        Class<?> made = method.getReturnType();
        return method.getName().equals("ofSi")
                || made == Element.class
                || Rebuilders.typeOf(made).isPresent();
    }

    /** What random numbers seldom or never build. */
    private static List<Object> seeds() {
        double[] rising = {0.1, 0.45, 0.9};
        LossLaw linear = (flow, fluid) -> Pressure.ofSi(flow.si());
        Temperature warm = Temperature.of(60, CELSIUS);
        HeatStream cold = HeatStream.of(MassFlow.ofSi(2), WATER);
        return List.of(
                "strainer",
                WATER,
                PIPE,
                warm,
                AbsolutePressure.STANDARD_ATMOSPHERE,
                Elements.ofLoss(linear),
                Elements.ofLoss(linear, VolumeFlow.ofSi(2)),
                Elements.checkValve().named("flap").carrying(WATER),
                CurveFit.polynomial(rising, new double[] {9, 7, 2}, 2)
                        .curve()
                        .scaled(3, 7)
                        .extendedTo(0, 4),
                HeatExchange.of(
                        ThermalConductance.ofSi(900),
                        FlowArrangement.COUNTERFLOW,
                        HeatStream.of(MassFlow.ofSi(1), Water.at(warm)),
                        cold),
                HumidAir.at(warm, AbsolutePressure.STANDARD_ATMOSPHERE, 0.4),
                Pipeline.builder(AbsolutePressure.STANDARD_ATMOSPHERE)
                        .add("pipe", PIPE)
                        .build(),
                TeeTable.diverging(
                        Area.ofSi(0.2),
                        Area.ofSi(0.15),
                        Area.ofSi(0.1),
                        new double[] {0.1, 0.9},
                        new double[] {-0.1, 0.3},
                        new double[] {1, 2}),
                Tee.converging(Length.of(80, MM), Length.of(50, MM), Angle.of(45, DEGREE)),
                FlowMeter.of(MeterType.NOZZLE_LONG_RADIUS, Length.of(100, MM), Length.of(50, MM)),
                Valve.ofKv(10).atOpening(0.5).withOpeningLaw(OpeningLaw.tabulated(rising, rising)),
                Damper.tabulated(BORE.area(), DEGREE, new double[] {0, 30, 60}, new double[] {0.3, 5.1, 170}),
                GeneralPurposeValve.of(L_PER_S, rising, FT, rising),
                LossTable.builder(WATER)
                        .flows(L_PER_S, 0, 0.3, 0.7)
                        .gradients(PA_PER_M, 0, 110, 530)
                        .length(Length.of(5, M))
                        .build(),
                PressureRating.builder()
                        .temperatures(CELSIUS, 20, 60)
                        .pressures(BAR, 16, 7.3)
                        .build());
    }
}
