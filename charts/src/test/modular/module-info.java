module demo {
    requires org.condense.charts;
}
