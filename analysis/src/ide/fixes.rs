//! Quick fixes. A change of a word or two comes with its diagnostic; those that add, move or remove
//! whole declarations are worked out here, and only when they are asked for.

mod declarations;
mod own_deck;
mod semicolons;

use pip_syntax::SyntaxKind;

use crate::program::SymbolKind;
use crate::{Analysis, Code, Diagnostic, Edit, Fix, TextRange, TextSize};

impl Analysis {
    /// The likeliest first.
    pub fn fixes(&self, diagnostic: &Diagnostic) -> Vec<Fix> {
        let range = diagnostic.range;
        let mut fixes: Vec<Fix> = diagnostic.fix.iter().cloned().collect();
        match diagnostic.code {
            Code::MissingHeading => fixes.extend(self.supply_heading()),
            Code::MissingMain => fixes.extend(self.supply_main(diagnostic)),
            Code::NeedsExtensions => fixes.extend(self.turn_on_extensions()),
            Code::UnknownName => {
                fixes.extend(self.create_routine(range).or_else(|| self.create_let(range)))
            }
            Code::UsedBeforeDeclaration => fixes.extend(self.move_declaration_up(range)),
            Code::MisplacedDeclaration => fixes.extend(self.move_out_of_action(range)),
            Code::UnusedName | Code::UnusedLabel => fixes.extend(self.remove_declaration(range)),
            Code::BuriedCard if fixes.is_empty() => fixes.extend(self.rotate_afterwards(range)),
            Code::SameCardsAgain => fixes.extend(self.deal_from_own_deck(range)),
            Code::SyntaxError | Code::TypeMismatch | Code::InvalidRank => {
                fixes.extend(self.semicolons_for_commas(range))
            }
            _ => {}
        }
        if diagnostic.code != Code::NeedsExtensions
            && diagnostic.help.contains("`Using extensions.`")
        {
            fixes.extend(self.turn_on_extensions().filter(|fix| self.is_mended_by(range, fix)));
        }
        let mut fixes: Vec<Fix> =
            fixes.into_iter().filter_map(|fix| self.keeping_comments(fix)).collect();
        if !diagnostic.is_error() {
            let title = format!("Allow `{}` here", diagnostic.code.name());
            let edit = self.allowing(diagnostic.code, range.start());
            fixes.extend(edit.map(|edit| Fix::new(title, vec![edit])));
        }
        fixes
    }

    /// Edits that apply every certain fix, and how many fixes that is.
    pub fn fix_all(&self) -> (Vec<Edit>, usize) {
        // A statement reports one mistake at a time, so a fix can uncover another.
        const MOST_ROUNDS: usize = 50;
        let (mut latest, mut count) = (None, 0);
        for _ in 0..MOST_ROUNDS {
            let current: &Self = latest.as_ref().unwrap_or(self);
            let certain = current
                .diagnostics
                .iter()
                .filter_map(|it| it.fix.as_ref())
                .filter(|fix| fix.certain);
            let edits: Vec<Edit> = certain.flat_map(|fix| fix.edits.clone()).collect();
            if edits.is_empty() {
                break;
            }
            count += edits.len();
            latest = Some(current.edited(&edits));
        }
        (latest.map(|fixed| self.edits_by_line(&fixed)).unwrap_or_default(), count)
    }

    fn edits_by_line(&self, fixed: &Self) -> Vec<Edit> {
        let lines = (0..).map_while(|line| self.lines.line(line).zip(fixed.lines.line(line)));
        lines
            .filter_map(|(old, new)| {
                Edit::between(old.start(), &self.text()[old], &fixed.text()[new])
            })
            .collect()
    }

    fn top_level(&self, kind: SyntaxKind) -> Option<TextRange> {
        self.root().children().find(|item| item.kind() == kind).map(|item| item.range())
    }

    fn supply_heading(&self) -> Option<Fix> {
        const HEADING: &str = "Game \"My Game\" requires 2 players.";
        let Some(first) = self.root().children().next() else {
            let gap = if self.text().trim().is_empty() || self.text().ends_with(['\r', '\n']) {
                ""
            } else {
                "\n"
            };
            let line = self.with_line_ends(&format!("{gap}{HEADING}\n"));
            return Some(Fix::new(
                "Add a heading",
                vec![Edit::insert(TextSize::of(self.text()), line)],
            ));
        };
        let Some(heading) = self.top_level(SyntaxKind::Heading) else {
            let gap = if first.kind() == SyntaxKind::Using { "\n" } else { "\n\n" };
            let edit = Edit::insert(
                self.with_comments(first.range()).start(),
                self.with_line_ends(&format!("{HEADING}{gap}")),
            );
            return Some(Fix::new("Add a heading", vec![edit]));
        };
        let next = self.root().children().find(|item| item.range().start() >= heading.end());
        let moved = next
            .filter(|next| next.kind() == SyntaxKind::Using)
            .map_or(heading, |using| heading.cover(using.range()));
        let edits = vec![
            self.declaration_above(first.range().start(), &self.text()[moved])?,
            self.removal(moved),
        ];
        Some(Fix::new("Move the heading to the top", edits))
    }

    fn supply_main(&self, diagnostic: &Diagnostic) -> Option<Fix> {
        let suspect = diagnostic
            .related
            .as_ref()
            .and_then(|related| self.occurrence_at(related.range.start()));
        if let Some(suspect) = suspect {
            let is_action = self.program[suspect.symbol].kind == SymbolKind::Action;
            return is_action
                .then(|| Fix::new("Rename it `main`", self.renaming(suspect.symbol, "main")));
        }
        let gap = if self.text().ends_with(['\r', '\n']) { "\n" } else { "\n\n" };
        let main = self.with_line_ends(&format!("{gap}Action main {{\n}}\n"));
        Some(Fix::new("Add `Action main`", vec![Edit::insert(TextSize::of(self.text()), main)]))
    }

    /// For a `fix` that only adds text above the error at `range`.
    fn is_mended_by(&self, range: TextRange, fix: &Fix) -> bool {
        let edited = self.edited(&fix.edits);
        let moved = range + TextSize::of(edited.text()) - TextSize::of(self.text());
        !edited.diagnostics.iter().any(|it| it.is_error() && it.range == moved)
            && edited.error_count() < self.error_count()
    }

    fn turn_on_extensions(&self) -> Option<Fix> {
        let heading =
            self.top_level(SyntaxKind::Heading).filter(|_| !self.parse.uses_extensions())?;
        Some(Fix::new(
            "Add `Using extensions.`",
            vec![self.insertion_after(heading, "Using extensions.")],
        ))
    }

    fn rotate_afterwards(&self, pile: TextRange) -> Option<Fix> {
        let statement = self.statement_around(pile)?.range;
        let edit = self.insertion_after(statement, &format!("rotate {}.", &self.text()[pile]));
        Some(Fix::new("Bring the card to the top with `rotate`", vec![edit]))
    }
}

#[cfg(test)]
mod tests;
