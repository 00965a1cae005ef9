import assert from 'node:assert/strict';
import { reads, refuses } from './support';

describe('a printed tree', () => {
  it('is read from npm ls, in either alphabet and in colour', () => {
    const text = `app@1.0.0 /src/my app
├─┬ @x/ui@2.1.0 -> ./packages/ui
│ ├── UNMET OPTIONAL DEPENDENCY native@^1
│ └── log@0.3.0 deduped
├── old@npm:log@0.1.0
└── log@0.3.0 invalid: "^1" from the root project

npm error code ELSPROBLEMS
`;
    const edges = [
      'app@1.0.0 > @x/ui@2.1.0',
      '@x/ui@2.1.0 > log@0.3.0',
      'app@1.0.0 > log@0.1.0',
      'app@1.0.0 > log@0.3.0',
    ];
    reads('', text, edges);
    reads('', text.replace(/├─./g, '+--').replace(/└─./g, '`--').replaceAll('│', '|'), edges);
    reads('', text.replace(/^.+$/gm, '\x1b[0m$&\x1b[0m'), edges);
    reads('', 'app@ /src\n`-- log@1.0.0\n', ['app > log@1.0.0']);
  });

  it("is read from Maven's log, with modules, classifiers and resolved versions", () => {
    const text = `[INFO] Scanning for projects...
[INFO] --- dependency:3.7.0:tree (default-cli) @ parent ---
[INFO] org.x:parent:pom:1.0
[INFO] --- dependency:3.7.0:tree (default-cli) @ app ---
[INFO] org.x:app:jar:1.0
[INFO] +- org.x:ui:jar:linux:2.1:compile (optional)
[WARNING] Something in between
[INFO] |  \\- (org.x:log:jar:1.0:compile - omitted for conflict with 2.0)
[INFO] \\- org.x:checks:jar:4.13:test
[INFO] ------------------------------------------------------------------------
[INFO] BUILD SUCCESS
`;
    const edges = [
      'org.x:app@1.0 > org.x:ui@2.1 optional',
      'org.x:ui@2.1 > org.x:log@2.0',
      'org.x:app@1.0 > org.x:checks@4.13 dev',
    ];
    reads('build.log', text, edges);
    reads('build.log', text.replace(/^\[/gm, '2026-01-02T03:04:05.678Z ['), edges);
  });

  it('is read from Gradle, as resolved, without constraints', () => {
    const text = `> Task :app:dependencies

------------------------------------------------------------
Project ':app'
------------------------------------------------------------

implementation - Implementation dependencies (n)
\\--- org.x:ui:1.0 (n)

runtimeClasspath - Runtime classpath of source set 'main'.
+--- project :core
|    \\--- org.x:log -> 2.0
+--- org.x:ui:{strictly 1.0} -> 1.1
|    +--- org.x:other:1.0 (c)
|    \\--- org.old:log:1.0 -> org.x:log:2.0 (*)
\\--- org.x:core:1.0 -> project :core (*)

annotationProcessor
No dependencies

testRuntimeClasspath - Runtime classpath of source set 'test'.
+--- project :core (*)
\\--- org.x:checks:4.13
`;
    const edges = [':app > :core', ':core > org.x:log@2.0', ':app > org.x:ui@1.1', 'org.x:ui@1.1 > org.x:log@2.0'];
    reads('', text, [...edges, ':app > org.x:checks@4.13 dev']);
    reads('', '+--- org.x:ui:1.0\n\\--- org.x:log:2.0\n', ['. > org.x:ui@1.0', '. > org.x:log@2.0']);
  });

  it('has a root for each member of a Cargo workspace', () => {
    const text =
      '    Updating index\na v1.0.0 (/a)\n└── b v1.0.0 (/b)\n\nb v1.0.0 (/b) (*)\n\nc v1.0.0 (/c)\n└── b v1.0.0 (/b)\n';
    reads('', text, ['a@1.0.0 > b@1.0.0', 'c@1.0.0 > b@1.0.0']);
  });

  it('keeps a last member that needs nothing', () => {
    assert.equal(reads('', 'a v1.0.0 (/a)\n└── b v1.0.0\n\nc v1.0.0 (/c)\n', ['a@1.0.0 > b@1.0.0']).names.count, 3);
  });

  it('warns when it ends before its last branch', () => {
    reads('', 'a v1.0.0\n├── b v1.0.0\n', ['a@1.0.0 > b@1.0.0'], ['2 count-mismatch']);
  });

  it('refuses a branch that is no package, and a log without a tree', () => {
    refuses('', 'a v1.0.0\n├── b v1.0.0\n└── what is this\n', /"what is this" is not a package/, 3);
    refuses('', 'a v1.0.0\n└── b feature "std" (*)\n', /without -e features/, 2);
    refuses('', '[INFO] Scanning for projects...\n[INFO] BUILD FAILURE\n', /no tree/);
  });
});
