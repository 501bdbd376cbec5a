import { foldName } from "./spellings.js";

/** Keys whose value is prose, in which brackets and most quotation marks are the writer's own. */
const PROSE_KEYS = new Set(["name", "description"]);
/** Keys whose value may be numbered, as `Base #2` is. */
const NUMBERED_KEYS = new Set([...PROSE_KEYS, "id", "target", "watch"]);

const SPACE = /(?:[^\S\n]|[\u200B-\u200F\u2060]){1,1000}/y;
const INVISIBLE = /[\u200B-\u200F\u2060\uFEFF]/;
const REST_OF_LINE = /[^\n]*/y;
const LIST_MARK = /[-‐‑–—−－•](?=[\s\p{L}{｛"“])/uy;
const ANCHOR_OR_TAG = /[&!][^\s,[\]{}]*/y;
const BARE_KEY = /[\p{L}$][\p{L}\p{N}\p{Cf}_ -]{0,60}(?=[^\S\n]{0,60}[:：=])/uy;
const COLON = /[^\S\n]{0,60}[:：=]/y;
const JSON_COMMENT = /\/\/[^\n]*|\/\*[\s\S]*?(?:\*\/|$)/y;
const PAIR_IN_PARENTHESES = /[(（]([^\p{L}()（）,，\n]{1,40})[,，]([^\p{L}()（）,，\n]{1,40})[)）]/uy;

const closed = (quoted: RegExp) =>
  new RegExp(`(?:${quoted.source})(?=[^\\S\\n]*(?:$|[\\n#＃/:：=,，、\\]］】}｝]))`, "y");
const STRAIGHT_QUOTED = closed(/"[^"\\]*(?:\\[\s\S][^"\\]*){0,100000}"|'[^']*(?:''[^']*){0,100000}'/);
const CURLY_DOUBLE_QUOTED = closed(/["“”„＂][^"“”„＂\n]*["“”＂]/);
const CURLY_SINGLE_QUOTED = closed(/['‘‚＇][^'‘‚＇\n]*?['‘’＇]/);
const ANGLE_QUOTED = closed(/[«»「『][^"«»「」『』\n]*[«»」』]/);

/** Where a value without quotes ends. In `{ }` no key starts with a digit, so the comma of `0,5` is the number's. */
const PLAIN_END = {
  block: /\n|$/g,
  flow: /[\n,，、\]］】}｝]|$/g,
  numberInBraces: /[\n\]］】}｝]|[,，、](?! ?[\d０-９])|$/g,
};
const NUMBER_START = /[\d０-９+\p{Pd}−]/u;
const PUNCTUATION: Readonly<Record<string, string>> = {
  ...{ "[": "[", "［": "[", "【": "[", "{": "{", "｛": "{" },
  ...{ "]": "]", "］": "]", "】": "]", "}": "}", "｝": "}" },
  ...{ ",": ",", "，": ",", "、": "," },
};

export interface Mended {
  /** It has the lines of the text given. */
  readonly text: string;
  /** Where in it a comment such as `#north` follows a name, of which it may have been meant as a part. */
  readonly doubtfulComments: readonly number[];
}

/**
 * Rewrites as YAML the punctuation that keyboards and word processors give: curly quotes, full-width marks, tabs and
 * wide spaces in indents, a colon with no space after it. What is inside a value or a comment is left as it is.
 */
export function mendTyping(text: string, tabWidth: number): Mended {
  return new Mender(text, tabWidth).mend();
}

class Mender {
  readonly #source: string;
  readonly #tabWidth: number;
  readonly #doubtfulComments: number[] = [];
  #offset = 0;
  #mended = "";
  #lineStart = 0;
  /** The last key passed, folded. */
  #key = "";
  /** Lines indented deeper than this carry on the text of a value. */
  #textIndent = Infinity;

  constructor(source: string, tabWidth: number) {
    this.#source = source;
    this.#tabWidth = tabWidth;
  }

  mend(): Mended {
    while (this.#offset < this.#source.length) {
      this.#line();
      this.#copy(REST_OF_LINE);
      this.#newline();
    }
    return { text: this.#mended, doubtfulComments: this.#doubtfulComments };
  }

  get #next(): string {
    return this.#source.charAt(this.#offset);
  }

  get #column(): number {
    return this.#mended.length - this.#lineStart;
  }

  #line(): void {
    this.#copy(/ +/y);
    if (this.#column <= this.#textIndent) this.#space();
    if (this.#column > this.#textIndent || this.#next === "\n") return;
    this.#textIndent = Infinity;
    if (this.#comment()) return;
    if (this.#copy(JSON_COMMENT) || this.#copy(/---(?=\s)/y)) this.#space();

    let indent = this.#column;
    while (this.#take(LIST_MARK)) {
      indent = this.#column;
      this.#mark("-");
    }
    const keyColumn = this.#column;
    const { quoted, isKey } = this.#keyOrQuoted();
    if (isKey) indent = keyColumn;
    if (isKey || !quoted) this.#blockValue(indent);
    this.#space();
    this.#comment();
  }

  #blockValue(indent: number): void {
    while (this.#copy(ANCHOR_OR_TAG)) this.#space();
    const isProse = PROSE_KEYS.has(this.#key);
    const opening = isProse ? this.#next : PUNCTUATION[this.#next];
    if (opening === "[" || opening === "{") this.#flow();
    else if (!this.#quoted() && !this.#pair() && (this.#plain("block") || isProse)) this.#textIndent = indent;
  }

  /** From an opening bracket to the one that closes it, over any number of lines. */
  #flow(): void {
    const open: ("[" | "{")[] = [];
    let expectsKey = false;
    do {
      const mark = PUNCTUATION[this.#next];
      if (mark) {
        this.#offset++;
        this.#mended += mark;
        if (mark === "[" || mark === "{") open.push(mark);
        else if (mark !== ",") open.pop();
        expectsKey = open.at(-1) === "{";
        if (expectsKey) this.#key = "";
      } else if (this.#space() || this.#newline() || this.#copy(JSON_COMMENT) || this.#copy(ANCHOR_OR_TAG)) {
      } else if (expectsKey && this.#keyOrQuoted().isKey) {
        expectsKey = false;
      } else if (!this.#quoted() && !this.#pair()) {
        const isNumber = open.at(-1) === "{" && NUMBER_START.test(this.#next) && !NUMBERED_KEYS.has(this.#key);
        if (!this.#plain(isNumber ? "numberInBraces" : "flow") && !this.#comment()) return;
      }
    } while (open.length > 0 && this.#offset < this.#source.length);
  }

  /** Passes a key with its colon, or else a quoted value, which looks the same until it ends. */
  #keyOrQuoted(): { quoted: boolean; isKey: boolean } {
    const quoted = this.#quoted();
    const key = quoted ?? this.#copy(BARE_KEY);
    const isKey = key !== undefined && this.#take(COLON) !== undefined;
    if (isKey) {
      this.#key = foldName(quoted?.slice(1, -1) ?? key);
      this.#mark(":");
    }
    return { quoted: quoted !== undefined, isKey };
  }

  #quoted(): string | undefined {
    const straight = this.#copy(STRAIGHT_QUOTED);
    if (straight) return straight;
    const double =
      this.#take(CURLY_DOUBLE_QUOTED) ?? (PROSE_KEYS.has(this.#key) ? undefined : this.#take(ANGLE_QUOTED));
    const single = double ? undefined : this.#take(CURLY_SINGLE_QUOTED);
    if (double) this.#mended += `"${double.slice(1, -1)}"`;
    if (single) this.#mended += JSON.stringify(single.slice(1, -1));
    return double ?? single;
  }

  #pair(): boolean {
    const pair = NUMBERED_KEYS.has(this.#key) ? undefined : this.#take(PAIR_IN_PARENTHESES);
    if (pair) this.#mended += `[${pair.slice(1, -1).replace("，", ",")}]`;
    return pair !== undefined;
  }

  /** Passes a value that has no quotes, up to any comment, and gives it quotes if YAML would cut it short. */
  #plain(within: keyof typeof PLAIN_END): boolean {
    const end = PLAIN_END[within];
    end.lastIndex = this.#offset;
    const rest = this.#source.slice(this.#offset, end.exec(this.#source)?.index);
    const isProse = PROSE_KEYS.has(this.#key);
    const comment = isProse ? /(?<!\S)#(?!\d)/ : NUMBERED_KEYS.has(this.#key) ? /(?<!\S)[#＃](?!\d)/ : /(?<!\S)[#＃]/;
    const commentAt = rest.search(comment);
    const value = (commentAt < 0 ? rest : rest.slice(0, commentAt)).trimEnd();
    const needsQuotes =
      !/^[|>*"']/.test(value) && (/(?<!\S)#/.test(value) || (within === "numberInBraces" && value.includes(",")));
    this.#offset += value.length;
    this.#mended += needsQuotes ? JSON.stringify(value) : value;
    if (isProse && commentAt >= 0 && /^#[^\s#]/.test(rest.slice(commentAt))) {
      this.#doubtfulComments.push(this.#mended.length + commentAt - value.length);
    }
    return value !== "";
  }

  #comment(): boolean {
    const comment = this.#take(/[#＃][^\n]*/y);
    if (comment) this.#mended += `#${comment.slice(1)}`;
    return comment !== undefined;
  }

  /** Writes a mark that YAML wants a space after. */
  #mark(mark: string): void {
    this.#mended += mark;
    const column = this.#column;
    this.#space();
    if (this.#column === column && this.#next !== "\n") this.#mended += " ";
  }

  /** Turns any kind of space into as many plain ones as it is wide. */
  #space(): boolean {
    const start = this.#offset;
    for (let run = this.#take(SPACE); run; run = this.#take(SPACE)) {
      let column = this.#column;
      for (const space of run) {
        if (space === "\t") column += this.#tabWidth - (column % this.#tabWidth);
        else if (!INVISIBLE.test(space)) column += space === "\u3000" ? 2 : 1;
      }
      this.#mended += " ".repeat(column - this.#column);
    }
    return this.#offset > start;
  }

  #newline(): boolean {
    if (!this.#copy(/\n/y)) return false;
    this.#lineStart = this.#mended.length;
    return true;
  }

  #take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.#offset;
    const taken = pattern.exec(this.#source)?.[0];
    this.#offset += taken?.length ?? 0;
    return taken;
  }

  #copy(pattern: RegExp): string | undefined {
    const taken = this.#take(pattern);
    this.#mended += taken ?? "";
    return taken;
  }
}
