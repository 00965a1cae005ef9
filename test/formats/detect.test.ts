import assert from 'node:assert/strict';
import { DETECTION_LENGTH, detectFormat, READ_FORMATS, readGraph } from '../../src/formats';
import { decodeText, encodeText } from '../../src/formats/decode';
import { SAMPLES } from './samples';
import { check, contentOf, convert, problemsOf } from './support';

describe('detecting the format', () => {
  for (const [format, text] of Object.entries(SAMPLES)) {
    if (format === 'digraph' || format === 'tsort') continue;
    it(`knows ${format} by its content, whatever the file is called`, () => {
      for (const name of [undefined, 'a.digraph', 'a.txt', 'a.csv', 'a.dot'])
        assert.equal(detectFormat(text, name), format);
    });
  }

  it('goes by the extension where the content leaves it open', () => {
    const formats = ['a.TSV', 'a.gv', 'dir.csv/a', 'a.edgelist', 'a.gr', undefined].map((name) =>
      detectFormat('a\tb', name),
    );
    assert.deepEqual(formats, ['csv', 'dot', 'digraph', 'networkx', 'dimacs', 'digraph']);
  });

  it('tells DOT from Mermaid', () => {
    assert.equal(detectFormat('graph TD\n  A{Ready?} --> B'), 'mermaid');
    assert.equal(detectFormat('graph TD\n{ a -- b }'), 'dot');
    assert.equal(detectFormat('digraph my-app {'), 'dot');
  });

  it('leaves .digraph text alone that only resembles another format', () => {
    const texts = [
      'graph -> digraph',
      'graph tree\nflowchart graph',
      'source -> target',
      'a -> b, source, target',
      'vertices: a, source, target',
      '# source,target\na,b',
      '# FromNodeId\tToNodeId\n1\t2',
      'source,target,5',
      'start,end',
      'c d\np q',
      '% symbols\na b',
      '1\n2\n3 4',
      'a -> {}',
      '{a} -> [b]',
      '<init> -> main',
    ];
    for (const text of texts) assert.equal(detectFormat(text, 'a.digraph'), 'digraph', text);
  });

  it('looks only at the start', () => {
    assert.equal(detectFormat(`${'\n'.repeat(DETECTION_LENGTH)}digraph {}`), 'digraph');
    assert.equal(detectFormat(`9\n5000\n${'1 2\n'.repeat(5000)}`, 'a.digraph'), 'algs4');
  });

  it('refuses formats that it does not read, and names them', () => {
    const texts = {
      'Matrix Market': '%%MatrixMarket matrix coordinate real general\n3 3 1\n1 2 0.5',
      Pajek: '*Vertices 2\n1 "a"\n2 "b"\n*Arcs\n1 2',
      GML: 'Creator "x"\ngraph\n[\n  node [ id 1 ]\n]',
    };
    for (const [title, text] of Object.entries(texts)) {
      const document = readGraph(text);
      assert.ok(document.hasErrors && document.problems[0].message.includes(title), title);
    }
  });
});

describe('files as people save them', () => {
  const savings = {
    CRLF: (text) => Buffer.from(text.replaceAll('\n', '\r\n')),
    CR: (text) => Buffer.from(text.replaceAll('\n', '\r')),
    'CR CR LF': (text) => Buffer.from(text.replaceAll('\n', '\r\r\n')),
    'no last line end': (text) => Buffer.from(text.trimEnd()),
    'blank lines around': (text) => Buffer.from(`\n \n${text}\n\t\n`),
    'a byte-order mark': (text) => encodeText(text, 'utf-8-bom'),
    'UTF-16': (text) => encodeText(text, 'utf-16le-bom'),
    'Windows-1252': (text) => encodeText(text, 'windows-1252'),
  };
  for (const { id } of READ_FORMATS) {
    it(`gives the same graph of ${id}, however it is saved`, () => {
      const read = (text) => {
        const document = readGraph(text, { from: id === 'tsort' ? id : undefined });
        return [document.format, problemsOf(document), contentOf(document)];
      };
      const [, , clean] = read(SAMPLES[id]);
      for (const [name, save] of Object.entries(savings)) {
        assert.deepEqual([name, ...read(decodeText(save(SAMPLES[id])).text)], [name, id, [], clean]);
      }
      assert.deepEqual(read(`\uFEFF${SAMPLES[id]}`), [id, [], clean]);
    });

    it(`takes an empty ${id} file for an empty graph`, () => {
      const document = readGraph(' \n', { from: id });
      assert.deepEqual([document.graph.vertexCount, document.problems], [0, []]);
    });
  }
});

describe('a Markdown fence around the data', () => {
  const fenced = (text) => `\`\`\`\n${text}\n\`\`\`\n`;

  it('never passes for a vertex in silence', () => {
    check(fenced('a -> b'), {}, ['a>b'], ['1 unquoted-name', '3 unquoted-name']);
    check(fenced('Source,Target\na,b'), { from: 'csv' }, ['a>b'], ['4 assumed-reading']);
    check(fenced('a b'), { from: 'networkx' }, ['a>b'], ['1 assumed-reading']);
  });

  it('is a name like any other in quotes', () => {
    const document = check('"```" -> b', {}, ['```>b']);
    for (const from of ['digraph', 'csv']) check(convert(document, from).text, { from }, ['```>b']);
  });
});
