//! What each token is, for colouring.

use pip_syntax::SyntaxKind::{self, *};
use pip_syntax::Token;
use rustc_hash::{FxHashMap, FxHashSet};

use crate::program::{StmtKind, SymbolId, SymbolKind};
use crate::{Analysis, TextRange, TextSize, builtins};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Highlight {
    /// Never more than one line.
    pub range: TextRange,
    pub kind: HighlightKind,
    pub is_declaration: bool,
    pub is_written: bool,
    pub is_builtin: bool,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum HighlightKind {
    Keyword,
    Type,
    Routine,
    Variable,
    Parameter,
    Property,
    Label,
    /// A rank or a suit that is no number, `%`, `True` or `False`.
    Constant,
    Number,
    String,
    Comment,
    Operator,
}

impl Analysis {
    /// Of the tokens in `range`, in order.
    pub fn highlights(&self, range: TextRange) -> Vec<Highlight> {
        let inside = self.occurrences().filter(|found| found.range.intersect(range).is_some());
        let names: FxHashMap<TextSize, SymbolId> =
            inside.map(|found| (found.range.start(), found.symbol)).collect();
        let written = self.ends_of_written_names();
        let sort_keys = self.program.stmts().filter_map(|(_, it)| match it.kind {
            StmtKind::Sort { key, .. } => Some(self.program[key].range),
            _ => None,
        });
        let sort_keys: FxHashSet<TextRange> = sort_keys.collect();
        let mut highlights = Vec::new();
        self.root().walk(range, &mut |token, parent| {
            let symbol = names.get(&token.range().start()).map(|&id| &self.program[id]);
            let builtin = || {
                let is_name = parent.kind() == NameRef && self.uses_extensions();
                is_name.then(|| of_builtin(token, &sort_keys)).flatten()
            };
            let known = symbol.map(|it| of_symbol(it.kind)).or_else(builtin);
            let Some(kind) = known.or_else(|| of_token(token, parent.kind())) else { return };
            let is_in_range =
                |line: &TextRange| line.intersect(range).is_some_and(|shared| !shared.is_empty());
            highlights.extend(lines_of(token).filter(is_in_range).map(|range| Highlight {
                range,
                kind,
                is_declaration: symbol.is_some_and(|symbol| symbol.range == range),
                is_written: symbol.is_some() && written.contains(&range.end()),
                is_builtin: symbol.is_none()
                    && (known.is_some()
                        || matches!(kind, HighlightKind::Variable | HighlightKind::Property)),
            }));
        });
        highlights
    }
}

fn of_symbol(kind: SymbolKind) -> HighlightKind {
    match kind {
        SymbolKind::Parameter => HighlightKind::Parameter,
        SymbolKind::Property { .. } => HighlightKind::Property,
        SymbolKind::Label => HighlightKind::Label,
        SymbolKind::Rank(_) | SymbolKind::Suit(_) => HighlightKind::Constant,
        _ if kind.is_routine() => HighlightKind::Routine,
        _ => HighlightKind::Variable,
    }
}

/// For a name that is none of the game's own.
fn of_builtin(name: Token, sort_keys: &FxHashSet<TextRange>) -> Option<HighlightKind> {
    Some(match builtins::value(name.text()) {
        _ if sort_keys.contains(&name.range()) => HighlightKind::Property,
        Some(value) if value.ty.is_list() => HighlightKind::Variable,
        Some(_) => HighlightKind::Constant,
        None => builtins::function(name.text()).map(|_| HighlightKind::Routine)?,
    })
}

fn of_token(token: Token, parent: SyntaxKind) -> Option<HighlightKind> {
    Some(match (token.kind(), parent) {
        (Comment, _) => HighlightKind::Comment,
        (Quote | Characters, _) => HighlightKind::String,
        (Digits, _) => HighlightKind::Number,
        (Ident, PropertyLink) => HighlightKind::Property,
        (Ident | Whitespace | Stray, _) => return None,
        (_, Literal) => HighlightKind::Constant,
        (_, NameRef) => HighlightKind::Variable,
        (_, TypeName) => HighlightKind::Type,
        (kind, _) if kind.spelling().starts_with(char::is_alphabetic) => HighlightKind::Keyword,
        (_, Chain | Prefix | PropertyLink | Interpolation) => HighlightKind::Operator,
        (kind, Assign) if kind != Dot => HighlightKind::Operator,
        _ => return None,
    })
}

/// Few editors can colour a token that spans lines.
fn lines_of(token: Token) -> impl Iterator<Item = TextRange> {
    let mut start = token.range().start();
    token.text().split(['\r', '\n']).map(move |line| {
        let range = TextRange::at(start, TextSize::of(line));
        start = range.end() + TextSize::of('\n');
        range
    })
}

#[cfg(test)]
mod tests {
    use expect_test::expect;

    use crate::fixture::{marked, selected};

    fn highlighted(fixture: &str) -> String {
        let (analysis, range) = selected(fixture);
        let note = |it: &super::Highlight| {
            let flags = [(it.is_declaration, "*"), (it.is_written, "="), (it.is_builtin, "!")];
            format!("{:?}", it.kind)
                + &flags.iter().filter(|flag| flag.0).map(|flag| flag.1).collect::<String>()
        };
        marked(&analysis, analysis.highlights(range).iter().map(|it| (it.range, note(it))))
    }

    #[test]
    fn names_are_coloured_by_what_they_are() {
        expect![[r#"
            <Type:Number> <Variable*:roll>. <Comment:# c>
            <Keyword:Rule> <Routine*:r>(<Parameter*:p>, <Parameter*:c>, <Parameter*:a>) = <Parameter:c> <Keyword:in> <Number:2><Operator:~><Constant:%>.
            <Keyword:Action> <Routine*:a> {
              <Variable=:roll> <Operator:+=> <Number:1>.
              <Keyword:message> <String:"><String:x>
            <String:y><Operator:{><Variable!:players><Operator:->><Property!:size><Operator:}><String:">.
              <Keyword:skip> <Keyword:to> <Label:z>.
              <Keyword:label> <Label*:z>.
            }"#]].assert_eq(&highlighted(
            "$0Number roll. # c\nRule r(p, c, a) = c in 2~%.\nAction a {\n  roll += 1.\n  message \"x\ny{players->size}\".\n  skip to z.\n  label z.\n}$1",
        ));
    }

    #[test]
    fn placed_words_are_keywords_only_in_their_place() {
        expect![[r#"
            Using extensions.
            <Keyword:Suits> <Constant*:Sun>.
            <Keyword:Cards> <Number:2><Operator:~><Constant:Sun><Operator:,> <Constant!:None> <Keyword:times> <Number:2>.
            <Type:Number> <Variable*:times> = <Routine!:max>(<Number:1>, <Variable!:suits><Operator:->><Property!:size>).
            <Keyword:Action> <Routine*:show> {
              <Keyword:show> <Variable!:standard> <Keyword:to> <Variable!:nobody>.
              <Routine:show>().
              <Keyword:order> <Variable!:players> <Keyword:by> <Property!:score>.
            }"#]].assert_eq(&highlighted(
            "Using extensions.\n$0Suits Sun.\nCards 2~Sun, None times 2.\nNumber times = max(1, suits->size).\nAction show {\n  show standard to nobody.\n  show().\n  order players by score.\n}$1",
        ));
    }

    #[test]
    fn broken_code_and_a_part_of_a_file_are_coloured_too() {
        expect!["Deck d. Action a { <Keyword:If> nope <Keyword:deal> <Variable:d> to"]
            .assert_eq(&highlighted("Deck d. Action a { $0If nope deal d$1 to"));
    }
}
