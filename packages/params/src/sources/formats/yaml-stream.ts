import { Composer, type CST, Lexer, type ParsedNode, Parser } from 'yaml';
import { MAX_NESTING } from '../../limits.ts';
import { tooDeep } from '../size.ts';
import { inWords } from './syntax.ts';

// The library builds two trees of a whole document, at over a kilobyte for each value. So in a
// large file, the finished items of each open collection are handed on and dropped as it goes.

const TOKENS_AT_ONCE = 20_000;
/** Far more than the anchor, tag and punctuation that one item, or the directives that one file, can have. */
const MAX_MARKS = 100;
const TRIVIA = new Set(['space', 'newline', 'comment']);

type Collection = CST.BlockMap | CST.BlockSequence | CST.FlowCollection;

export interface YamlReader {
  /** Takes the next items of a collection that is still open, which is known by its token. */
  items(collection: CST.Token, items: ParsedNode): void;
  refuse(offset: number, problem: string): Error;
}

/** Gives the document, less the items that `reader` has taken. Its nodes have a `srcToken`. */
export function readYaml(text: string, place: string, reader: YamlReader): ParsedNode | null {
  const parser = new Parser();
  const tokens: CST.Token[] = [];
  const directives = (): CST.Token[] => tokens.filter(({ type }) => type === 'directive');
  let documents = 0;
  let marks = 0;

  function keep(token: CST.Token): void {
    if (TRIVIA.has(token.type)) return;
    if (token.type === 'document' && ++documents > 1)
      throw reader.refuse(token.offset, 'multiple docs');
    tokens.push(token);
    // An error earlier in the file is the better one to report.
    if (token.type === 'error') compose(tokens);
    if (++marks > MAX_MARKS) throw reader.refuse(token.offset, 'unexpected token');
  }

  function compose(all: CST.Token[]): ParsedNode | null {
    // The library's own check of keys, and its search for anchors, take quadratic time.
    const composer = new Composer({ uniqueKeys: false, keepSourceTokens: true, intAsBigInt: true });
    let failure: Error | undefined;
    // It would otherwise collect every error, and one string can have two million.
    const onError = (
      at: number | number[] | CST.Token,
      code: string,
      _: string,
      isWarning?: boolean,
    ): void => {
      // An unknown tag is only a warning, but `password: !x9 abc` would silently lose its start.
      if (isWarning && code !== 'TAG_RESOLVE_FAILED') return;
      const offset = typeof at === 'number' ? at : Array.isArray(at) ? (at[0] ?? 0) : at.offset;
      throw (failure ??= reader.refuse(offset, inWords(code)));
    };
    const [document] = Object.assign(composer, { onError } as object).compose(
      all,
      true,
      text.length,
    );
    const [error] = document?.errors ?? [];
    if (error) throw reader.refuse(error.pos[0], inWords(error.code));
    return document?.contents ?? null;
  }

  function handOn(collection: Collection): void {
    const all: CST.CollectionItem[] = collection.items;
    const isFlow = collection.type === 'flow-collection';
    // In a flow collection, the spaces before a comma can be an item for a while.
    const unfinished = isFlow
      ? all.findLastIndex(({ start }) => start.some(isComma))
      : all.length - 1;
    if (all.length - unfinished > MAX_MARKS) throw reader.refuse(parser.offset, 'missing char');
    if (unfinished < 1) return;
    const piece = { ...collection, items: all.splice(0, unfinished) };
    if (isFlow) {
      // It is now the first item.
      all[0]?.start.splice(all[0].start.findIndex(isComma), 1);
      close(piece as CST.FlowCollection);
    }
    const start = (parser.stack[0] as CST.Document).start.filter(
      ({ type }) => type === 'doc-start',
    );
    const newline = { type: 'newline', offset: 0, indent: 0, source: '\n' } as const;
    const document = { type: 'document', offset: 0, start: [...start, newline], value: piece };
    const items = compose([...directives(), document as CST.Document]) as ParsedNode;
    // The length of a key is measured from here.
    [, collection.offset] = items.range;
    reader.items(collection, items);
  }

  let count = 0;
  for (const lexeme of new Lexer().lex(text)) {
    for (const token of parser.next(lexeme)) keep(token);
    // Beside the collections, the stack holds the document and a scalar.
    if (parser.stack.length > MAX_NESTING + 3) throw tooDeep(place);
    if (++count % TOKENS_AT_ONCE !== 0) continue;
    // From the outside in, which is the order of the file, so that an anchor precedes its aliases.
    for (const token of parser.stack) {
      if ('items' in token) handOn(token);
      if (marksOf(token) > MAX_MARKS) throw reader.refuse(parser.offset, 'unexpected token');
    }
  }
  for (const token of parser.end()) keep(token);
  return compose(tokens);
}

function marksOf(token: CST.Token): number {
  const item = 'items' in token ? token.items.at(-1) : undefined;
  const around =
    token.type === 'document'
      ? [token.start]
      : [item?.start, item?.sep, 'end' in token ? token.end : undefined];
  const isMark = ({ type }: CST.SourceToken): boolean => !TRIVIA.has(type);
  return around.reduce((sum, tokens) => sum + (tokens?.filter(isMark).length ?? 0), 0);
}

function isComma({ type }: CST.SourceToken): boolean {
  return type === 'comma';
}

/** Does what the parser does at a closing bracket. Until then it takes each item of a list for a key. */
function close(piece: CST.FlowCollection): void {
  const isList = piece.start.source === '[';
  const [type, source] = isList
    ? (['flow-seq-end', ']'] as const)
    : (['flow-map-end', '}'] as const);
  piece.end = [{ ...piece.start, type, source }];
  if (!isList) return;
  piece.items = piece.items.map((item) => {
    const marks = [...item.start, ...(item.sep ?? [])].map((token) => token.type);
    const isPair =
      item.value || marks.includes('map-value-ind') || marks.includes('explicit-key-ind');
    return isPair || !item.key ? item : { start: item.start, value: item.key };
  });
}
