//! What a diagnostic's code means, from the page that `pip-lsp explain` reads.

const PAGE: &str = include_str!("../../../docs/diagnostics.md");

/// As Markdown. Where a fault has the code of an error or a warning, the fault's comes last.
pub(super) fn of(code: &str) -> impl Iterator<Item = &'static str> {
    let entries = PAGE.split("\n## ").flat_map(|section| section.split("\n### ").skip(1));
    entries.filter_map(move |entry| Some(entry.strip_prefix(code)?.strip_prefix('\n')?.trim()))
}

#[cfg(test)]
mod tests {
    use pip_analysis::Code;

    #[test]
    fn every_code_is_explained() {
        for code in Code::ALL {
            assert!(super::of(code.name()).next().is_some(), "{}", code.name());
        }
    }
}
