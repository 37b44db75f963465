/** Conditional and univariate density estimation. */
// Some dependencies are automatic modules, and the targets of qualified exports are compiled later.
@SuppressWarnings({"requires-automatic", "requires-transitive-automatic", "module"})
module org.condense.density {
    requires transitive org.condense.regression;
    requires transitive commons.math3;
    requires ejml.core;
    requires ejml.ddense;

    exports org.condense.density;
    exports org.condense.density.conditional;
    exports org.condense.density.univariate;
    exports org.condense.density.internal.distribution to org.condense.cli;
    exports org.condense.density.internal.modes to org.condense.cli;
}
