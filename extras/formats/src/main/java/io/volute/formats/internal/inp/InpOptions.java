package io.volute.formats.internal.inp;

import static io.volute.core.internal.UnitFactors.CUBIC_FOOT_M3;
import static io.volute.core.internal.UnitFactors.IMPERIAL_GALLON_M3;
import static io.volute.core.internal.UnitFactors.US_GALLON_M3;

import io.volute.formats.internal.text.Fault;
import io.volute.formats.internal.text.PlainText;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The {@code [OPTIONS]} and {@code [TIMES]} of a file, with EPANET's defaults. */
public final class InpOptions {
    /** The flow units; the first five select US units for everything else. */
    public enum Flow {
        CFS(CUBIC_FOOT_M3, 1),
        GPM(US_GALLON_M3 / 60, 448.831),
        MGD(1e6 * US_GALLON_M3 / InpTime.DAY, 0.64632),
        IMGD(1e6 * IMPERIAL_GALLON_M3 / InpTime.DAY, 0.5382),
        AFD(43_560 * CUBIC_FOOT_M3 / InpTime.DAY, 1.9837),
        LPS(1e-3, 28.317),
        LPM(1e-3 / 60, 1699.0),
        MLD(1000.0 / InpTime.DAY, 2.4466),
        CMH(1.0 / 3600, 101.94),
        CMD(1.0 / InpTime.DAY, 2446.6),
        CMS(1, 0.028317);

        /** The unit in m³/s, exactly. */
        public final double si;

        /** How many of it EPANET 2.3.5 takes for one cubic foot a second, which is rounded. */
        public final double perCfs;

        Flow(double si, double perCfs) {
            this.si = si;
            this.perCfs = perCfs;
        }

        /** Whether lengths are in feet and diameters in inches. */
        public boolean isUs() {
            return compareTo(AFD) <= 0;
        }
    }

    /** The units of valve settings and other pressures. */
    public enum Gauge {
        PSI,
        KPA,
        METERS,
        BAR,
        FEET
    }

    /** The head loss formulas. */
    public enum Formula {
        HAZEN_WILLIAMS,
        DARCY_WEISBACH,
        CHEZY_MANNING
    }

    private enum DemandModel {
        DDA,
        PDA
    }

    private static final double DEFAULT_PRESSURE_RANGE = 0.1;

    /** Options that steer EPANET's own iterations, its files or its water quality. */
    private static final List<String> IGNORED_OPTIONS = List.of(
            "TRIAL",
            "ACCU",
            "UNBA",
            "CHECKFREQ",
            "MAXCHECK",
            "DAMPLIMIT",
            "HEADERROR",
            "FLOWCHANGE",
            "HTOL",
            "QTOL",
            "RQTOL",
            "HYDR",
            "MAP",
            "VERI",
            "DIFF",
            "TOLER",
            "SEGM");

    private static final List<String> TWO_WORD_OPTIONS =
            List.of("SPEC", "EMIT", "DEMAND", "MINI", "REQ", "BACK", "PREC");

    private static final List<String> IGNORED_TIMES = List.of("HYDR", "QUAL", "RULE", "MINI", "REPO", "STAT");

    public Flow flow = Flow.GPM;
    public Formula formula = Formula.HAZEN_WILLIAMS;
    public double viscosity = 1;
    public double specificGravity = 1;
    public double emitterExponent = 0.5;
    public boolean allowsBackflow = true;
    public boolean isPressureDriven;
    public double minimumPressure;
    public double pressureExponent = 0.5;

    /** The line that gives the flow unit, or 0. */
    public int unitsLine;

    /** The line that asks for a water quality analysis, or 0. */
    public int qualityLine;

    /** The line that gives a duration above zero, or 0. */
    public int durationLine;

    public long duration;

    public double demandMultiplier = 1;
    String defaultPattern = "1";
    public long clockStart;
    int formulaLine;

    private @Nullable Gauge gauge;
    private double requiredPressure;
    private int requiredPressureLine;
    private int pressureExponentLine;
    private int multiplierLine;
    private long patternStep = InpTime.HOUR;
    public long patternStart;

    InpOptions(Fields options, Fields times, Assumptions assumptions) {
        while (options.nextLine()) {
            readOption(options);
        }
        while (times.nextLine()) {
            readTime(times);
        }
        if (pressureExponent == 0 && isPressureDriven) {
            throw new Fault(
                    pressureExponentLine, InpSection.OPTIONS.heading(), "the pressure exponent must be positive");
        }
        if (pressureExponent == 0) {
            assumptions.add(pressureExponentLine, "a demand-driven model has no use for this", "PRESSURE EXPONENT 0");
        }
        if (isPressureDriven && requiredPressure() <= minimumPressure) {
            throw new Fault(
                    requiredPressureLine,
                    InpSection.OPTIONS.heading(),
                    "the required pressure must be above the minimum pressure");
        }
    }

    /** The options in a text, which need hold no network. */
    public static InpOptions of(PlainText text) {
        Assumptions unused = new Assumptions();
        SectionIndex index = new SectionIndex(text, unused);
        return new InpOptions(index.lines(InpSection.OPTIONS), index.lines(InpSection.TIMES), unused);
    }

    /** The unit of pressures. */
    public Gauge gauge() {
        if (gauge != null) {
            return gauge;
        }
        return flow.isUs() ? Gauge.PSI : Gauge.METERS;
    }

    /** The pressure at which a pressure-driven demand is met in full. */
    public double requiredPressure() {
        return requiredPressureLine > 0 ? requiredPressure : minimumPressure + DEFAULT_PRESSURE_RANGE;
    }

    /** How many pattern steps have passed at time zero. */
    long patternPeriod() {
        return patternStart / patternStep();
    }

    /** How long each factor of a pattern holds, in s. */
    public long patternStep() {
        return patternStep > 0 ? patternStep : InpTime.HOUR;
    }

    private void readOption(Fields line) {
        if (lacksValue(line)) {
            line.assumeOfLine("an option without a value is left out");
        } else if (line.matches(0, "UNIT")) {
            flow = line.matches(1, "SI") ? Flow.LPS : line.choice(1, "flow unit", List.of(Flow.values()));
            unitsLine = line.line;
        } else if (line.matches(0, "HEADL")) {
            formula = formula(line);
            formulaLine = line.line;
        } else if (line.matches(0, "PRESSURE") && line.matches(1, "EXP")) {
            pressureExponent = line.nonNegative(2, "pressure exponent");
            pressureExponentLine = line.line;
        } else if (line.matches(0, "PRESSURE")) {
            gauge = line.choice(1, "pressure unit", List.of(Gauge.values()));
        } else if (line.matches(0, "VISC")) {
            viscosity = line.positive(1, "viscosity");
        } else if (line.matches(0, "SPEC")) {
            specificGravity = line.positive(2, "specific gravity");
        } else if (line.matches(0, "PATT")) {
            defaultPattern = line.has(1) ? line.text(1, "pattern") : defaultPattern;
        } else if (line.matches(0, "QUAL")) {
            qualityLine = line.has(1) && !line.matches(1, "NONE") ? line.line : 0;
        } else {
            readOutflowOption(line);
        }
    }

    private static boolean startsWithAny(Fields line, List<String> stems) {
        for (String stem : stems) {
            if (line.matches(0, stem)) {
                return true;
            }
        }
        return false;
    }

    private static boolean lacksValue(Fields line) {
        if (line.count == 1) {
            // Exporters write these bare to say "none", and nothing is assumed.
            return !startsWithAny(line, List.of("PATT", "QUAL", "MAP", "HYDR"));
        }
        return line.count == 2
                && (startsWithAny(line, TWO_WORD_OPTIONS) || (line.matches(0, "PRESSURE") && line.matches(1, "EXP")));
    }

    /** Takes the demand multiplier from a line, unless a later line of the file has given it. */
    void multiplyDemands(Fields line, int field) {
        double multiplier = line.nonNegative(field, "demand multiplier");
        if (line.line > multiplierLine) {
            demandMultiplier = multiplier;
            multiplierLine = line.line;
        }
    }

    private void readOutflowOption(Fields line) {
        if (line.matches(0, "DEMAND") && line.matches(1, "MODEL")) {
            isPressureDriven = line.choice(2, "demand model", List.of(DemandModel.values())) == DemandModel.PDA;
        } else if (line.matches(0, "DEMAND")) {
            multiplyDemands(line, 2);
        } else if (line.matches(0, "MINI")) {
            minimumPressure = line.nonNegative(2, "minimum pressure");
            // EPANET takes a required pressure that is still at its default as not yet given.
            requiredPressureLine = requiredPressure == DEFAULT_PRESSURE_RANGE ? 0 : requiredPressureLine;
        } else if (line.matches(0, "REQ")) {
            requiredPressure = line.nonNegative(2, "required pressure");
            requiredPressureLine = line.line;
        } else if (line.matches(0, "BACK") || (line.matches(0, "EMIT") && line.matches(1, "BACK"))) {
            allowsBackflow = line.yesOrNo(2, "backflow option");
        } else if (line.matches(0, "EMIT")) {
            emitterExponent = line.positive(2, "emitter exponent");
        } else {
            requireOneOf(IGNORED_OPTIONS, line);
        }
    }

    private static Formula formula(Fields line) {
        if (line.matches(1, "H-W")) {
            return Formula.HAZEN_WILLIAMS;
        }
        if (line.matches(1, "D-W")) {
            return Formula.DARCY_WEISBACH;
        }
        if (line.matches(1, "C-M")) {
            return Formula.CHEZY_MANNING;
        }
        throw line.unexpected(1, "head loss formula", "H-W, D-W or C-M");
    }

    private void readTime(Fields line) {
        if (line.matches(0, "DURA")) {
            duration = InpTime.ofOption(line, 1);
            durationLine = duration > 0 ? line.line : 0;
        } else if (line.matches(0, "PATT") && line.matches(1, "TIME")) {
            patternStep = InpTime.ofOption(line, line.matches(2, "STEP") ? 3 : 2);
        } else if (line.matches(0, "PATT") && line.matches(1, "STAR")) {
            patternStart = InpTime.ofOption(line, 2);
        } else if (line.matches(0, "STAR")) {
            int field = 1;
            while (line.matches(field, "CLOCK") || line.matches(field, "TIME")) {
                field++;
            }
            clockStart = InpTime.ofOption(line, field) % InpTime.DAY;
        } else {
            requireOneOf(IGNORED_TIMES, line);
        }
    }

    private static void requireOneOf(List<String> stems, Fields line) {
        for (String stem : stems) {
            if (line.matches(0, stem)) {
                return;
            }
        }
        throw line.fault("unknown keyword " + Fault.quote(line.text(0, "keyword")));
    }
}
