// Finds the entries of SEARCH_INDEX that fit a query. It reads names and words as `inkgen list` does, in
// cli/src/board/title.rs and codegen/src/search.rs, and the browser tests hold the two together.
/* exported Ranking */
"use strict";

const Ranking = (() => {
  const TITLE_FILLERS = ["in", "inch", "inches", "epaper", "eink", "display", "module", "hat", "panel", "screen", "raw"];
  const TITLE_PHRASES = [
    [" e paper ", " "], [" e ink ", " "], [" for raspberry pi ", " "], [" colour ", " color "], [" full color ", " "],
    [" color ", "color "], [" e6 ", " spectra "],
  ];
  // A whole name outranks any sum of words.
  const WHOLE_NAME = 10000;

  /** @type {(text: string) => string} */
  const squeeze = (text) => text.toLowerCase().replaceAll("×", "x").replace(/[^\p{L}\p{N}.]/gu, "");

  /**
   * Takes apart what runs into a diagonal or a version, as in `waveshare2in13bv4`.
   * @type {(word: string) => string[]}
   */
  function splitWord(word) {
    const version = (/** @type {string} */ text) => (/^[a-z]v\d$/.test(text) ? [text[0], text.slice(1)] : [text]);
    const [, maker, number, unit, fraction, rest] = /^(\D*)([\d.]*)(?:(inches|inch|in)([\d.]*))?(.*)$/.exec(word) ?? [];
    if (!unit && (maker === "v" || !number.includes("."))) return version(word);
    const inches = fraction ? `${number}.${fraction}` : number;
    return [maker, Number.isNaN(Number(inches)) ? inches : String(Number(inches)), ...version(rest)];
  }

  /** @type {Map<string, string[]>} */
  const titles = new Map();

  /** The words that count in a shop's title, in order of the alphabet. @type {(name: string) => string[]} */
  function title(name) {
    const known = titles.get(name);
    if (known) return known;
    const plain = name.toLowerCase().replaceAll("×", "x").replace(/(?<=\d)([.,])(?=\d)|[^\p{L}\p{N}]/gu, (_, point) => (point ? "." : " "));
    const text = TITLE_PHRASES.reduce((text, [phrase, meaning]) => text.replaceAll(phrase, meaning), ` ${plain} `.replace(/ +/g, " "));
    const words = [...new Set(text.split(" ").flatMap(splitWord))].filter((word) => word && !TITLE_FILLERS.includes(word)).sort();
    titles.set(name, words);
    return words;
  }

  /** @type {(words: string[], others: string[]) => boolean} */
  const isWithin = (words, others) => words.length > 0 && words.every((word) => others.includes(word));

  /**
   * Gives the test of whether `query` is a whole name of an entry.
   * @type {(query: string) => (entry: SearchEntry) => Fit | undefined}
   */
  function byWholeName(query) {
    const unqualified = query.replace(/.*::/, "").replace(/^(?:.*\/)?(.*)\.(?:py|c|h|cpp)$/, "$1");
    const identifier = (/** @type {string} */ name) => name.toLowerCase().replace(/[_-]/g, "");
    const asIdentifier = identifier(unqualified.replace(/^[^\d.]*\./, ""));
    // ESPHome's models leave out the maker.
    const maker = /^\d*\.[\d.]*in[-v]\S*$/i.test(query) ? "Waveshare" : "";
    const asTitles = [query, `${maker} ${unqualified}`].map((text) => title(text).join(" ")).filter(Boolean);

    const isSpelledSo = (/** @type {string} */ name) => name.toLowerCase() === query.toLowerCase();
    const isAlike = (/** @type {string} */ name) => identifier(name) === asIdentifier || asTitles.includes(title(name).join(" "));
    return (entry) => {
      if (entry.opcode !== undefined) return undefined;
      const [own, unsupported] = entry.isUnsupported ? [[], [entry.title]] : [[entry.title, ...(entry.names ?? [])], []];
      const { others = [], boards = [] } = entry;
      // The best come first.
      const found = [
        ...[own, others, boards, unsupported].map((names) => names.find(isSpelledSo)),
        ...[others, unsupported, own, boards].map((names) => names.find(isAlike)),
      ];
      const rank = found.findIndex(Boolean);
      return rank < 0 ? undefined : { score: WHOLE_NAME * (found.length - rank), names: [found[rank] ?? ""] };
    };
  }

  /** The words of a query, with `250 x 122` and `3 color` each as one. @type {(query: string) => string[]} */
  function phrases(query) {
    const text = query.split(/\s+|,(?=0x)/i).map(squeeze).filter(Boolean).join(" ");
    const inks = new RegExp(`(?<!\\S)(${SEARCH_RULES.inkCounts.join("|")}) colou?rs?(?!\\S)`, "g");
    return text.replace(/(?<!\S)(\d+) x (\d+)(?!\S)/g, "$1x$2").replace(inks, "$1color").split(" ").filter(Boolean);
  }

  /** The best fit of one word to a part of any name. @type {(entry: SearchEntry, word: string) => Fit | undefined} */
  function byFragment(entry, word) {
    /** @type {[string[], number][]} */
    const groups = [[[entry.title, ...(entry.names ?? []), ...(entry.boards ?? [])], 30], [entry.parts ?? [], 10], [entry.chips ?? [], 1]];
    const fits = groups.flatMap(([names, weight]) => names.map((name) => {
      const squeezed = squeeze(name);
      const closeness = squeezed === word ? 3 : squeezed.startsWith(word) ? 2 : Number(squeezed.includes(word));
      return { score: weight * closeness, names: [name] };
    }));
    return fits.filter(({ score }) => score > 0).sort((a, b) => b.score - a.score)[0];
  }

  /** @type {(entry: SearchEntry, word: string) => Fit | undefined} */
  function byBuyersWord(entry, word) {
    if (SEARCH_RULES.fillers.includes(word)) return { score: 0, names: [] };
    const inches = /^(\d\d?(?:\.\d{0,2})?)(?:in|inch|inches)?$/.exec(word);
    const spelled = inches && Number(inches[1]) > 0 ? String(Number(inches[1])) : word;
    const named = !inches && word.length >= SEARCH_RULES.shortestFragment ? byFragment(entry, word) : undefined;
    if (entry.isUnsupported) return named && { score: 0, names: [] };
    return named ?? (entry.keywords?.includes(spelled) ? { score: 10, names: [] } : undefined);
  }

  /** @type {(fits: (Fit | undefined)[]) => Fit | undefined} */
  function all(fits) {
    if (fits.length === 0 || !fits.every((fit) => fit !== undefined)) return undefined;
    return { score: fits.reduce((sum, fit) => sum + fit.score, 0), names: fits.flatMap((fit) => fit.names) };
  }

  /**
   * The first byte among the words is a command's opcode, and the others are its data.
   * @type {(entry: SearchEntry, words: string[]) => Fit | undefined}
   */
  function byWords(entry, words) {
    if (entry.keywords || entry.isUnsupported) return all(words.map((word) => byBuyersWord(entry, word)));
    // 22, 0x22, 22h, and R22H as UltraChip's datasheets have it.
    const bytes = words.map((word) => parseInt(/^(?:0x|r(?=[\da-f]{2}h?$))?([\da-f]{1,2})h?$/.exec(word)?.[1] ?? "", 16));
    const [opcode, ...data] = bytes.filter((byte) => !Number.isNaN(byte));
    if (opcode === undefined || opcode !== entry.opcode) return data.length > 0 ? undefined : all(words.map((word) => byFragment(entry, word)));
    const named = words.filter((word, index) => Number.isNaN(bytes[index]) && word !== "cmd").map((word) => byFragment(entry, word));
    const fitsLength = data.length > 0 && entry.lengths && entry.lengths[0] <= data.length && data.length <= entry.lengths[1];
    const fit = all([{ score: fitsLength ? 110 : 100, names: [] }, ...named]);
    return fit && { ...fit, data };
  }

  /**
   * A board whose name is a part of the query, or has it as a part.
   * @type {(entry: SearchEntry, words: string[]) => Fit | undefined}
   */
  function byPartOfBoard(entry, words) {
    const hasName = (/** @type {string[]} */ words) => words.some((word) => /^\p{L}.{3}/u.test(word));
    const isLike = (/** @type {string[]} */ own) => (hasName(own) && isWithin(own, words)) || (hasName(words) && isWithin(words, own));
    const name = (entry.isUnsupported ? [entry.title] : entry.others)?.find((name) => isLike(title(name)));
    return name === undefined ? undefined : { score: Number(!entry.isUnsupported), names: [name] };
  }

  /**
   * What fits, the best first. Among equals, what is on `page` wins.
   * @type {(query: string, page: string) => (Fit & { entry: SearchEntry })[]}
   */
  function find(query, page) {
    const [words, titleWords, wholeName] = [phrases(query), title(query), byWholeName(query.trim())];
    // Each of these is looser, and is tried only if those before it find nothing.
    /** @type {((entry: SearchEntry) => Fit | undefined)[]} */
    const ways = [
      (entry) => wholeName(entry) ?? byWords(entry, words),
      (entry) => (entry.keywords ? byWords(entry, titleWords) : undefined),
      (entry) => byPartOfBoard(entry, titleWords),
    ];
    for (const way of words.length > 0 ? ways : []) {
      const found = SEARCH_INDEX.flatMap((entry) => {
        const fit = way(entry);
        return fit ? [{ ...fit, entry, score: fit.score + (entry.url.split("#")[0] === page ? 0.5 : 0) }] : [];
      });
      if (found.length > 0) return found.sort((a, b) => b.score - a.score);
    }
    return [];
  }

  return { find };
})();
