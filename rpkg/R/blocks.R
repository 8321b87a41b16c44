partitionsInto <- function(i, blocks) engine("partitionsInto", i, blocks)

countPartitions <- function(i, blocks = NULL) engine("countPartitions", i, blocks)

logBellPol <- function(n, m = 0, logv, sign = 1) engine("logBellPol", n, m, logv, sign)
