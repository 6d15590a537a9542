// The tokens that keep a half-typed line from spoiling the lines after it.

#include "tree_sitter/parser.h"

// In the order of `externals` in grammar.js.
enum Token { ITEM_START, LINE_END, FILE_END, UNCLOSED_STRING, RECOVERING };

static bool is_line_break(int32_t c) { return c == '\n' || c == '\r'; }

static bool is_space(int32_t c) { return c == ' ' || c == '\t' || c == 0xa0 || c == 0x202f; }

static bool at_line_end(TSLexer *lexer) {
  return lexer->eof(lexer) || is_line_break(lexer->lookahead);
}

static void advance(TSLexer *lexer) { lexer->advance(lexer, false); }

static bool found(TSLexer *lexer, enum Token token) {
  lexer->result_symbol = token;
  return true;
}

// Stops after the closing quote, or else at the line's end.
static bool string_closes_on_line(TSLexer *lexer) {
  bool escaped = false;
  while (!at_line_end(lexer)) {
    int32_t c = lexer->lookahead;
    advance(lexer);
    if (c == '"' && !escaped) return true;
    escaped = c == '\\' && !escaped;
  }
  return false;
}

// Reads on from a line's end at which a string is open.
static bool file_ends_in_string(TSLexer *lexer) {
  bool inside = true;
  while (!lexer->eof(lexer)) {
    int32_t c = lexer->lookahead;
    if (is_line_break(c)) {
      advance(lexer);
    } else if (inside) {
      inside = !string_closes_on_line(lexer);
    } else if (c == '#') {
      while (!at_line_end(lexer)) advance(lexer);
    } else {
      inside = c == '"';
      advance(lexer);
      // An escaped quote opens no string, even where a lost quote has left it outside one.
      if (c == '\\' && lexer->lookahead == '"') advance(lexer);
    }
  }
  return inside;
}

// Strings may span lines, so a lost quote shows only when the file ends inside a string.
static bool scan_unclosed_string(TSLexer *lexer) {
  advance(lexer);
  if (string_closes_on_line(lexer)) return false;
  lexer->mark_end(lexer);
  return file_ends_in_string(lexer) && found(lexer, UNCLOSED_STRING);
}

bool tree_sitter_pip_external_scanner_scan(void *state, TSLexer *lexer, const bool *valid) {
  (void)state;
  // No rule has this token, so it is valid only when every token is.
  if (valid[RECOVERING]) return false;

  while (is_space(lexer->lookahead)) lexer->advance(lexer, true);
  int32_t c = lexer->lookahead;
  if (valid[LINE_END] && (at_line_end(lexer) || c == '#' || c == '{' || c == '}')) {
    return found(lexer, LINE_END);
  }

  while (is_space(lexer->lookahead) || is_line_break(lexer->lookahead)) lexer->advance(lexer, true);
  c = lexer->lookahead;
  if (lexer->eof(lexer)) return valid[FILE_END] && found(lexer, FILE_END);
  if (valid[ITEM_START]) return c != '#' && c != '}' && found(lexer, ITEM_START);
  return valid[UNCLOSED_STRING] && c == '"' && scan_unclosed_string(lexer);
}

// The scanner has no state.

void *tree_sitter_pip_external_scanner_create(void) { return NULL; }

void tree_sitter_pip_external_scanner_destroy(void *state) { (void)state; }

unsigned tree_sitter_pip_external_scanner_serialize(void *state, char *buffer) {
  (void)state, (void)buffer;
  return 0;
}

void tree_sitter_pip_external_scanner_deserialize(void *state, const char *buffer, unsigned length) {
  (void)state, (void)buffer, (void)length;
}
