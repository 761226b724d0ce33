# A thin front to CMake. Plain `make` and `make install` install no packages. Every other target
# first gets the Debian packages that it lacks, or with NO_INSTALL=1 only lists them.

JOBS ?= $(shell getconf _NPROCESSORS_ONLN)
PREFIX ?= /usr/local
FUZZ_SECONDS ?= 0
COMPAT_CALLS ?= 100000
CMAKE_FLAGS ?=
MAKEFLAGS += --no-print-directory
python = PYTHONPATH=tests/support python3 -B
debian_python = PYTHONPATH=$(CURDIR)/tests/support /usr/bin/python3 -B

need = @tests/scripts/need.sh compiler cmake sqlite-headers $(1)
test_needs = gtest sqlite3 python3 locales hledger

# $(call build,folder,options,targets [,what runs each step])
define build
@$(4) cmake -S . -B $(1) --log-level=WARNING $(CMAKE_FLAGS) $(2)
@$(4) cmake --build $(1) --parallel $(JOBS) --target $(3)
endef

cross = JOBS=$(JOBS) CMAKE_FLAGS='$(CMAKE_FLAGS)' ext/packages/toolchains/build.sh build/cross
pack = python3 -B ext/packages/pack.py --wasm build/cross/wasm/reckon.wasm
ctest = ctest --test-dir $(1) --parallel $(JOBS) --output-on-failure --no-tests=error

.PHONY: all help demo test format lint bench test-asan test-tsan fuzz test-postgres test-mariadb \
	install dist dist-all test-compat test-zones zones test-clients test-browser test-hosts test-cross test-cluster clean

all: ## build the extension, which is what plain make does
	@NO_INSTALL=1 tests/scripts/need.sh compiler cmake
	$(call build,build,,reckon)

help: ## list these targets
	@sed -n 's/^\([a-z-]*\):.*## /\1\t/p' Makefile | expand -t 15

demo: ## report on a small ledger in the sqlite3 shell
	$(call need,sqlite3)
	@echo "Building reckon, which takes about a minute the first time."
	$(call build,build,,reckon,tests/scripts/quietly.sh)
	@sqlite3 -bail -init /dev/null :memory: < sql/demo.sql

test: ## run the SQL cases, the C++ tests and the manual's examples
	$(call need,$(test_needs))
	$(call build,build,-DRECKON_TESTS=ON,reckon_tests)
	$(call ctest,build)

format: ## lay out the C and C++ as make lint wants it
	$(call need,clang-format)
	find ext tests -name '*.[ch]' -o -name '*.[ch]pp' | xargs clang-format -i

lint: ## run every linter and type checker
	$(call need,$(test_needs) clang-format clang-tidy-22 flake8 mypy shellcheck npm)
	@cmake -S . -B build/lint --log-level=WARNING -DRECKON_TESTS=ON -DRECKON_BENCH=ON \
		-DCMAKE_DISABLE_PRECOMPILE_HEADERS=ON
	JOBS=$(JOBS) tests/scripts/lint.sh build/lint

bench: ## time each function and the whole report; ONLY=pattern picks rows
	$(call need,sqlite3 python3 npm)
	npm install --silent --prefix build/bench @duckdb/node-api@2.0.0-r.1
	$(call build,build,-DRECKON_BENCH=ON,reckon bench_probe)
	python3 -B tests/bench/sql_bench.py build/reckon build/tests/bench_probe '$(ONLY)'

# With Clang, so that every test runs under both compilers. The fuzzers share this build.
asan = -DCMAKE_BUILD_TYPE=None -DCMAKE_CXX_FLAGS=-O1 -DRECKON_SANITIZE=address,undefined -DRECKON_FUZZ=ON \
	-DCMAKE_C_COMPILER=clang -DCMAKE_CXX_COMPILER=clang++
tsan = -DCMAKE_BUILD_TYPE=None -DCMAKE_CXX_FLAGS=-O0 -DRECKON_SANITIZE=thread

test-asan: ## run the C++ tests under Clang's address and undefined-behaviour sanitizers
	$(call need,$(test_needs) sanitizers)
	$(call build,build/asan,$(asan) -DRECKON_TESTS=ON,reckon_tests)
	$(call ctest,build/asan)

test-tsan: ## run many connections at once under the thread sanitizer
	$(call need,$(test_needs))
	$(call build,build/tsan,$(tsan) -DRECKON_TESTS=ON,thread_tests)
	$(call ctest,build/tsan) --tests-regex Threads

fuzz: ## run each fuzzer briefly from a fixed seed, or for FUZZ_SECONDS from a random one
	$(call need,sanitizers sqlite3)
	$(call build,build/asan,$(asan),fuzzers)
	JOBS=$(JOBS) tests/fuzz/run.sh build/asan $(FUZZ_SECONDS)

test-compat: ## compare every function with the latest release, built from git
	$(call need,$(test_needs) git)
	$(call build,build,-DRECKON_TESTS=ON,compare_releases)
	tests/releases/compare_with.sh b1a13a9 build/0.5.0 $(COMPAT_CALLS)

test-zones: ## compare every time zone with Python's zoneinfo
	$(call need,sqlite3 python3 tzdata)
	$(call build,build,,reckon)
	$(python) tests/oracles/zoneinfo_test.py build/reckon build/tzdata

zones: ## write the table of time zones anew from the newest tzdata
	$(call need,python3)
	ext/zone/fetch.sh build/tzdata
	python3 ext/zone/generate.py build/tzdata >build/table.inc
	mv build/table.inc ext/zone/table.inc

test-postgres: ## compare random cases with a PostgreSQL server
	$(call need,sqlite3 python3 postgres)
	$(call build,build,,reckon)
	$(python) tests/oracles/postgres_test.py build/reckon

test-mariadb: ## compare every day, and random calls, with a MariaDB server
	$(call need,sqlite3 python3 mariadb)
	$(call build,build,,reckon)
	$(python) tests/oracles/mariadb_test.py build/reckon

install: ## install the libraries and the header under PREFIX
	$(call build,build,,reckon reckon_static)
	cmake --install build --prefix $(PREFIX)

dist: ## build this machine's packages into build/dist
	$(call need,python3 dpkg-dev)
	$(call build,build,,dist)
	@if tests/scripts/need.sh wasi; then $(cross) wasm && $(pack) build/dist build/reckon.so; \
	else echo "Without those, the npm package has no entry for the browser."; fi

dist-all: ## build the file and the packages for every desktop into build/dist-all
	$(call need,python3 aarch64 mingw wasi llvm)
	$(call build,build,,reckon)
	@$(cross) macos aarch64-linux-gnu windows wasm
	rm -rf build/dist-all
	OBJDUMP=llvm-objdump-19 $(pack) --copy build/dist-all build/reckon.so build/cross/aarch64-linux-gnu/reckon.so \
		build/cross/windows/reckon.dll build/cross/macos/reckon.dylib

test-clients: dist ## install each package outside the checkout and run a report
	$(call need,sqlite3 sqlite-utils venv npm pkg-config babel)
	tests/platforms/clients/run.sh build/dist
	node tests/oracles/intl_test.mjs build/reckon
	$(debian_python) tests/oracles/babel_test.py build/reckon

test-browser: dist ## run the SQL cases and the example page in Chromium
	$(call need,npm chromium wasi)
	tests/platforms/browser/run.sh build/dist build/browser

test-hosts: dist ## run the manual's program for each language, and install from git
	$(call need,sqlite3 venv npm git python-hosts ruby php java go)
	/usr/bin/python3 tests/manual/hosts_test.py build
	tests/platforms/clients/from_git.sh

test-cross: dist-all ## run the SQL cases on other processors and systems
	$(call need,npm qemu wine clang venv musl dpkg-dev)
	JOBS=$(JOBS) tests/platforms/cross/run.sh build/cross build/dist-all

test-cluster: ## run a report on a dqlite cluster that loses its leader
	$(call need,dqlite python3)
	$(call build,build,,reckon)
	python3 tests/platforms/cluster/run.py build

clean: ## remove the build folder
	rm -rf build
