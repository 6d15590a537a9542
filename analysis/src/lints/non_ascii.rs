//! `beyond-manual` for each line with text outside ASCII.

use rustc_hash::FxHashSet;

use super::linter::Linter;
use crate::{Code, Diagnostic, TextRange, TextSize};

pub(super) fn check(linter: &mut Linter) {
    let parse_errors = linter.parse.diagnostics().as_slice().iter();
    let invalid: FxHashSet<TextSize> = parse_errors.map(|error| error.range.start()).collect();
    let mut line_reported = false;
    for (at, character) in linter.text.char_indices() {
        line_reported &= !matches!(character, '\r' | '\n');
        let is_byte_order_mark = (at, character) == (0, '\u{feff}');
        if character.is_ascii() || is_byte_order_mark || std::mem::replace(&mut line_reported, true)
        {
            continue;
        }
        let range = TextRange::at(TextSize::from(at as u32), TextSize::of(character));
        if !invalid.contains(&range.start()) {
            // `escape_debug` leaves alone exactly the characters that can be seen.
            let shown = match character.escape_debug().len() {
                1 => format!("`{character}`"),
                _ => format!("an invisible one (U+{:04X})", u32::from(character)),
            };
            let message = format!(
                "the Pip manual allows only the characters of an English keyboard, and this line has {shown}"
            );
            let help = "use plain letters, or check without `--strict`";
            linter.report(Diagnostic::new(Code::BeyondManual, range, message, help));
        }
    }
}
