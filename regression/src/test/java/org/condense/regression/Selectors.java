package org.condense.regression;

import java.util.LinkedHashMap;
import java.util.Map;

/** Every built-in selector, by its name. */
final class Selectors {
    static final Map<String, RegressionSelector> ALL = new LinkedHashMap<>();

    static {
        ALL.put("cv", RegressionSelector.cv());
        ALL.put("gcv", RegressionSelector.gcv());
        ALL.put("shi", RegressionSelector.shi());
        ALL.put("aic", RegressionSelector.aic());
        ALL.put("fpe", RegressionSelector.fpe());
        ALL.put("t", RegressionSelector.t());
        ALL.put("cp", RegressionSelector.cp());
        ALL.put("aicc", RegressionSelector.aicc());
        ALL.put("rsc", RegressionSelector.rsc());
        ALL.put("mse", RegressionSelector.mse());
        ALL.put("fg_rot", RegressionSelector.fgRot());
        ALL.put("rsw_rot", RegressionSelector.rswRot());
        ALL.put("rot", RegressionSelector.rot());
        ALL.put("irot", RegressionSelector.irot());
        ALL.put("dpi", RegressionSelector.dpi());
        ALL.put("ste", RegressionSelector.ste());
        ALL.put("gkk", RegressionSelector.gkk());
        ALL.put("var_rsc", RegressionSelector.varRsc());
        ALL.put("var_mse", RegressionSelector.varMse());
        ALL.put("var_dpi", RegressionSelector.varDpi());
    }

    private Selectors() { }
}
