# Times KernSmooth on a CSV file of x and y. Each line holds a name, the median seconds of three runs, and the answer.
suppressMessages(library(KernSmooth))
arguments <- commandArgs(trailingOnly = TRUE)

timed <- function(name, work, answer = identity) {
  seconds <- numeric(3)
  for (k in 1:3) seconds[k] <- system.time(value <- work())[["elapsed"]]
  cat(name, median(seconds), format(answer(value), digits = 15), "\n")
  invisible(value)
}

rows <- timed("read.csv", function() read.csv(arguments[1]), nrow)
timed("dpill", function() dpill(rows$x, rows$y))
timed("dpik", function() dpik(rows$y))
timed("locpoly", function() locpoly(rows$x, rows$y, bandwidth = as.numeric(arguments[2]), range.x = c(0, 2)),
      function(fit) fit$y)
