package org.condense.density.univariate;

import java.util.List;
import java.util.OptionalDouble;
import org.condense.bandwidth.Selection;
import org.condense.bandwidth.internal.Arguments;
import org.condense.bandwidth.internal.Names;

/**
 * Chooses the bandwidth of a univariate density. Plug-in rules vary little from sample to sample but smooth away small
 * real features; cross-validation varies more and finds them (Loader 1999).
 *
 * <p>Below, N is the effective sample size, s the standard deviation, σ = min(s, IQR/1.349), R(g) the estimate of ∫f″²
 * with a Gaussian pilot of bandwidth g, and H(R) = (2√π N R)<sup>−1/5</sup>. Formulas are for the Gaussian kernel; the
 * result is scaled to the kernel in use. Only {@link #lcv}, {@link #aic} and {@link #lscv} allow for bounds, and only
 * they are made for every estimator. Binned, each selector costs a few passes over the rows, and then work that does
 * not depend on their number. Exact, each bandwidth tried costs O(n²), and a search tries about 150.
 *
 * <p>A method that gives no answer falls back to {@code dpi} ({@code aic} first to {@code lcv}), and with fewer than 5
 * distinct values all give {@code silverman}. Ties never shrink a bandwidth below half their spacing, and point masses
 * that would collapse it are set aside. Each of these leaves a note.
 */
@FunctionalInterface
public interface DensitySelector {
    /** Returns the bandwidth {@code "h"}, in the units of the problem's kernel, with a report of its choice. */
    Selection select(DensityProblem problem);

    /** Returns the names that {@link #named} knows. Later releases may add more. */
    static List<String> names() {
        return List.copyOf(Names.of(NamedDensitySelector.class).keySet());
    }

    /** Returns the selector of this name, in any letter case and with - or _, with its default settings. */
    static DensitySelector named(String name) {
        return Names.choose("selector", name, Names.of(NamedDensitySelector.class));
    }

    /** Returns Sheather and Jones's (1991) root of h = H(R(c h<sup>5/7</sup>)), scaled by σ as in R's bw.SJ. */
    static DensitySelector sj() {
        return NamedDensitySelector.SJ;
    }

    /** Returns the same scaled by the IQR, as in the paper: Loader's SJPI. On bimodal data it is larger. */
    static DensitySelector sjIqr() {
        return NamedDensitySelector.SJ_IQR;
    }

    /** Returns Sheather and Jones's (1991) direct rule H(R(g)), with g from an estimate of ∫f‴². It needs no search. */
    static DensitySelector sjDirect() {
        return NamedDensitySelector.SJ_DIRECT;
    }

    /**
     * Returns the two-stage direct plug-in H(R(g)) of Wand and Jones (1995), KernSmooth's dpik. It needs no search.
     * For the fourth-order and log-quadratic estimates it is (27/(4√π N ∫f⁗²))<sup>1/9</sup>.
     */
    static DensitySelector dpi() {
        return NamedDensitySelector.DPI;
    }

    /** Returns the root of h = H(R(√2 N<sup>1/10</sup> h)): Gasser, Kneip and Köhler (1991), as adapted by Loader. */
    static DensitySelector gkk() {
        return NamedDensitySelector.GKK;
    }

    /**
     * Returns Park and Marron's (1990) root of h = H(R(c h<sup>10/13</sup>)), with no observation paired with itself.
     * Approximate: within 1% of Loader's value.
     */
    static DensitySelector parkMarron() {
        return NamedDensitySelector.PARK_MARRON;
    }

    /**
     * Returns the rule of Hall, Sheather, Jones and Marron (1991), H + 3 H³ ∫f‴² / (20 ∫f″²). It needs no search.
     * Approximate: within 6% of Loader's value.
     */
    static DensitySelector hsjm() {
        return NamedDensitySelector.HSJM;
    }

    /**
     * Returns Chiu's (1991) stabilised selector: {@link #lscv} on the frequencies below the first at which the squared
     * characteristic function falls to 3/N. Approximate: within 2.5% of Loader's value.
     */
    static DensitySelector chiu() {
        return NamedDensitySelector.CHIU;
    }

    /** Returns H(∫f″²), with f″ from the log-quadratic fit at its {@link #aic} bandwidth (Loader 1999). */
    static DensitySelector logQuadraticPilot() {
        return NamedDensitySelector.LOG_QUADRATIC_PILOT;
    }

    /** Returns the same with the log-quadratic fit at the given Gaussian bandwidth. */
    static DensitySelector logQuadraticPilot(double pilot) {
        LogQuadraticPilot method = new LogQuadraticPilot(OptionalDouble.of(Arguments.positive("pilot", pilot)));
        return new Safeguards(NamedDensitySelector.LOG_QUADRATIC_PILOT, method::select);
    }

    /**
     * Returns biased cross-validation (Scott and Terrell 1987): the first local minimum of 1/(2√π N h) + h⁴ R(√2 h)/4,
     * with no observation paired with itself. Without one it gives {@code oversmoothed}, 1.144 s N<sup>−1/5</sup>.
     */
    static DensitySelector bcv() {
        return NamedDensitySelector.BCV;
    }

    /** Returns the lowest local minimum of {@link DensityCriterion#LSCV} (Rudemo 1982; Bowman 1984). */
    static DensitySelector lscv() {
        return NamedDensitySelector.LSCV;
    }

    /**
     * Returns the lowest local minimum of {@link DensityCriterion#LCV} (Habbema, Hermans and van den Broek 1974; Duin
     * 1976). Outliers and heavy tails make it oversmooth.
     */
    static DensitySelector lcv() {
        return NamedDensitySelector.LCV;
    }

    /** Returns the lowest local minimum of {@link DensityCriterion#AIC} (Loader 1999). */
    static DensitySelector aic() {
        return NamedDensitySelector.AIC;
    }

    /** Returns Silverman's (1986) rule of thumb, 0.9 min(s, IQR/1.34) N<sup>−1/5</sup>: R's bw.nrd0. */
    static DensitySelector silverman() {
        return NamedDensitySelector.SILVERMAN;
    }

    /** Returns 1.06 min(s, IQR/1.34) N<sup>−1/5</sup>, which is best for normal data: R's bw.nrd. */
    static DensitySelector normalReference() {
        return NamedDensitySelector.NORMAL_REFERENCE;
    }
}
