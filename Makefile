# A thin front to CMake. Plain `make` and `make install` install no packages. Every other target
# first gets what it lacks on Debian and Ubuntu, or with NO_INSTALL=1 only lists it.

JOBS ?= $(shell getconf _NPROCESSORS_ONLN)
PREFIX ?= /usr/local
FUZZ_SECONDS ?= 0
CMAKE_FLAGS ?=
MAKEFLAGS += --no-print-directory

need = @tests/scripts/need.sh compiler cmake sqlite-headers $(1)
test_needs = gtest sqlite3 python3 locales

# $(call build,folder,options,targets)
define build
@cmake -S . -B $(1) --log-level=WARNING $(CMAKE_FLAGS) $(2)
@cmake --build $(1) --parallel $(JOBS) --target $(3)
endef

ctest = ctest --test-dir $(1) --parallel $(JOBS) --output-on-failure --no-tests=error

.PHONY: all demo test lint bench test-asan test-tsan fuzz test-postgres install dist \
	test-compat test-zones zones test-clients test-hosts test-cross test-cluster clean

all:
	@NO_INSTALL=1 tests/scripts/need.sh compiler cmake
	$(call build,build,,reckon)

demo:
	$(call need,sqlite3)
	$(call build,build,,reckon)
	@sqlite3 -bail -init /dev/null :memory: < sql/demo.sql

test:
	$(call need,$(test_needs))
	$(call build,build,-DRECKON_TESTS=ON,reckon_tests)
	$(call ctest,build)

lint:
	$(call need,$(test_needs) benchmark clang-format clang-tidy flake8 mypy shellcheck npm)
	@cmake -S . -B build/lint --log-level=WARNING -DRECKON_TESTS=ON -DRECKON_BENCH=ON
	JOBS=$(JOBS) tests/scripts/lint.sh build/lint

bench:
	$(call need,benchmark sqlite3 python3)
	$(call build,build,-DRECKON_BENCH=ON,reckon bench_probe bench_kernels)
	build/tests/bench_kernels
	python3 -B tests/bench/sql_bench.py build/reckon build/tests/bench_probe

sanitized = -DCMAKE_BUILD_TYPE=None -DCMAKE_CXX_FLAGS=-O1
# With Clang, so that every test runs under both compilers.
asan = $(sanitized) -DRECKON_SANITIZE=address,undefined -DCMAKE_C_COMPILER=clang \
	-DCMAKE_CXX_COMPILER=clang++
tsan = $(sanitized) -DRECKON_SANITIZE=thread

test-asan:
	$(call need,$(test_needs) sanitizers)
	$(call build,build/asan,$(asan) -DRECKON_TESTS=ON,reckon_tests)
	$(call ctest,build/asan)

test-tsan:
	$(call need,$(test_needs))
	$(call build,build/tsan,$(tsan) -DRECKON_TESTS=ON,thread_tests)
	$(call ctest,build/tsan) --tests-regex Threads

# Short and seeded by default. FUZZ_SECONDS=600 gives each fuzzer ten minutes and a random seed.
fuzz:
	$(call need,sanitizers)
	$(call build,build/fuzz,$(asan) -DRECKON_FUZZ=ON,fuzzers)
	JOBS=$(JOBS) tests/fuzz/run.sh build/fuzz $(FUZZ_SECONDS)

test-compat:
	$(call need,$(test_needs) git)
	$(call build,build,-DRECKON_TESTS=ON,compare_releases)
	tests/compat/build_release.sh 21c1096 build/0.1.0
	build/tests/compare_releases build/0.1.0/build/reckon build/reckon

test-zones:
	$(call need,sqlite3 python3 tzdata)
	$(call build,build,,reckon)
	python3 tests/zones/differential.py build/reckon build/tzdata

zones:
	$(call need,python3)
	ext/zone/fetch.sh build/tzdata
	python3 ext/zone/generate.py build/tzdata >build/table.inc
	mv build/table.inc ext/zone/table.inc

test-postgres:
	$(call need,sqlite3 python3 postgres)
	$(call build,build,,reckon)
	python3 tests/postgres/differential.py build/reckon

install:
	$(call build,build,,reckon reckon_static)
	cmake --install build --prefix $(PREFIX)

dist:
	$(call need,python3 dpkg-dev)
	$(call build,build,,dist)

test-clients: dist
	$(call need,sqlite3 sqlite-utils venv npm git pkg-config)
	tests/clients/run.sh build/dist
	node tests/languages/intl_test.mjs build/reckon

test-hosts: dist
	$(call need,sqlite3 venv npm python-hosts ruby php java go)
	/usr/bin/python3 tests/hosts/hosts_test.py build

test-cross: dist
	$(call need,aarch64 qemu mingw wine npm clang venv musl wasi)
	JOBS=$(JOBS) tests/cross/run.sh build/cross

test-cluster:
	$(call need,dqlite python3)
	$(call build,build,,reckon)
	python3 tests/cluster/run.py build

clean:
	rm -rf build
