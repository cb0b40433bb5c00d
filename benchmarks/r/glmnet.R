# Fits glmnet's lasso path to the arrays that lasso.py wrote. Prints the median seconds, and writes the models.
# Usage: Rscript glmnet.R ARRAYS dense|sparse FAMILY THRESH True|False LAMBDAS MODELS
suppressMessages(library(glmnet))
arguments <- commandArgs(trailingOnly = TRUE)

input <- file(arguments[1], "rb")
integers <- function(count) readBin(input, "integer", count, size = 4, endian = "little")
doubles <- function(count) readBin(input, "double", count, endian = "little")
shape <- integers(3)
starts <- integers(shape[1] + 1)
indices <- integers(starts[length(starts)])
x <- sparseMatrix(j = indices, p = starts, x = doubles(length(indices)), dims = shape[1:2], index1 = FALSE)
y <- doubles(shape[1])
offset <- if (shape[3] > 0) doubles(shape[3])
close(input)
if (arguments[2] == "dense") x <- as.matrix(x)
lambdas <- readBin(arguments[6], "double", 1e4, endian = "little")

fit <- function() {
  glmnet(x, y, family = arguments[3], offset = offset, lambda = lambdas, standardize = FALSE,
         thresh = as.numeric(arguments[4]), maxit = 1e8)
}
path <- fit()
times <- c()
while (arguments[5] == "True" && sum(times) < (if (length(times) < 3) 20 else 2)) {
  start <- Sys.time()
  fit()
  times <- c(times, as.numeric(Sys.time() - start, units = "secs"))
}
cat(if (length(times) > 0) median(times) else 0)

models <- coef(path)
if (is.list(models)) models <- do.call(rbind, models)
writeBin(as.vector(as.matrix(models)), arguments[7], endian = "little")
