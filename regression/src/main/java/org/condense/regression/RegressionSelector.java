package org.condense.regression;

import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import org.condense.bandwidth.Penalty;
import org.condense.bandwidth.Selection;
import org.condense.bandwidth.internal.Arguments;
import org.condense.bandwidth.internal.Names;
import org.condense.regression.internal.RegressionSelectorName;

/**
 * Chooses the bandwidth {@code "h"} of a {@link LocalRegression}. If in doubt name none; for a curve with much
 * fine detail use {@link #cv()}; for one whose smoothness changes {@link #varMse()}. All take the rows to be
 * independent, except that {@code cv} leaves out {@linkplain org.condense.bandwidth.Sample#withClusters clusters}.
 *
 * <p>Below, p is the degree, v the derivative, L the range of x, r<sub>i</sub> a residual, H the hat matrix, RSS = Σ
 * w<sub>i</sub> r<sub>i</sub>² and q = tr(H)/n. The plug-in selectors estimate h = C<sub>v,p</sub> [σ² L / (n
 * θ)]<sup>1/(2p+3)</sup>, where θ is the mean square of the derivative of order p + 1.
 *
 * <p>With exact sums, each bandwidth tried costs O(n²); a search tries about 150 and a plug-in rule one or two. With
 * binned sums the rows are passed over a few times, and each bandwidth tried then costs O(L/h).
 *
 * <p>The selectors by prediction error, from {@code cv} to {@code aicc}, serve only v = 0. The others choose for degree
 * p + 1 when p − v is even, and fall back on {@code cv} when there are too few distinct x, with a note.
 *
 * <p>A selector gives a variable bandwidth by adding {@linkplain Selection#steps() steps} that each have a bandwidth
 * and the detail {@code "x"}, in increasing order. The fit interpolates linearly between them.
 */
@FunctionalInterface
public interface RegressionSelector {
    /** Returns the bandwidth, with the report of how it was chosen. */
    Selection select(RegressionProblem problem);

    /** Returns the names that {@link #named} knows. Later releases may add more. */
    static List<String> names() {
        return List.copyOf(Names.of(RegressionSelectorName.class).keySet());
    }

    /** Returns the selector of this name, in any letter case and with - or _, with its default settings. */
    static RegressionSelector named(String name) {
        return Names.choose("selector", name, Names.of(RegressionSelectorName.class)).untuned();
    }

    /** Leave-one-out cross-validation: minimises Σ w<sub>i</sub> (r<sub>i</sub> / (1 − H<sub>ii</sub>))² / n. */
    static RegressionSelector cv() {
        return new BuiltInSelector(RegressionSelectorName.CV, "", PredictionError::crossValidation);
    }

    /** Generalised cross-validation (Craven and Wahba 1979): minimises (RSS/n) / (1 − q)². */
    static RegressionSelector gcv() {
        return penalised(Penalty.GCV);
    }

    /** Shibata's (1981) criterion, (RSS/n)(1 + 2q). It tends to undersmooth. */
    static RegressionSelector shi() {
        return penalised(Penalty.SHI);
    }

    /** Akaike's (1974) information criterion, (RSS/n) exp(2q). */
    static RegressionSelector aic() {
        return penalised(Penalty.AIC);
    }

    /** Akaike's (1970) finite prediction error, (RSS/n)(1 + q) / (1 − q). */
    static RegressionSelector fpe() {
        return penalised(Penalty.FPE);
    }

    /** Rice's (1984) T, (RSS/n) / (1 − 2q). */
    static RegressionSelector t() {
        return penalised(Penalty.T);
    }

    /**
     * The pointwise form of a penalty P: minimises Σ w<sub>i</sub> r<sub>i</sub>² P(H<sub>ii</sub>) / n. With GCV
     * that is cross-validation; with T the leverage of one end point can decide the choice.
     */
    static RegressionSelector pointwise(Penalty penalty) {
        Objects.requireNonNull(penalty, "penalty");
        return penalised(penalty, "pointwise", residuals -> residuals.pointwise(penalty));
    }

    /**
     * Mallows' (1973) C<sub>p</sub>, RSS/σ₀² − n + 2 tr(H). After Loader (1999), σ₀² comes from a local quadratic
     * with the tricube kernel and the bandwidth L/20.
     */
    static RegressionSelector cp() {
        return new BuiltInSelector(RegressionSelectorName.CP, "", PredictionError::mallows);
    }

    /** The corrected AIC of Hurvich, Simonoff and Tsai (1998): ln(RSS/n) + 1 + 2(tr H + 1) / (n − tr H − 2). */
    static RegressionSelector aicc() {
        return new BuiltInSelector(RegressionSelectorName.AICC, "", PredictionError::correctedAkaike);
    }

    /**
     * The residual squares criterion of Fan and Gijbels (1995): minimises the mean of s²(x)(1 + (p + 1)V(x)), where s²
     * is the local variance and V the variance factor of the fit, and multiplies by a constant of the kernel.
     */
    static RegressionSelector rsc() {
        return rsc(RscSearch.withDefaults());
    }

    /** {@link #rsc()} with another search. */
    static RegressionSelector rsc(RscSearch search) {
        return searching(RegressionSelectorName.RSC, search, (name, problem) -> new FanGijbels(search).rsc(problem));
    }

    /**
     * The refined selector of Fan and Gijbels (1995): minimises the mean of bias² + variance, both estimated from a
     * pilot fit of degree p + 2 whose bandwidth {@link #rsc()} chooses. It costs two searches.
     */
    static RegressionSelector mse() {
        return mse(RscSearch.withDefaults());
    }

    /** {@link #mse()} with another search. */
    static RegressionSelector mse(RscSearch search) {
        return searching(RegressionSelectorName.MSE, search, (name, problem) -> new FanGijbels(search).mse(problem));
    }

    /** Fan and Gijbels' rule of thumb: σ² and θ come from one polynomial of degree p + 3. It costs O(n). */
    static RegressionSelector fgRot() {
        return new BuiltInSelector(RegressionSelectorName.FG_ROT, "",
            (name, problem) -> new RegressionPlugIn(name, problem).ruleOfThumb(1));
    }

    /** The rule of thumb of Ruppert, Sheather and Wand (1995): {@link #rot()}, for p = 1 and v = 0 only. */
    static RegressionSelector rswRot() {
        return blocked(RegressionSelectorName.RSW_ROT, BlockedFit.DEFAULT_MAX_BLOCKS, RegressionPlugIn::ruleOfThumb);
    }

    /**
     * The blocked rule of thumb: σ² and θ come from polynomials of degree p + 3 in up to five blocks of equal size,
     * whose number Mallows' C<sub>p</sub> chooses. It costs O(n).
     */
    static RegressionSelector rot() {
        return rot(BlockedFit.DEFAULT_MAX_BLOCKS);
    }

    /** {@link #rot()} with up to this many blocks, from 1 to 1,000. A very wiggly curve needs more than five. */
    static RegressionSelector rot(int maxBlocks) {
        return blocked(RegressionSelectorName.ROT, maxBlocks, RegressionPlugIn::ruleOfThumb);
    }

    /** The iterated rule of thumb: σ² and θ come from a fit of degree p + 2 at the bandwidth of {@link #fgRot()}. */
    static RegressionSelector irot() {
        return irot(1);
    }

    /** {@link #irot()} with this many pilot fits, from 1 to 3, each two degrees above the next. */
    static RegressionSelector irot(int depth) {
        Arguments.between("depth", depth, 1, 3);
        return new BuiltInSelector(RegressionSelectorName.IROT, depth == 1 ? "" : "depth=" + depth,
            BuiltInSelector.EXTRA_FOR_ASYMPTOTIC + 2 * (depth - 1),
            (name, problem) -> new RegressionPlugIn(name, problem).iterated(depth));
    }

    /**
     * The direct plug-in of Ruppert, Sheather and Wand (1995), where the default starts. The blocked fit of
     * {@link #rot()} gives the bandwidths g and λ of two pilot fits, of degree p + 2 for θ and of degree p for σ².
     */
    static RegressionSelector dpi() {
        return dpi(BlockedFit.DEFAULT_MAX_BLOCKS);
    }

    /** {@link #dpi()} with up to this many blocks, from 1 to 1,000. A very wiggly curve needs more than five. */
    static RegressionSelector dpi(int maxBlocks) {
        return blocked(RegressionSelectorName.DPI, maxBlocks, RegressionPlugIn::direct);
    }

    /**
     * The solve-the-equation rule of Ruppert, Sheather and Wand (1995): the h at which the plug-in formula returns h,
     * when the pilot bandwidth for θ is tied to h. The root is the first met from {@link #dpi()}.
     */
    static RegressionSelector ste() {
        return ste(BlockedFit.DEFAULT_MAX_BLOCKS);
    }

    /** {@link #ste()} with up to this many blocks, from 1 to 1,000. */
    static RegressionSelector ste(int maxBlocks) {
        return blocked(RegressionSelectorName.STE, maxBlocks, RegressionPlugIn::solveTheEquation);
    }

    /**
     * The rule of Gasser, Kneip and Köhler (1991), in Loader's form, for p = 1 and v = 0 only: the smallest stable
     * fixed point of the plug-in formula, with θ from a local quadratic at the bandwidth h n<sup>1/10</sup>. On
     * more than 400 rows it ignores the spurious fixed points far below the scale of the curve's detail.
     */
    static RegressionSelector gkk() {
        return new BuiltInSelector(RegressionSelectorName.GKK, "",
            (name, problem) -> new RegressionPlugIn(name, problem).fixedPoint());
    }

    /**
     * A variable bandwidth (Fan and Gijbels 1995): {@link #rsc()} in each of ⌈n/(10 ln n)⌉ equal intervals of x, but in
     * at most 160 with binned sums. The selection's own bandwidth is the median of theirs.
     */
    static RegressionSelector varRsc() {
        return varRsc(RscSearch.withDefaults());
    }

    /** {@link #varRsc()} with another search. */
    static RegressionSelector varRsc(RscSearch search) {
        return searching(RegressionSelectorName.VAR_RSC, search,
            (name, problem) -> new VariableBandwidth(name, problem).rsc(search));
    }

    /** A variable bandwidth: {@link #mse()} in each interval of {@link #varRsc()}, which also gives the pilot. */
    static RegressionSelector varMse() {
        return varMse(RscSearch.withDefaults());
    }

    /** {@link #varMse()} with another search. */
    static RegressionSelector varMse(RscSearch search) {
        return searching(RegressionSelectorName.VAR_MSE, search,
            (name, problem) -> new VariableBandwidth(name, problem).mse(search));
    }

    /** A variable bandwidth: {@link #dpi()}, with one block, on the rows of each interval of {@link #varRsc()}. */
    static RegressionSelector varDpi() {
        return new BuiltInSelector(RegressionSelectorName.VAR_DPI, "",
            (name, problem) -> new VariableBandwidth(name, problem).dpi());
    }

    private static RegressionSelector penalised(Penalty penalty) {
        return penalised(penalty, "", residuals -> residuals.penalised(penalty));
    }

    private static RegressionSelector penalised(Penalty penalty, String form, ToDoubleFunction<Residuals> criterion) {
        return new BuiltInSelector(RegressionSelectorName.valueOf(penalty.name()), form,
            (name, problem) -> PredictionError.penalised(problem, penalty, criterion));
    }

    private static RegressionSelector searching(RegressionSelectorName id, RscSearch search,
            BiFunction<String, RegressionProblem, Selection> method) {
        return new BuiltInSelector(id, Objects.requireNonNull(search, "search").options(), method);
    }

    private static RegressionSelector blocked(RegressionSelectorName id, int maxBlocks,
            BiFunction<RegressionPlugIn, Integer, Selection> rule) {
        Arguments.between("the most blocks", maxBlocks, 1, 1000);
        return new BuiltInSelector(id, maxBlocks == BlockedFit.DEFAULT_MAX_BLOCKS ? "" : "maxBlocks=" + maxBlocks,
            (name, problem) -> rule.apply(new RegressionPlugIn(name, problem), maxBlocks));
    }
}
