version: "2"
run:
  allow-parallel-runners: true
linters:
  default: standard
  enable: [depguard, errorlint, forbidigo, gocritic, misspell, revive, unconvert, unparam]
  settings:
    depguard:
      rules:
        pure-planner:
          files: ["**/planner/**", "!**/planner/cmd/**", "!$test"]
          deny:
            - {pkg: time, desc: a run must not depend on the clock}
            - {pkg: math/rand, desc: draw from planner/internal/random}
            - {pkg: syscall/js, desc: the planner also runs natively}
            - {pkg: github.com/hajimehoshi/ebiten, desc: drawing belongs in game}
    forbidigo:
      forbid:
        - pattern: ^math\.(Exp|Hypot|Log|Log2|Log10|Pow|Sinh|Cosh|Tanh|Asinh|Acosh)$
          msg: its last bit differs between amd64 and WebAssembly
        - pattern: ^fmt\.Print
          msg: the planner does not print
  exclusions:
    presets: [std-error-handling]
    paths: [node_modules]
    rules:
      - {linters: [forbidigo], path: '^(game|web|planner/cmd)/|_test\.go$'}
formatters:
  enable: [gofmt]
