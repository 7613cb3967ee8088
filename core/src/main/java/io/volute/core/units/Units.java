package io.volute.core.units;

import static io.volute.core.internal.UnitFactors.CUBIC_FOOT_M3;
import static io.volute.core.internal.UnitFactors.FOOT_M;
import static io.volute.core.internal.UnitFactors.IMPERIAL_GALLON_M3;
import static io.volute.core.internal.UnitFactors.INCH_M;
import static io.volute.core.internal.UnitFactors.POUND_FORCE_N;
import static io.volute.core.internal.UnitFactors.POUND_KG;
import static io.volute.core.internal.UnitFactors.PSI_PA;
import static io.volute.core.internal.UnitFactors.US_GALLON_M3;

/** The units, for a static import. Every factor follows from the unit's definition, with no rounded constants. */
public final class Units {
    private static final double G = Acceleration.STANDARD_GRAVITY_SI;
    private static final double KCAL_J = 4186.8;
    private static final double BTU_J = 1055.055_852_62;

    /** Meter. */
    public static final LengthUnit M = new LengthUnit("m", 1);
    /** Micrometer. */
    public static final LengthUnit MICROMETER = new LengthUnit("µm", 1e-6);
    /** Millimeter. */
    public static final LengthUnit MM = new LengthUnit("mm", 1e-3);
    /** Centimeter. */
    public static final LengthUnit CM = new LengthUnit("cm", 1e-2);
    /** Kilometer. */
    public static final LengthUnit KM = new LengthUnit("km", 1e3);
    /** Inch, 25.4 mm. */
    public static final LengthUnit INCH = new LengthUnit("in", INCH_M);
    /** International foot, 0.3048 m. */
    public static final LengthUnit FT = new LengthUnit("ft", FOOT_M);
    /** International mile. */
    public static final LengthUnit MILE = new LengthUnit("mi", 1609.344);

    /** Square meter. */
    public static final AreaUnit M2 = new AreaUnit("m²", 1);
    /** Square centimeter. */
    public static final AreaUnit CM2 = new AreaUnit("cm²", 1e-4);
    /** Square millimeter. */
    public static final AreaUnit MM2 = new AreaUnit("mm²", 1e-6);
    /** Square inch. */
    public static final AreaUnit IN2 = new AreaUnit("in²", INCH_M * INCH_M);
    /** Square foot. */
    public static final AreaUnit FT2 = new AreaUnit("ft²", FOOT_M * FOOT_M);

    /** Cubic meter. */
    public static final VolumeUnit M3 = new VolumeUnit("m³", 1);
    /** Liter. */
    public static final VolumeUnit LITER = new VolumeUnit("L", 1e-3);
    /** Cubic foot. */
    public static final VolumeUnit FT3 = new VolumeUnit("ft³", CUBIC_FOOT_M3);
    /** US liquid gallon, 231 in³. */
    public static final VolumeUnit US_GALLON = new VolumeUnit("US gal", US_GALLON_M3);
    /** Imperial gallon, 4.546 09 L. */
    public static final VolumeUnit IMPERIAL_GALLON = new VolumeUnit("imp gal", IMPERIAL_GALLON_M3);

    /** Kilogram. */
    public static final MassUnit KG = new MassUnit("kg", 1);
    /** Gram. */
    public static final MassUnit GRAM = new MassUnit("g", 1e-3);
    /** Metric ton. */
    public static final MassUnit TONNE = new MassUnit("t", 1e3);
    /** Avoirdupois pound. */
    public static final MassUnit LB = new MassUnit("lb", POUND_KG);

    /** Second. */
    public static final TimeUnit SECOND = new TimeUnit("s", 1);
    /** Minute. */
    public static final TimeUnit MINUTE = new TimeUnit("min", 60);
    /** Hour. */
    public static final TimeUnit HOUR = new TimeUnit("h", 3600);
    /** Day. */
    public static final TimeUnit DAY = new TimeUnit("d", 86_400);
    /** Year of 8760 hours, as energy studies count it. */
    public static final TimeUnit YEAR = new TimeUnit("yr", 8760 * 3600);

    /** Radian. */
    public static final AngleUnit RADIAN = new AngleUnit("rad", 1);
    /** Degree. */
    public static final AngleUnit DEGREE = new AngleUnit("°", Math.PI / 180);
    /** Full turn. */
    public static final AngleUnit REVOLUTION = new AngleUnit("rev", 2 * Math.PI);

    /** Meter per second. */
    public static final VelocityUnit M_PER_S = new VelocityUnit("m/s", 1);
    /** Kilometer per hour. */
    public static final VelocityUnit KM_PER_H = new VelocityUnit("km/h", 1 / 3.6);
    /** Foot per second. */
    public static final VelocityUnit FT_PER_S = new VelocityUnit("ft/s", FOOT_M);
    /** Foot per minute. */
    public static final VelocityUnit FT_PER_MIN = new VelocityUnit("ft/min", FOOT_M / 60);

    /** Meter per second squared. */
    public static final AccelerationUnit M_PER_S2 = new AccelerationUnit("m/s²", 1);
    /** Foot per second squared. */
    public static final AccelerationUnit FT_PER_S2 = new AccelerationUnit("ft/s²", FOOT_M);

    /** Kilogram per cubic meter. */
    public static final DensityUnit KG_PER_M3 = new DensityUnit("kg/m³", 1);
    /** Gram per cubic centimeter, or kilogram per liter. */
    public static final DensityUnit G_PER_CM3 = new DensityUnit("g/cm³", 1e3);
    /** Pound per cubic foot. */
    public static final DensityUnit LB_PER_FT3 = new DensityUnit("lb/ft³", POUND_KG / CUBIC_FOOT_M3);

    /** Pascal second. */
    public static final DynamicViscosityUnit PA_S = new DynamicViscosityUnit("Pa·s", 1);
    /** Millipascal second. */
    public static final DynamicViscosityUnit MILLIPA_S = new DynamicViscosityUnit("mPa·s", 1e-3);
    /** Micropascal second. */
    public static final DynamicViscosityUnit MICROPA_S = new DynamicViscosityUnit("µPa·s", 1e-6);
    /** Centipoise. */
    public static final DynamicViscosityUnit CP = new DynamicViscosityUnit("cP", 1e-3);
    /** Poise. */
    public static final DynamicViscosityUnit POISE = new DynamicViscosityUnit("P", 0.1);
    /** Pound per foot and second. */
    public static final DynamicViscosityUnit LB_PER_FT_S = new DynamicViscosityUnit("lb/(ft·s)", POUND_KG / FOOT_M);

    /** Square meter per second. */
    public static final KinematicViscosityUnit M2_PER_S = new KinematicViscosityUnit("m²/s", 1);
    /** Centistokes, or mm²/s. */
    public static final KinematicViscosityUnit CST = new KinematicViscosityUnit("cSt", 1e-6);
    /** Square foot per second. */
    public static final KinematicViscosityUnit FT2_PER_S = new KinematicViscosityUnit("ft²/s", FOOT_M * FOOT_M);

    /** Cubic meter per second. */
    public static final VolumeFlowUnit M3_PER_S = new VolumeFlowUnit("m³/s", 1);
    /** Cubic meter per minute. */
    public static final VolumeFlowUnit M3_PER_MIN = new VolumeFlowUnit("m³/min", 1.0 / 60);
    /** Cubic meter per hour. */
    public static final VolumeFlowUnit M3_PER_H = new VolumeFlowUnit("m³/h", 1.0 / 3600);
    /** Cubic meter per day. */
    public static final VolumeFlowUnit M3_PER_DAY = new VolumeFlowUnit("m³/d", 1.0 / 86_400);
    /** Liter per second. */
    public static final VolumeFlowUnit L_PER_S = new VolumeFlowUnit("L/s", 1e-3);
    /** Liter per minute. */
    public static final VolumeFlowUnit L_PER_MIN = new VolumeFlowUnit("L/min", 1e-3 / 60);
    /** Liter per hour. */
    public static final VolumeFlowUnit L_PER_H = new VolumeFlowUnit("L/h", 1e-3 / 3600);
    /** US gallon per minute. */
    public static final VolumeFlowUnit US_GPM = new VolumeFlowUnit("US gpm", US_GALLON_M3 / 60);
    /** Imperial gallon per minute. */
    public static final VolumeFlowUnit IMPERIAL_GPM = new VolumeFlowUnit("imp gpm", IMPERIAL_GALLON_M3 / 60);
    /** Million US gallons per day. */
    public static final VolumeFlowUnit US_MGD = new VolumeFlowUnit("US MGD", 1e6 * US_GALLON_M3 / 86_400);
    /** Cubic foot per minute. */
    public static final VolumeFlowUnit CFM = new VolumeFlowUnit("cfm", CUBIC_FOOT_M3 / 60);
    /** Cubic foot per second. */
    public static final VolumeFlowUnit CFS = new VolumeFlowUnit("cfs", CUBIC_FOOT_M3);
    /** Oil barrel, of 42 US gallons, per day. */
    public static final VolumeFlowUnit BARREL_PER_DAY = new VolumeFlowUnit("bbl/d", 42 * US_GALLON_M3 / 86_400);

    /** Kilogram per second. */
    public static final MassFlowUnit KG_PER_S = new MassFlowUnit("kg/s", 1);
    /** Kilogram per minute. */
    public static final MassFlowUnit KG_PER_MIN = new MassFlowUnit("kg/min", 1.0 / 60);
    /** Kilogram per hour. */
    public static final MassFlowUnit KG_PER_H = new MassFlowUnit("kg/h", 1.0 / 3600);
    /** Metric ton per hour. */
    public static final MassFlowUnit TONNE_PER_H = new MassFlowUnit("t/h", 1e3 / 3600);
    /** Pound per second. */
    public static final MassFlowUnit LB_PER_S = new MassFlowUnit("lb/s", POUND_KG);
    /** Pound per minute. */
    public static final MassFlowUnit LB_PER_MIN = new MassFlowUnit("lb/min", POUND_KG / 60);
    /** Pound per hour. */
    public static final MassFlowUnit LB_PER_H = new MassFlowUnit("lb/h", POUND_KG / 3600);

    /** Pascal. */
    public static final PressureUnit PA = new PressureUnit("Pa", 1);
    /** Kilopascal. */
    public static final PressureUnit KPA = new PressureUnit("kPa", 1e3);
    /** Megapascal. */
    public static final PressureUnit MPA = new PressureUnit("MPa", 1e6);
    /** Gigapascal. */
    public static final PressureUnit GPA = new PressureUnit("GPa", 1e9);
    /** Millibar, or hectopascal. */
    public static final PressureUnit MBAR = new PressureUnit("mbar", 100);
    /** Bar. */
    public static final PressureUnit BAR = new PressureUnit("bar", 1e5);
    /** Standard atmosphere. */
    public static final PressureUnit ATM = new PressureUnit("atm", 101_325);
    /** Pound-force per square inch. */
    public static final PressureUnit PSI = new PressureUnit("psi", PSI_PA);
    /** Kilogram-force per square centimeter. */
    public static final PressureUnit KGF_PER_CM2 = new PressureUnit("kgf/cm²", 1e4 * G);
    /** Conventional millimeter of water, at 1000 kg/m³. */
    public static final PressureUnit MM_H2O = new PressureUnit("mmH₂O", G);
    /** Conventional meter of water, at 1000 kg/m³. */
    public static final PressureUnit M_H2O = new PressureUnit("mH₂O", 1e3 * G);
    /** Conventional inch of water, at 1000 kg/m³: 249.089 Pa, where an inch at 60 °F is 248.84 Pa. */
    public static final PressureUnit IN_H2O = new PressureUnit("inH₂O", 1e3 * G * INCH_M);
    /** Conventional foot of water, at 1000 kg/m³. */
    public static final PressureUnit FT_H2O = new PressureUnit("ftH₂O", 1e3 * G * FOOT_M);
    /** Conventional millimeter of mercury, at 13 595.1 kg/m³. */
    public static final PressureUnit MM_HG = new PressureUnit("mmHg", 13.5951 * G);
    /** Conventional inch of mercury, at 13 595.1 kg/m³. */
    public static final PressureUnit IN_HG = new PressureUnit("inHg", 13_595.1 * G * INCH_M);

    /** Pascal per meter. */
    public static final PressureGradientUnit PA_PER_M = new PressureGradientUnit("Pa/m", 1);
    /** Kilopascal per meter. */
    public static final PressureGradientUnit KPA_PER_M = new PressureGradientUnit("kPa/m", 1e3);
    /** Millibar per meter. */
    public static final PressureGradientUnit MBAR_PER_M = new PressureGradientUnit("mbar/m", 100);
    /** Bar per 100 meters. */
    public static final PressureGradientUnit BAR_PER_100_M = new PressureGradientUnit("bar/100 m", 1e3);
    /** Millimeter of water per meter, or meter per kilometer. */
    public static final PressureGradientUnit MM_H2O_PER_M = new PressureGradientUnit("mmH₂O/m", G);
    /** Meter of water per 100 meters, or foot per 100 feet. */
    public static final PressureGradientUnit M_H2O_PER_100_M = new PressureGradientUnit("mH₂O/100 m", 10 * G);
    /** Psi per 100 feet. */
    public static final PressureGradientUnit PSI_PER_100_FT =
            new PressureGradientUnit("psi/100 ft", PSI_PA / (100 * FOOT_M));
    /** Inch of water per 100 feet. */
    public static final PressureGradientUnit IN_H2O_PER_100_FT = new PressureGradientUnit("inH₂O/100 ft", 10 * G / 12);

    /** Joule per kilogram. */
    public static final SpecificEnergyUnit J_PER_KG = new SpecificEnergyUnit("J/kg", 1);
    /** Kilojoule per kilogram. */
    public static final SpecificEnergyUnit KJ_PER_KG = new SpecificEnergyUnit("kJ/kg", 1e3);
    /** British thermal unit per pound. */
    public static final SpecificEnergyUnit BTU_PER_LB = new SpecificEnergyUnit("Btu/lb", BTU_J / POUND_KG);

    /** Kelvin. */
    public static final TemperatureUnit KELVIN = new TemperatureUnit("K", 1, 0);
    /** Degree Celsius. */
    public static final TemperatureUnit CELSIUS = new TemperatureUnit("°C", 1, 273.15);
    /** Degree Fahrenheit. */
    public static final TemperatureUnit FAHRENHEIT = new TemperatureUnit("°F", 5.0 / 9, 459.67);
    /** Degree Rankine. */
    public static final TemperatureUnit RANKINE = new TemperatureUnit("°R", 5.0 / 9, 0);

    /** Watt. */
    public static final PowerUnit W = new PowerUnit("W", 1);
    /** Kilowatt. */
    public static final PowerUnit KW = new PowerUnit("kW", 1e3);
    /** Megawatt. */
    public static final PowerUnit MW = new PowerUnit("MW", 1e6);
    /** Mechanical horsepower, 550 ft·lbf/s. */
    public static final PowerUnit HP = new PowerUnit("hp", 550 * FOOT_M * POUND_FORCE_N);
    /** Metric horsepower (CV, PS), 75 kgf·m/s. */
    public static final PowerUnit METRIC_HP = new PowerUnit("CV", 75 * G);
    /** International Table kilocalorie per hour. */
    public static final PowerUnit KCAL_PER_H = new PowerUnit("kcal/h", KCAL_J / 3600);
    /** International Table British thermal unit per hour. */
    public static final PowerUnit BTU_PER_H = new PowerUnit("Btu/h", BTU_J / 3600);
    /** Ton of refrigeration, 12 000 Btu/h. */
    public static final PowerUnit TON_OF_REFRIGERATION = new PowerUnit("TR", 12_000 * BTU_J / 3600);

    /** Joule. */
    public static final EnergyUnit JOULE = new EnergyUnit("J", 1);
    /** Kilojoule. */
    public static final EnergyUnit KJ = new EnergyUnit("kJ", 1e3);
    /** Megajoule. */
    public static final EnergyUnit MJ = new EnergyUnit("MJ", 1e6);
    /** Kilowatt hour. */
    public static final EnergyUnit KWH = new EnergyUnit("kWh", 3.6e6);
    /** Megawatt hour. */
    public static final EnergyUnit MWH = new EnergyUnit("MWh", 3.6e9);
    /** International Table kilocalorie. */
    public static final EnergyUnit KCAL = new EnergyUnit("kcal", KCAL_J);
    /** International Table British thermal unit. */
    public static final EnergyUnit BTU = new EnergyUnit("Btu", BTU_J);

    /** Newton. */
    public static final ForceUnit NEWTON = new ForceUnit("N", 1);
    /** Kilonewton. */
    public static final ForceUnit KILONEWTON = new ForceUnit("kN", 1e3);
    /** Kilogram-force. */
    public static final ForceUnit KGF = new ForceUnit("kgf", G);
    /** Pound-force. */
    public static final ForceUnit LBF = new ForceUnit("lbf", POUND_FORCE_N);

    /** Newton meter. */
    public static final TorqueUnit N_M = new TorqueUnit("N·m", 1);
    /** Kilogram-force meter. */
    public static final TorqueUnit KGF_M = new TorqueUnit("kgf·m", G);
    /** Pound-force foot. */
    public static final TorqueUnit LBF_FT = new TorqueUnit("lbf·ft", POUND_FORCE_N * FOOT_M);

    /** Kilogram square meter. */
    public static final MomentOfInertiaUnit KG_M2 = new MomentOfInertiaUnit("kg·m²", 1);
    /** Pound square foot, the unit of WR². */
    public static final MomentOfInertiaUnit LB_FT2 = new MomentOfInertiaUnit("lb·ft²", POUND_KG * FOOT_M * FOOT_M);

    /** Radian per second. */
    public static final RotationalSpeedUnit RAD_PER_S = new RotationalSpeedUnit("rad/s", 1);
    /** Revolution per minute. */
    public static final RotationalSpeedUnit RPM = new RotationalSpeedUnit("rpm", Math.PI / 30);
    /** Revolution per second. */
    public static final RotationalSpeedUnit REV_PER_S = new RotationalSpeedUnit("rev/s", 2 * Math.PI);

    /** Hertz. */
    public static final FrequencyUnit HZ = new FrequencyUnit("Hz", 1);
    /** Kilohertz. */
    public static final FrequencyUnit KHZ = new FrequencyUnit("kHz", 1e3);

    /** Joule per kilogram and kelvin. */
    public static final SpecificHeatUnit J_PER_KG_K = new SpecificHeatUnit("J/(kg·K)", 1);
    /** Kilojoule per kilogram and kelvin. */
    public static final SpecificHeatUnit KJ_PER_KG_K = new SpecificHeatUnit("kJ/(kg·K)", 1e3);
    /** Kilocalorie per kilogram and kelvin. */
    public static final SpecificHeatUnit KCAL_PER_KG_K = new SpecificHeatUnit("kcal/(kg·K)", KCAL_J);
    /** British thermal unit per pound and degree Fahrenheit. */
    public static final SpecificHeatUnit BTU_PER_LB_F = new SpecificHeatUnit("Btu/(lb·°F)", KCAL_J);

    /** Kilogram per mole. */
    public static final MolarMassUnit KG_PER_MOL = new MolarMassUnit("kg/mol", 1);
    /** Gram per mole, or kilogram per kilomole. */
    public static final MolarMassUnit G_PER_MOL = new MolarMassUnit("g/mol", 1e-3);

    /** Watt per kelvin. */
    public static final ThermalConductanceUnit W_PER_K = new ThermalConductanceUnit("W/K", 1);
    /** Kilowatt per kelvin. */
    public static final ThermalConductanceUnit KW_PER_K = new ThermalConductanceUnit("kW/K", 1e3);
    /** British thermal unit per hour and degree Fahrenheit. */
    public static final ThermalConductanceUnit BTU_PER_H_F = new ThermalConductanceUnit("Btu/(h·°F)", BTU_J / 2000);

    /** Watt per square meter and kelvin. */
    public static final HeatTransferCoefficientUnit W_PER_M2_K = new HeatTransferCoefficientUnit("W/(m²·K)", 1);
    /** British thermal unit per hour, square foot and degree Fahrenheit. */
    public static final HeatTransferCoefficientUnit BTU_PER_H_FT2_F =
            new HeatTransferCoefficientUnit("Btu/(h·ft²·°F)", BTU_J / 2000 / (FOOT_M * FOOT_M));

    /** Newton per meter. */
    public static final SurfaceTensionUnit N_PER_M = new SurfaceTensionUnit("N/m", 1);
    /** Dyne per centimeter, or millinewton per meter. */
    public static final SurfaceTensionUnit DYNE_PER_CM = new SurfaceTensionUnit("dyn/cm", 1e-3);

    /** Newton meter second per kilogram, which is m²/s. */
    public static final SpecificAngularMomentumUnit N_M_S_PER_KG = new SpecificAngularMomentumUnit("N·m·s/kg", 1);

    private Units() {}
}
