# The tools are built from tools/, outside the workspace so that their versions
# stay out of the product's.
INSTALL = GOWORK=off GOBIN=$(CURDIR)/bin go install -C $(<D) tool && touch $@
BASELINE = proto/baseline.binpb
DESCRIBE = bin/buf build --as-file-descriptor-set --exclude-imports --output
WEB = tools/web/node_modules/.bin
TSC = $(WEB)/tsc --noEmit --allowJs --checkJs --strict --target esnext

IMAGE ?= wetbulb:dev
ENGINE ?= $(if $(shell command -v podman),podman,docker)
BUILD = bin
DIST ?= dist
PLATFORMS ?= linux/amd64 linux/arm64 darwin/amd64 darwin/arm64 windows/amd64

# For cluster-test. CONTEXT and LOAD are read only from make's command line, so that no stray variable picks a cluster.
CONTEXT =
KUBECTL = kubectl
LOAD = $(if $(filter kind-%,$(CONTEXT)),kind load image-archive --name $(CONTEXT:kind-%=%),$(if $(filter minikube,$(CONTEXT)),minikube image load))
TEST_IMAGE = localhost/wetbulb:cluster-test
PROBE_IMAGE = localhost/wetbulb-probe:cluster-test

.PHONY: test race lint lint-scripts generate check-generated baseline tools docs image dist bench cluster-test

test:
	go test work -timeout 30m

race:
	go test -race -short -timeout 30m ./...

lint-scripts:
	shellcheck .ci/run deploy/dist.sh
	flake8 --max-line-length 120 examples clients/python e2e/testdata
	npm install --prefix tools/web --no-package-lock --silent
	$(WEB)/eslint --config tools/web/eslint.config.mjs gateway/workbench e2e/peers/*.js
	$(TSC) --module esnext --lib esnext,dom,dom.iterable gateway/workbench/*.js
	$(TSC) --module node16 --lib esnext --typeRoots tools/web/node_modules/@types --types node --skipLibCheck e2e/peers/*.js e2e/peers/*.d.ts
	gcc -Wall -Wextra -Werror -fsyntax-only e2e/peers/jet.c
	MYPYPATH=clients/python/src mypy --strict --config-file clients/python/pyproject.toml --cache-dir /dev/null \
		clients/python/src/wetbulb clients/python/tests/typing_checks.py examples/clients/python e2e/testdata/*.py

lint: bin/buf bin/golangci-lint
	go vet work
	bin/golangci-lint run ./... ./e2e/...
	bin/buf lint
	bin/buf format --diff --exit-code
	bin/buf breaking --against $(BASELINE)

generate: bin/buf
	rm -rf gen/wetbulb
	bin/buf format --write
	bin/buf generate
	$(DESCRIBE) gen/wetbulb.binpb
	go run ./cmd/wetbulb/internal/pythongen clients/python/src/wetbulb

check-generated: bin/buf
	@fresh=$$(mktemp -d) && trap 'rm -rf "$$fresh"' EXIT && bin/buf generate --output "$$fresh" && $(DESCRIBE) "$$fresh/gen/wetbulb.binpb" && \
		diff -r --exclude=embed.go gen "$$fresh/gen" || { echo "gen/ is stale: run make generate"; exit 1; }

# Adds today's API to what later changes may not break. It refuses to record a break.
baseline: bin/buf
	bin/buf breaking --against $(BASELINE)
	bin/buf build --exclude-source-info --output $(BASELINE)
	go test ./cmd/wetbulb/internal/cli -run TestFlagsKeepTheirMeaning -record

docs:
	go test ./cmd/wetbulb/internal/manual -update
	go test ./e2e -run 'TestManual|TestPython/guide' -update

image:
	GOOS=linux GOWORK=off CGO_ENABLED=0 go build -trimpath -ldflags='-s -w' -o $(BUILD)/image/wetbulb ./cmd/wetbulb
	GOOS= GOARCH= go run ./deploy/notices linux/$$(go env GOARCH) >$(BUILD)/image/THIRD_PARTY_NOTICES.txt
	$(ENGINE) build --file deploy/Dockerfile --tag $(IMAGE) $(BUILD)/image

# Tests the manifests on a live cluster, as docs/reference/testing.md describes.
# LOAD is given the path of each image's archive.
cluster-test:
	$(if $(CONTEXT),,$(error name the Kubernetes context to test in: make cluster-test CONTEXT=NAME))
	$(if $(LOAD),,$(error give the command that loads an image's archive into the nodes of $(CONTEXT): LOAD=COMMAND))
	$(KUBECTL) --context '$(CONTEXT)' --request-timeout 30s version
	$(MAKE) image IMAGE=$(TEST_IMAGE)
	GOOS=linux CGO_ENABLED=0 go build -trimpath -ldflags='-s -w' -o $(BUILD)/probe/cluster ./e2e/cluster
	$(ENGINE) build --file e2e/cluster/Dockerfile --tag $(PROBE_IMAGE) $(BUILD)/probe
	dir=$$(mktemp -d) && trap 'rm -rf "$$dir"' EXIT && \
		$(ENGINE) save --output "$$dir/wetbulb.tar" $(TEST_IMAGE) && $(LOAD) "$$dir/wetbulb.tar" && \
		$(ENGINE) save --output "$$dir/probe.tar" $(PROBE_IMAGE) && $(LOAD) "$$dir/probe.tar"
	GOOS= GOARCH= CGO_ENABLED=0 go run -trimpath ./e2e/cluster --context '$(CONTEXT)' --kubectl '$(KUBECTL)' \
		--image $(TEST_IMAGE) --probe-image $(PROBE_IMAGE)

# Needs Linux, the repository's history, Node.js, gcc and SUNDIALS 6 (Debian's libsundials-dev).
bench:
	npm install --prefix e2e/peers --no-package-lock --silent
	go test ./e2e -run '^$$' -bench 'Guides|Targets|BesideRelease|TenTimesTheHours|PythonSplitBatch' -benchtime 1x -timeout 30m

dist:
	deploy/dist.sh $(DIST) $(PLATFORMS)

tools: bin/buf bin/golangci-lint bin/grpcurl

bin/buf: tools/go.mod
	$(INSTALL)

bin/golangci-lint: tools/lint/go.mod
	$(INSTALL)

bin/grpcurl: tools/grpcurl/go.mod
	$(INSTALL)
