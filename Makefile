PORT ?= 8080
DATA ?= ../shared

GOLANGCI_VERSION := v2.15.0
GOLANGCI := .tools/golangci-lint-$(GOLANGCI_VERSION)/golangci-lint
NODE_MODULES := node_modules/.package-lock.json
export GOFLAGS += -trimpath

.PHONY: run build command page dist test lint lint-go lint-web test-go test-browser check-formats bench clean

run: page
	node web/tools/serve.mjs $(PORT)

build: command page

command:
	go build -o bin/searchroute ./planner/cmd/searchroute

page: $(NODE_MODULES)
	node web/tools/build.mjs

dist: page
	node web/tools/dist.mjs

test: lint test-go test-browser

lint: lint-go lint-web

lint-go: $(GOLANGCI)
	$(GOLANGCI) run ./planner/...
	GOOS=js GOARCH=wasm $(GOLANGCI) run ./...

lint-web: $(NODE_MODULES)
	npx biome check .
	npx tsc -p web

test-go:
	go test ./planner/...

test-browser: build
	npx playwright test -c web

check-formats: command
	DATA=$(abspath $(DATA)) go test -count=1 -tags tools ./planner/geo/... ./planner/format/...

clean:
	rm -rf bin dist web/build wasm_exec.js test-results

$(NODE_MODULES): package.json package-lock.json
	npm ci --no-audit --no-fund

$(GOLANGCI):
	GOBIN=$(abspath $(@D)) go install github.com/golangci/golangci-lint/v2/cmd/golangci-lint@$(GOLANGCI_VERSION)
