//! What can be wrong with a game: the one table of codes, and the report that every stage fills in.

use rowan::TextRange;

use crate::Fix;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Severity {
    /// The game cannot be played.
    Error,
    /// The game can be played, but hardly does what its author meant.
    Warning,
}

macro_rules! codes {
    ($($severity:ident { $($code:ident $name:literal)* })*) => {
        #[derive(Debug, Clone, Copy, PartialEq, Eq)]
        pub enum Code { $($($code,)*)* }

        impl Code {
            pub const ALL: &[Self] = &[$($(Self::$code,)*)*];

            pub fn name(self) -> &'static str {
                match self { $($(Self::$code => $name,)*)* }
            }

            pub fn from_name(name: &str) -> Option<Self> {
                Self::ALL.iter().copied().find(|code| code.name() == name)
            }

            pub fn severity(self) -> Severity {
                match self { $($(Self::$code)|* => Severity::$severity,)* }
            }
        }
    };
}

codes! {
    Error {
        MissingHeading "missing-heading"
        DuplicateHeading "duplicate-heading"
        InvalidPlayerCount "invalid-player-count"
        MissingPeriod "missing-period"
        UnterminatedString "unterminated-string"
        InvalidCharacter "invalid-character"
        BadInterpolation "bad-interpolation"
        KeywordCase "keyword-case"
        ReservedName "reserved-name"
        MisplacedDeclaration "misplaced-declaration"
        MisplacedStatement "misplaced-statement"
        SyntaxError "syntax-error"
        NotAReference "not-a-reference"
        UnknownName "unknown-name"
        UsedBeforeDeclaration "used-before-declaration"
        DuplicateName "duplicate-name"
        SelfReference "self-reference"
        MissingMain "missing-main"
        WrongKind "wrong-kind"
        WrongParameterCount "wrong-parameter-count"
        ConflictingAreaOptions "conflicting-area-options"
        UnknownProperty "unknown-property"
        ReadOnly "read-only"
        TypeMismatch "type-mismatch"
        InvalidRank "invalid-rank"
        MisplacedWildcard "misplaced-wildcard"
        InvalidList "invalid-list"
        UnknownLabel "unknown-label"
        BackwardSkip "backward-skip"
        SkipIntoLoop "skip-into-loop"
        SkipOverLet "skip-over-let"
        DuplicateLabel "duplicate-label"
        TooComplex "too-complex"
        BeyondManual "beyond-manual"
        NeedsExtensions "needs-extensions"
        WrongArgumentCount "wrong-argument-count"
        MissingReturn "missing-return"
        ImpureFunction "impure-function"
        OutsideLoop "outside-loop"
        NoSuchCard "no-such-card"
    }
    Warning {
        UnusedName "unused-name"
        UnusedLabel "unused-label"
        UnreachableCode "unreachable-code"
        EndlessLoop "endless-loop"
        EndlessRecursion "endless-recursion"
        NeverAssigned "never-assigned"
        TemporaryList "temporary-list"
        SameCardsAgain "same-cards-again"
        BuriedCard "buried-card"
        CardInTwoPiles "card-in-two-piles"
        DivisionByZero "division-by-zero"
        NoTeams "no-teams"
    }
}

/// One mistake, in words for someone who has never programmed.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Diagnostic {
    pub code: Code,
    /// The smallest range that shows the mistake.
    pub range: TextRange,
    /// What is wrong.
    pub message: String,
    /// What to do about it.
    pub help: String,
    /// A few words to print under the range.
    pub label: Option<String>,
    pub related: Option<Related>,
    /// A change of a word or two that is plain where the mistake is found.
    pub fix: Option<Fix>,
}

/// Another place that explains a mistake, such as the first declaration of a name.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Related {
    pub range: TextRange,
    pub message: String,
}

impl Diagnostic {
    pub fn new(
        code: Code,
        range: TextRange,
        message: impl Into<String>,
        help: impl Into<String>,
    ) -> Self {
        Self {
            code,
            range,
            message: message.into(),
            help: help.into(),
            label: None,
            related: None,
            fix: None,
        }
    }

    pub fn with_label(self, label: impl Into<String>) -> Self {
        Self { label: Some(label.into()), ..self }
    }

    pub fn with_related(self, range: TextRange, message: impl Into<String>) -> Self {
        Self { related: Some(Related { range, message: message.into() }), ..self }
    }

    pub fn with_fix(self, fix: Fix) -> Self {
        Self { fix: Some(fix), ..self }
    }

    /// The marked text can only have been meant as `right`.
    pub(crate) fn miswritten(
        code: Code,
        range: TextRange,
        message: impl Into<String>,
        right: &str,
    ) -> Self {
        Self::new(code, range, message, format!("write `{right}`"))
            .with_fix(Fix::change_to(range, right).certainly())
    }

    /// Advises `meant` in place of the marked text.
    pub fn suggest(&mut self, meant: &str) {
        self.help = format!("did you mean {}?", crate::quote(meant));
        self.fix = Some(Fix::change_to(self.range, meant));
    }

    /// `construct` is used in a file that has not turned the extensions on.
    pub fn needs_extensions(range: TextRange, construct: &str) -> Self {
        Self::new(
            Code::NeedsExtensions,
            range,
            format!("{construct} is not part of standard Pip"),
            Self::TURN_ON_EXTENSIONS,
        )
    }

    pub const TURN_ON_EXTENSIONS: &str =
        "add the line `Using extensions.` straight after the `Game` heading";

    /// Adds to the help that the extensions would allow what is written.
    pub fn or_with_extensions(mut self) -> Self {
        self.help += "; or, to allow this, add `Using extensions.` after the heading";
        self
    }

    /// `written` should be the keyword `right`.
    pub fn keyword_case(range: TextRange, written: &str, right: &str) -> Self {
        let message = format!("`{written}` has the wrong capitals");
        Self::miswritten(Code::KeywordCase, range, message, right)
    }

    pub fn is_error(&self) -> bool {
        self.code.severity() == Severity::Error
    }

    /// Strictness is about the manual, and keeps no game from being played.
    pub fn stops_play(&self) -> bool {
        self.is_error() && self.code != Code::BeyondManual
    }

    /// What is wrong and what to do, on one line.
    pub fn summary(&self) -> String {
        format!("{}; {}", self.message, self.help)
    }
}

/// Collects diagnostics up to a limit, so that a file of nothing but mistakes stays cheap.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Diagnostics {
    kept: Vec<Diagnostic>,
    overflowed: bool,
}

impl Diagnostics {
    pub(crate) const LIMIT: usize = 1000;

    pub fn push(&mut self, diagnostic: Diagnostic) {
        if self.kept.len() < Self::LIMIT {
            self.kept.push(diagnostic);
        } else {
            self.overflowed = true;
        }
    }

    pub fn as_slice(&self) -> &[Diagnostic] {
        &self.kept
    }

    pub fn get_mut(&mut self, place: usize) -> &mut Diagnostic {
        &mut self.kept[place]
    }

    pub fn has_overflowed(&self) -> bool {
        self.overflowed
    }

    pub(crate) fn sort(&mut self) {
        self.kept.sort_by_key(|diagnostic| diagnostic.range.start());
    }

    /// In file order. If some were dropped, the last one says so.
    pub fn into_sorted(mut self) -> Vec<Diagnostic> {
        self.sort();
        if let (true, Some(last)) = (self.overflowed, self.kept.last_mut()) {
            last.help += " (this file has more problems than are shown; mend these first)";
        }
        self.kept
    }
}

impl FromIterator<Diagnostic> for Diagnostics {
    fn from_iter<I: IntoIterator<Item = Diagnostic>>(diagnostics: I) -> Self {
        let mut all = Self::default();
        diagnostics.into_iter().for_each(|diagnostic| all.push(diagnostic));
        all
    }
}
