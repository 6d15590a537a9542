//! The heading's title and counts.

use pip_syntax::ast::{self, AstNode};

use super::Checker;
use crate::heading::MAX_PLAYERS;
use crate::{Code, Heading, Table};

impl Checker<'_> {
    pub(super) fn heading(&mut self, heading: ast::Heading) -> Heading {
        let title = heading.title().map(ast::Text::plain).unwrap_or_default();
        if let Some(word) = heading.syntax().tokens().find(|word| word.text() == "player") {
            self.beyond_manual(word.range(), "`player` in a heading", "write `1 players`");
        }
        let (tables, requires) = self.tables(heading).unwrap_or_default();
        Heading { title, tables, requires }
    }

    fn tables(&mut self, heading: ast::Heading) -> Option<(Vec<Table>, String)> {
        let first = heading.count().filter(|_| !self.parse.is_broken(heading.range()))?;
        let counts = self.count(first)?;
        let Some(second) = heading.team_size() else {
            let tables = counts.iter().map(|&players| Table { players, teams: 0 }).collect();
            return Some((tables, format!("{} player{}", written(first), plural(&counts))));
        };
        let sizes = self.count(second)?;
        let of_size = |&teams| sizes.iter().map(move |size| Table { players: teams * size, teams });
        let mut tables: Vec<Table> = counts.iter().flat_map(of_size).collect();
        tables.sort_unstable();
        let largest = tables.last()?.players;
        if largest > MAX_PLAYERS {
            let message =
                format!("this seats up to {largest} players, and {MAX_PLAYERS} is the most");
            let range = first.range().cover(second.range());
            self.error(Code::InvalidPlayerCount, range, message, "allow fewer or smaller teams");
            return None;
        }
        Some((tables, format!("{} team{} of {}", written(first), plural(&counts), written(second))))
    }

    /// The numbers that `count` allows, rising.
    fn count(&mut self, count: ast::Count) -> Option<Vec<usize>> {
        let mut numbers = Vec::new();
        for token in count.numbers() {
            let (message, help) = match token.text().parse() {
                Ok(0) => ("a game cannot be played by nobody".to_owned(), "write 1 or more"),
                Ok(number @ ..=MAX_PLAYERS) => {
                    numbers.push(number);
                    continue;
                }
                _ => (
                    format!("a table seats at most {MAX_PLAYERS} players"),
                    "write a smaller number",
                ),
            };
            self.error(Code::InvalidPlayerCount, token.range(), message, help);
            return None;
        }
        if let (true, &[low, high]) = (count.is_range(), &numbers[..]) {
            if low > high {
                let message = format!("`{low} to {high}` runs backward");
                let help = format!("put the smaller number first: `{high} to {low}`");
                self.error(Code::InvalidPlayerCount, count.range(), message, help);
                return None;
            }
            numbers = (low..=high).collect();
        }
        numbers.sort_unstable();
        numbers.dedup();
        Some(numbers)
    }
}

fn written(count: ast::Count) -> String {
    count.syntax().tokens().map(|token| token.text()).collect::<Vec<_>>().join(" ")
}

fn plural(counts: &[usize]) -> &'static str {
    if counts == [1] { "" } else { "s" }
}
