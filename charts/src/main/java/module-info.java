/** Charts of fits and selections, as PNG, SVG or PDF. */
// Some dependencies are automatic modules, and the targets of qualified exports are compiled later.
@SuppressWarnings({"requires-automatic", "requires-transitive-automatic", "module"})
module org.condense.charts {
    requires transitive org.condense.density;
    requires transitive java.desktop;
    requires transitive xchart;
    requires de.rototor.pdfbox.graphics2d;
    requires org.apache.pdfbox;
    requires org.apache.xmlgraphics.batik.awt.util;
    requires org.apache.xmlgraphics.batik.svggen;
    // PDFBox needs these, but as an automatic module it cannot say so.
    requires jdk.unsupported;
    requires org.apache.commons.logging;

    exports org.condense.charts;
    exports org.condense.charts.internal to org.condense.cli;
}
