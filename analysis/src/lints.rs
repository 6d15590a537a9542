//! Checks that read the finished program. Each has a file named after its code.

mod allow;
mod buried_card;
mod card_in_two_piles;
mod division_by_zero;
mod endless_loop;
mod endless_recursion;
mod linter;
mod missing_return;
mod never_assigned;
mod no_teams;
mod non_ascii;
mod same_cards_again;
mod temporary_list;
mod unreachable_code;
mod unused;

use pip_syntax::{Diagnostics, Parse};

use crate::flow::Flow;
use crate::program::Program;
use crate::{Code, Options, TextRange};
pub(crate) use allow::Allowed;
use linter::Linter;
pub(crate) use same_cards_again::deals_from_standard;

/// Returns the warnings that comments have silenced.
pub(crate) fn run(
    text: &str,
    parse: &Parse,
    program: &Program,
    options: &Options,
    diagnostics: &mut Diagnostics,
) -> Vec<(TextRange, Code)> {
    let linter = &mut Linter {
        text,
        parse,
        program,
        flow: &Flow::new(program),
        options,
        allowed: Allowed::new(text, parse),
        silenced: Vec::new(),
        diagnostics,
    };
    // Errors come first, so that warnings cannot crowd them out of a full report.
    missing_return::check(linter);
    if options.strict {
        non_ascii::check(linter);
    }
    unused::check(linter);
    unreachable_code::check(linter);
    endless_loop::check(linter);
    endless_recursion::check(linter);
    never_assigned::check(linter);
    temporary_list::check(linter);
    same_cards_again::check(linter);
    buried_card::check(linter);
    card_in_two_piles::check(linter);
    division_by_zero::check(linter);
    no_teams::check(linter);
    std::mem::take(&mut linter.silenced)
}
