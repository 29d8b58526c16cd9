# Times evd::fgev on the records of a CSV file, which has one to a column, and prints JSON.
library(evd)
records <- read.csv(commandArgs(TRUE)[1])
invisible(fgev(records[[1]]))
time <- system.time(values <- sapply(records, function(x) -fgev(x)$deviance / 2))
cat(sprintf('{"elapsed": %g, "processor": %g, "values": [%s]}\n', time[["elapsed"]],
            time[["user.self"]] + time[["sys.self"]], paste(sprintf("%.17g", values), collapse = ", ")))
