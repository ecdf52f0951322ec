# Times one task in R. Usage: Rscript peer.R TASK CELLS.csv; Peer.java describes the output.
task <- commandArgs(TRUE)[1]
cells <- read.csv(commandArgs(TRUE)[2])
squares <- lapply(split(cells, cells$id), function(one) tapply(one$cumulative, one[c("origin", "dev")], sum))

# Each task takes a cumulative triangle, and gives its reserve and standard error.
package_tasks <- list(
  mack = function(triangle) {
    fit <- MackChainLadder(triangle, est.sigma = "Mack")
    c(sum(fit$FullTriangle[, ncol(triangle)]) - sum(getLatestCumulative(triangle)), fit$Total.Mack.S.E)
  },
  poisson = function(triangle) unlist(glmReserve(triangle)$summary["total", c("IBNR", "S.E")]),
  bootstrap = function(triangle) {
    totals <- BootChainLadder(triangle, R = 10000, process.distr = "gamma")$IBNR.Totals
    c(mean(totals), sd(totals))
  }
)

# This task takes all the triangles at once.
joint <- function(triangles) {
  lines <- summary(MultiChainLadder2(unname(triangles), last = 3))$report.summary[seq_along(triangles)]
  setNames(lapply(lines, function(line) unlist(line["Total", c("IBNR", "S.E")])), names(triangles))
}

one_by_one <- function(triangles) lapply(triangles, function(one) tryCatch(solve_one(one), error = function(e) c(NaN, NaN)))

base_glm <- function(triangle) {
  all <- data.frame(
    amount = c(triangle - cbind(0, triangle[, -ncol(triangle)])),
    origin = factor(row(triangle)),
    dev = factor(col(triangle))
  )
  fit <- glm(amount ~ origin + dev, quasipoisson, all)
  future <- model.matrix(~ origin + dev, all[is.na(all$amount), ])
  means <- exp(drop(future %*% coef(fit)))
  gradient <- drop(means %*% future)
  c(sum(means), sqrt(summary(fit)$dispersion * sum(means) + drop(gradient %*% vcov(fit) %*% gradient)))
}

if (task == "trend") {
  stop("not in the package", call. = FALSE)
} else if (suppressWarnings(suppressMessages(require(ChainLadder, quietly = TRUE)))) {
  cat("R ChainLadder ", format(packageVersion("ChainLadder")), "\n", sep = "")
  solve_one <- package_tasks[[task]]
  squares <- lapply(squares, as.triangle)
} else if (task == "poisson") {
  cat("R", format(getRversion()), "glm, as ChainLadder is not installed\n")
  solve_one <- base_glm
} else {
  stop("the package ChainLadder is not installed", call. = FALSE)
}

set.seed(1)
seconds <- c()
while (sum(seconds) < 3) {
  start <- Sys.time()
  answers <- suppressWarnings(if (task == "joint") joint(squares) else one_by_one(squares))
  seconds <- c(seconds, as.numeric(Sys.time() - start, units = "secs"))
}
cat(median(if (length(seconds) > 1) seconds[-1] else seconds), "\n")
for (id in names(answers)) {
  cat(id, sprintf("%.17g", ifelse(is.finite(answers[[id]]), answers[[id]], NaN)), "\n")
}
