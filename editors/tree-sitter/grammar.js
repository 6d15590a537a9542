/**
 * @file Pip, with and without its extensions
 * @license MIT
 */

const words = (text) => text.trim().split(/\s+/);

const TYPES = words(`Number Boolean String Rank Suit Card Player Team Deck
  CardList RankList SuitList PlayerList TeamList`);
const EXTENSION_TYPES = words("NumberList StringList AreaList");
const AREA_OPTIONS = words("faceup facedown spreadout squaredup");
const BUILTIN_LISTS = words("players teams standard");
const BOOLEANS = words("True False");
const RANKS = words("J Q K A");
const SUITS = words("C H S D");

const KEYWORDS = words(`Game Area Action Rule Ordering all and ask at auto be by canplay choice deal
  defined else elseif for forever from if in is label labeled leaving let message not of or order
  play requires restock rotate shuffle skip starting to winner`);

// One grammar reads both dialects, so each of these is a name wherever that reading fits.
const EXTENSION_WORDS = words(`Function Using Suits Ranks Cards Lowest returns return has called
  while repeat until break continue roll mod where show hide reverse taking like`);

const ASSIGNMENTS = words("= += -= *= /=");
const COMPARISONS = words("== != < <= > >=");

const LEVEL = Object.fromEntries(
  words("or and not comparison cards items range sum product negation link").map((name, index) => [name, index + 1]),
);

const separated = (rule, separator) => seq(rule, repeat(seq(separator, rule)));
const touching = (mark) => token.immediate(mark);
// After a word that may be a name, as in `return(1)`, the lexer gives the touching kind.
const opening = (mark) => choice(mark, touching(mark));
const name = ($) => field("name", $._name);
const body = ($) => field("body", $.block);
const condition = ($) => field("condition", $._expression);
const value = ($) => field("value", $._expression);
const quoted = ($, ...parts) => seq('"', repeat(choice($._characters, $.escape_sequence, ...parts)), '"');

const binary = (operand, level, operator) =>
  prec.left(level, seq(field("left", operand), field("operator", operator), field("right", operand)));

const operations = (operand) => [
  binary(operand, LEVEL.or, "or"),
  binary(operand, LEVEL.and, "and"),
  binary(operand, LEVEL.comparison, choice(...COMPARISONS, "in")),
  binary(operand, LEVEL.cards, "~"),
  binary(operand, LEVEL.range, ".."),
  binary(operand, LEVEL.sum, choice("+", "-")),
  binary(operand, LEVEL.product, choice("*", "/", "mod")),
];

const prefixed = (operand) =>
  choice(
    prec(LEVEL.not, seq(field("operator", "not"), field("operand", operand))),
    prec(LEVEL.negation, seq(field("operator", "-"), field("operand", operand))),
  );

module.exports = grammar({
  name: "pip",

  word: ($) => $.identifier,

  extras: ($) => [/[ \t\r\n\u00a0\u202f]/, $.comment],

  externals: ($) => [$._item_start, $._line_end, $._file_end, $.unclosed_string, $._recovering],

  reserved: {
    global: () => [...KEYWORDS, ...TYPES, ...AREA_OPTIONS, ...BUILTIN_LISTS, ...BOOLEANS, ...RANKS, ...SUITS],
    property: () => [],
  },

  supertypes: ($) => [$._declaration, $._statement, $._reference],

  conflicts: ($) => [
    [$._item, $._unfinished_start],
    [$.if_statement],
    [$._operand, $.message_statement],
    [$._name, $.return_statement],
    [$._name, $.while_statement],
    [$._name, $.repeat_statement],
    [$._name, $.roll_statement],
    [$._name, $.show_statement],
    [$._name, $.hide_statement],
    [$._name, $.reverse_statement],
    [$._name, $.cards_declaration],
    [$.type, $.area_declaration],
    [$._reference, $.filter],
  ],

  rules: {
    source_file: ($) => repeat(choice($._item, alias($._stray_brace, $.unfinished))),

    // Any item may stand anywhere, so that a lost brace changes nothing but the nesting.
    _item: ($) => choice(seq($._item_start, choice($._declaration, $._statement, $.option)), $.unfinished),

    block: ($) => seq("{", repeat($._item), choice("}", alias($._file_end, $.unfinished))),

    // Every item is also read as loose tokens, a reading that is kept only if no other fits.
    unfinished: ($) =>
      prec.dynamic(-10, seq($._unfinished_start, choice(".", seq(repeat1($._loose_item), choice(".", $._line_end))))),
    _unfinished_start: ($) => $._item_start,
    _stray_brace: () => "}",
    _loose_item: ($) => choice($._loose_token, alias($._loose_string, $.string), $.unclosed_string),
    _loose_token: ($) =>
      choice(
        $.identifier,
        alias($._loose_call, $.call),
        alias($._loose_property, $.property_access),
        $._literal,
        $.builtin_list,
        $.area_option,
        alias(choice(...TYPES, ...EXTENSION_TYPES), $.type),
        ...KEYWORDS,
        ...EXTENSION_WORDS,
        ...ASSIGNMENTS,
        ...COMPARISONS,
        opening("("),
        opening("["),
        ...words("~ .. + - * / , ; ) ] !"),
      ),
    _loose_call: ($) => prec(LEVEL.link, seq(field("function", $.identifier), touching("("))),
    _loose_property: ($) => prec.right(seq("->", optional(field("property", $.identifier)))),
    _loose_string: ($) =>
      seq(
        '"',
        repeat(choice($._characters, $.escape_sequence, alias($._loose_interpolation, $.interpolation))),
        optional(seq("{", repeat($._loose_token))),
        '"',
      ),
    _loose_interpolation: ($) => seq("{", repeat($._loose_token), "}"),

    _declaration: ($) =>
      choice(
        $.heading,
        $.using_declaration,
        $.area_declaration,
        $.action_declaration,
        $.function_declaration,
        $.rule_declaration,
        $.ordering_declaration,
        $.variable_declaration,
        $.property_declaration,
        $.suits_declaration,
        $.ranks_declaration,
        $.cards_declaration,
        $.lowest_wins_declaration,
      ),

    heading: ($) =>
      seq(
        "Game",
        field("title", $._caption),
        "requires",
        $.count,
        choice("players", "player", seq("teams", "of", $.count)),
        ".",
      ),
    count: ($) => choice(seq($.number, "to", $.number), separated($.number, "or")),

    using_declaration: () => seq("Using", "extensions", "."),
    lowest_wins_declaration: () => seq("Lowest", "score", "wins", "."),

    area_declaration: ($) => prec.dynamic(1, seq("Area", name($), optional($.group), $._label, ".")),
    group: ($) => seq("[", choice(seq("up", "to", $.number), seq($.number, optional(seq("by", $.number)))), "]"),
    _label: ($) =>
      seq(
        "labeled",
        field("label", $._caption),
        optional(seq("is", separated($.area_option, optional(choice(",", "and"))))),
      ),
    area_option: () => choice(...AREA_OPTIONS),

    action_declaration: ($) => seq("Action", name($), optional(field("parameters", $.parameters)), body($)),
    function_declaration: ($) =>
      seq("Function", name($), field("parameters", $.parameters), "returns", field("type", $.type), body($)),
    rule_declaration: ($) => seq("Rule", $._formula),
    ordering_declaration: ($) => seq("Ordering", $._formula),
    _formula: ($) => seq(name($), field("parameters", $.parameters), "=", value($), "."),
    parameters: ($) => seq("(", optional(separated($.parameter, ",")), ")"),
    parameter: ($) => seq(optional(field("type", $.type)), name($)),

    variable_declaration: ($) =>
      seq(field("type", $.type), name($), optional($._label), optional(seq("=", value($))), "."),
    property_declaration: ($) =>
      seq(
        field("owner", $.type),
        "has",
        field("type", $.type),
        "called",
        name($),
        optional($.group),
        optional($._label),
        optional(seq("=", value($))),
        ".",
      ),
    type: () => choice(...TYPES, ...EXTENSION_TYPES, "Area"),

    suits_declaration: ($) => seq("Suits", separated($.suit_item, ","), "."),
    suit_item: ($) => seq(choice($.suit, name($)), repeat(seq(choice("colored", "marked"), $._caption))),
    ranks_declaration: ($) => seq("Ranks", separated($.rank_item, ","), "."),
    rank_item: ($) => choice($.rank, name($), seq($.number, optional(seq("to", $.number)))),
    cards_declaration: ($) =>
      seq("Cards", value($), repeat(choice(seq("times", $.number), seq("saying", $._caption))), "."),

    _statement: ($) =>
      choice(
        $.block,
        $.assignment_statement,
        $.call_statement,
        $.ask_statement,
        $.choose_statement,
        $.roll_statement,
        $.restock_statement,
        $.deal_statement,
        $.play_statement,
        $.order_statement,
        $.rotate_statement,
        $.shuffle_statement,
        $.reverse_statement,
        $.show_statement,
        $.hide_statement,
        $.let_statement,
        $.message_statement,
        $.winner_statement,
        $.if_statement,
        $.for_statement,
        $.forever_statement,
        $.while_statement,
        $.repeat_statement,
        $.label_statement,
        $.skip_statement,
        $.return_statement,
        $.break_statement,
        $.continue_statement,
      ),

    assignment_statement: ($) =>
      seq(field("target", $._reference), field("operator", choice(...ASSIGNMENTS)), value($), "."),
    call_statement: ($) => seq(choice($.call, alias($._spaced_call, $.call)), "."),
    _spaced_call: ($) => seq(field("function", $._name), alias($._no_arguments, $.arguments)),
    _no_arguments: () => seq("(", ")"),

    ask_statement: ($) => seq("ask", field("player", $._reference), body($)),
    option: ($) => seq(field("text", $.string), optional(seq("if", condition($))), body($)),
    choose_statement: ($) =>
      seq(
        "ask",
        field("player", $._reference),
        field("prompt", $._expression),
        "for",
        field("target", $._reference),
        choice($._number_range, seq("like", $._expression), seq("in", $._expression, optional($.taking_clause))),
        choice(".", $.else_clause),
      ),
    taking_clause: ($) => seq("taking", $._expression, optional(seq("to", $._expression)), optional($.where_clause)),
    where_clause: ($) => seq("where", condition($)),
    _number_range: ($) => seq("from", $._expression, "to", $._expression),

    roll_statement: ($) => seq("roll", field("target", $._reference), $._number_range, "."),
    restock_statement: ($) =>
      seq("auto", "restock", $._reference, "from", $._reference, optional(seq("leaving", $._expression)), "."),
    deal_statement: ($) =>
      seq("deal", choice("all", $._expression), optional(seq("of", $._reference, "choice")), $._route, "."),
    play_statement: ($) => seq("play", field("rule", $._name), $._route, "."),
    _route: ($) =>
      seq("from", field("source", $._reference), "to", optional(seq("top", "of")), field("destination", $._reference)),
    order_statement: ($) => seq("order", $._reference, "by", field("ordering", $._name), "."),
    rotate_statement: ($) => seq("rotate", $._reference, "."),
    shuffle_statement: ($) => seq("shuffle", $._reference, "."),
    reverse_statement: ($) => seq("reverse", $._reference, "."),
    show_statement: ($) => seq("show", $._expression, "to", $._expression, "."),
    hide_statement: ($) => seq("hide", $._expression, "from", $._expression, "."),
    let_statement: ($) => seq("let", name($), "be", value($), "."),
    message_statement: ($) =>
      seq("message", choice(value($), prec.dynamic(-1, seq(field("recipient", $._reference), value($)))), "."),
    winner_statement: ($) => seq("winner", value($), "."),

    // A later part opens like an item, so that it too can be unfinished.
    if_statement: ($) =>
      seq(
        "if",
        condition($),
        body($),
        repeat(seq($._item_start, $.elseif_clause)),
        optional(seq($._item_start, $.else_clause)),
      ),
    elseif_clause: ($) => seq("elseif", condition($), body($)),
    else_clause: ($) => seq("else", body($)),
    for_statement: ($) => seq($._iteration, body($)),
    _iteration: ($) =>
      seq(
        "for",
        name($),
        choice($._number_range, seq("in", $._expression, optional(seq("starting", "at", $._expression)))),
      ),
    forever_statement: ($) => seq("forever", body($)),
    while_statement: ($) => seq("while", condition($), body($)),
    repeat_statement: ($) =>
      seq(
        "repeat",
        choice(seq(field("count", $._expression), body($)), seq(body($), $._item_start, "until", condition($), ".")),
      ),
    label_statement: ($) => seq("label", name($), "."),
    skip_statement: ($) => seq("skip", "to", field("label", $._name), "."),
    // `return(1).` is no call, but `reverse(list).` is one.
    return_statement: ($) => prec.dynamic(2, seq("return", optional(value($)), ".")),
    break_statement: () => seq("break", "."),
    continue_statement: () => seq("continue", "."),

    _expression: ($) => choice($._operand, $.binary_expression, $.unary_expression),
    binary_expression: ($) => choice(...operations($._expression), binary($._expression, LEVEL.items, ",")),
    unary_expression: ($) => prefixed($._expression),

    // Directly in a call, a comma separates arguments.
    _argument: ($) =>
      choice($._operand, alias($._binary_argument, $.binary_expression), alias($._unary_argument, $.unary_expression)),
    _binary_argument: ($) => choice(...operations($._argument)),
    _unary_argument: ($) => prefixed($._argument),

    _operand: ($) =>
      choice($._reference, $._bracketed, $._literal, $.string, $.canplay_expression, $.defined_expression),
    _bracketed: ($) => choice($.parenthesized_expression, $.list, $.filter, $.comprehension),
    _reference: ($) => choice($._name, $.builtin_list, $.call, $.property_access, $.index_access),

    property_access: ($) =>
      prec(
        LEVEL.link,
        seq(
          field("object", choice($._reference, $._bracketed)),
          "->",
          field("property", reserved("property", $.identifier)),
        ),
      ),
    index_access: ($) =>
      prec(
        LEVEL.link,
        seq(field("object", choice($._reference, $._bracketed)), touching("["), field("index", $._expression), "]"),
      ),
    call: ($) => prec.dynamic(1, prec(LEVEL.link, seq(field("function", $._name), $.arguments))),
    arguments: ($) => seq(touching("("), optional(separated($._argument, ",")), ")"),

    parenthesized_expression: ($) => seq(opening("("), $._expression, ")"),
    list: ($) => seq(opening("["), optional(separated($._expression, ";")), "]"),
    filter: ($) => seq(opening("["), name($), "in", $._expression, $.where_clause, "]"),
    comprehension: ($) => seq(opening("["), value($), $._iteration, optional($.where_clause), "]"),
    canplay_expression: ($) =>
      seq(
        "canplay",
        field("rule", $._name),
        "from",
        field("source", $._reference),
        "to",
        field("destination", $._reference),
      ),
    defined_expression: ($) => seq("defined", $._reference),

    _literal: ($) => choice($.number, $.boolean, $.rank, $.suit, $.wildcard),
    number: () => /[0-9]+/,
    boolean: () => choice(...BOOLEANS),
    rank: () => choice(...RANKS),
    suit: () => choice(...SUITS),
    wildcard: () => "%",
    builtin_list: () => choice(...BUILTIN_LISTS),

    string: ($) => choice(quoted($, $.interpolation), $.unclosed_string),
    interpolation: ($) => seq("{", $._expression, "}"),
    // In a title or a label, braces are plain text.
    _caption: ($) => alias($._plain_string, $.string),
    _plain_string: ($) => choice(quoted($, $._plain_brace), $.unclosed_string),
    _plain_brace: () => token.immediate(/\{/),
    _characters: () => token.immediate(prec(1, /[^"\\{]+/)),
    escape_sequence: () => token.immediate(/\\(.|\r|\n)/),

    _name: ($) => choice($.identifier, alias(choice(...EXTENSION_WORDS, ...EXTENSION_TYPES, "top"), $.identifier)),
    identifier: () => /[A-Za-z][A-Za-z0-9_]*/,
    comment: () => /#[^\r\n]*/,
  },
});
