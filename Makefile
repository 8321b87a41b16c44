MVN := mvn -B -q
VERSION := $(shell sed -n 's/^Version: //p' rpkg/DESCRIPTION)
JAR := java/rbridge/target/kStatisticsJ.jar
TARBALL := target/kStatisticsJ_$(VERSION).tar.gz
RENJIN_JAR := target/kStatisticsJ-renjin.jar
RENJIN_ALIAS := target/kStatistics-alias-renjin.jar
LIBRARY := $(CURDIR)/target/library
PACKAGE := kStatisticsJ
CALLS := 5000

# The classes that compute or use an error bound which decides how a result is rounded.
# `make mutants CLASSES="Lanes BundleSums"` mutates only those two.
CLASSES := Lanes BundleSums LaneAdder ShortSums TensorSums WindowSums RunningSums BoundedSums \
	Combination PairCompiler PairProgram PairRounding \
	Ball BallArithmetic RealBall RealProducts Refinement ScaledPair WholePowerTerms

# Puts the freshly built package first on R's library path, and keeps the user's libraries after it.
WITH_LIBRARY := R_LIBS="$(LIBRARY)$${R_LIBS:+:$$R_LIBS}"

.PHONY: demo test test-java test-r test-renjin conformance check lint format bench bench-java bench-r figures
.PHONY: bench-growth test-sparks mutants compare artifacts
.PHONY: install library dist renjin jar setup setup-dev clean
.NOTPARALLEL:

demo: library
	@$(WITH_LIBRARY) Rscript rpkg/demo/paper.R

test: test-java test-r test-renjin

# This installs the artifacts into the local Maven repository, because one test builds a project that depends on them.
test-java: setup
	mvn -B --no-transfer-progress install

# Some R tests use the installed artifacts, which are built here unless test-java has just done so.
test-r: setup-dev $(if $(filter test test-java,$(MAKECMDGOALS)),test-java,artifacts) library renjin
	$(WITH_LIBRARY) Rscript -e 'testthat::test_dir("tests/testthat", reporter = "check", stop_on_failure = TRUE)'

test-renjin: setup-dev renjin $(if $(RENJIN_CLASSPATH),library)
	@$(WITH_LIBRARY) Rscript tests/renjin/run.R $(RENJIN_JAR) $(RENJIN_ALIAS) "$(RENJIN_CLASSPATH)"

# Runs users' programs on each release and on the working tree. It needs the Git history, so it is not part of `make test`.
# `make compare TREE=1.2.0` puts that release in the place of the working tree.
compare: setup-dev $(if $(TREE),,library)
	@Rscript tests/compare/run.R $(TREE)

# Tests the Spark jars on every supported version of Spark. It downloads each, so it is not part of `make test`.
test-sparks: setup
	tests/spark/run

# Plants small faults in CLASSES, one at a time, and reports those that no test notices. It is too slow for `make test`.
mutants: setup
	mvn -B --no-transfer-progress -pl java/core -P mutants test-compile org.pitest:pitest-maven:mutationCoverage \
		-DtargetClasses="$$(printf '%s\n' $(CLASSES) | sed 's/.*/*.&,*.&$$*/' | paste -s -d , -)"
	@echo "The report is java/core/target/pit-reports/index.html"

conformance: setup-dev $(if $(filter kStatisticsJ,$(PACKAGE)),library)
	@$(WITH_LIBRARY) Rscript tests/conformance/report.R $(PACKAGE) $(CALLS) $(SEED)

check: setup-dev dist
	.ci/check $(TARBALL)

lint: setup-dev
	$(MVN) spotless:check checkstyle:check compile
	Rscript .ci/lint.R

format:
	$(MVN) spotless:apply

bench: bench-r bench-growth bench-java

bench-r: library
	@$(WITH_LIBRARY) Rscript tests/bench/run.R
	@$(WITH_LIBRARY) Rscript tests/bench/peers.R
	@$(WITH_LIBRARY) Rscript tests/bench/first.R

bench-growth: library
	@$(WITH_LIBRARY) Rscript tests/bench/growth.R '$(ROWS)'

bench-java: setup
	$(MVN) package -DskipTests -Dmaven.javadoc.skip
	SPARK_LOCAL_IP=127.0.0.1 java -cp "java/bench/target/classes:$$(cat java/bench/target/classpath)" org.kstatistics.bench.Report

figures: library
	$(WITH_LIBRARY) Rscript tests/bench/figures.R vignettes

install: dist
	@lib="$(R_LIB)"; [ -n "$$lib" ] || lib=$$(Rscript -e 'cat(path.expand(sub(":.*", "", Sys.getenv("R_LIBS_USER"))))'); \
	lib=$$(Rscript -e 'cat(path.expand(commandArgs(TRUE)))' "$$lib"); \
	mkdir -p "$$lib" && R CMD INSTALL --library="$$lib" $(TARBALL)

library: dist
	@mkdir -p "$(LIBRARY)"
	@R CMD INSTALL --library="$(LIBRARY)" $(TARBALL) >target/install.log 2>&1 || { cat target/install.log; exit 1; }

# The tarball holds the built jar instead of the configure script, so it can be installed without Maven.
dist: jar
	@rm -rf target/stage && mkdir -p target/stage && cp -RL rpkg target/stage/kStatisticsJ
	@cd target/stage/kStatisticsJ && rm configure* cleanup* && mkdir -p inst/java && cp "$(CURDIR)/$(JAR)" inst/java
	@cd target/stage/kStatisticsJ && Rscript tools/manual.R
	@cd target && { R CMD build stage/kStatisticsJ >build.log 2>&1 || { cat build.log; exit 1; }; }
	@echo "Built $(TARBALL)"

renjin: jar
	@rm -rf target/renjin target/renjin-alias && Rscript rpkg/tools/renjin.R rpkg target/renjin target/renjin-alias
	@cp $(JAR) $(RENJIN_JAR) && jar --update --file $(RENJIN_JAR) -C target/renjin .
	@jar --create --file $(RENJIN_ALIAS) -C target/renjin-alias .
	@echo "Built $(RENJIN_JAR) and $(RENJIN_ALIAS)"

artifacts: setup
	@$(MVN) install -DskipTests

jar: setup
	@$(MVN) package -pl java/rbridge -am -Dmaven.test.skip -Dmaven.javadoc.skip -Dmaven.source.skip

setup:
	@.ci/setup rJava commonmark

setup-dev:
	@.ci/setup rJava commonmark jsonlite testthat lintr remotes pkgbuild bit64 gmp data.table dplyr purrr tidyr haven hms lubridate zoo xts qpdf git

clean:
	rm -rf target java/*/target rpkg/inst rpkg/build
