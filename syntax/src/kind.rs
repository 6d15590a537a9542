//! The kinds of token and node, and the one table of how keywords are spelled.

use std::sync::LazyLock;

use logos::Logos;
use rustc_hash::FxHashMap;

macro_rules! syntax_kinds {
    (
        keywords { $($keyword:ident $spelling:literal)* }
        extension_keywords { $($extension:ident $extension_spelling:literal)* }
        contextual_words { $($contextual:ident $contextual_spelling:literal)* }
        placed_words { $($placed:ident $placed_spelling:literal)* }
        punctuation { $($mark:ident $mark_spelling:tt)* }
        others { $($(#[$($attribute:tt)*])* $other:ident)* }
    ) => {
        #[derive(Logos, Debug, Clone, Copy, PartialEq, Eq, Hash)]
        pub enum SyntaxKind {
            $($keyword,)*
            $($extension,)*
            $($contextual,)*
            $($placed,)*
            $(#[token($mark_spelling)] $mark,)*
            $($(#[$($attribute)*])* $other,)*
        }

        impl SyntaxKind {
            const ALL: &[Self] = &[
                $(Self::$keyword,)* $(Self::$extension,)* $(Self::$contextual,)* $(Self::$placed,)*
                $(Self::$mark,)* $(Self::$other,)*
            ];

            /// Every word that the lexer knows.
            pub const KEYWORDS: &[Self] =
                &[$(Self::$keyword,)* $(Self::$extension,)* $(Self::$contextual,)*];

            /// The words that the lexer takes for names, and only the grammar knows, by their place.
            pub const PLACED_WORDS: &[Self] = &[$(Self::$placed,)*];

            /// How a keyword or punctuation mark is written; empty for any other kind.
            pub fn spelling(self) -> &'static str {
                match self {
                    $(Self::$keyword => $spelling,)*
                    $(Self::$extension => $extension_spelling,)*
                    $(Self::$contextual => $contextual_spelling,)*
                    $(Self::$placed => $placed_spelling,)*
                    $(Self::$mark => $mark_spelling,)*
                    _ => "",
                }
            }

            /// Whether this word can never be a name in the given dialect.
            pub fn is_reserved(self, extensions: bool) -> bool {
                match self {
                    $(Self::$keyword)|* => true,
                    $(Self::$extension)|* => extensions,
                    _ => false,
                }
            }
        }
    };
}

syntax_kinds! {
    keywords {
        GameKw "Game"  AreaKw "Area"  ActionKw "Action"  RuleKw "Rule"  OrderingKw "Ordering"
        NumberKw "Number"  BooleanKw "Boolean"  StringKw "String"  RankKw "Rank"  SuitKw "Suit"
        CardKw "Card"  PlayerKw "Player"  TeamKw "Team"  DeckKw "Deck"  CardListKw "CardList"
        RankListKw "RankList"  SuitListKw "SuitList"  PlayerListKw "PlayerList"
        TeamListKw "TeamList"

        AllKw "all"  AndKw "and"  AskKw "ask"  AtKw "at"  AutoKw "auto"  BeKw "be"  ByKw "by"
        CanplayKw "canplay"  ChoiceKw "choice"  DealKw "deal"  DefinedKw "defined"  ElseKw "else"
        ElseifKw "elseif"  FacedownKw "facedown"  FaceupKw "faceup"  ForKw "for"
        ForeverKw "forever"  FromKw "from"  IfKw "if"  InKw "in"  IsKw "is"  LabelKw "label"
        LabeledKw "labeled"  LeavingKw "leaving"  LetKw "let"  MessageKw "message"  NotKw "not"
        OfKw "of"  OrKw "or"  OrderKw "order"  PlayKw "play"  PlayersKw "players"
        RequiresKw "requires"  RestockKw "restock"  RotateKw "rotate"  ShuffleKw "shuffle"
        SkipKw "skip"  SpreadoutKw "spreadout"  SquaredupKw "squaredup"  StandardKw "standard"
        StartingKw "starting"  TeamsKw "teams"  ToKw "to"  WinnerKw "winner"

        TrueKw "True"  FalseKw "False"  Jack "J"  Queen "Q"  King "K"  Ace "A"
        Clubs "C"  Hearts "H"  Spades "S"  Diamonds "D"
    }
    extension_keywords {
        FunctionKw "Function"  NumberListKw "NumberList"  StringListKw "StringList"
        ReturnsKw "returns"  ReturnKw "return"  HasKw "has"  CalledKw "called"  WhileKw "while"
        RepeatKw "repeat"  UntilKw "until"  BreakKw "break"  ContinueKw "continue"  RollKw "roll"
        ModKw "mod"  WhereKw "where"
    }
    contextual_words { UsingKw "Using"  ExtensionsKw "extensions"  TopKw "top"  AreaListKw "AreaList" }
    placed_words {
        SuitsWord "Suits"  RanksWord "Ranks"  CardsWord "Cards"  ColoredWord "colored"
        MarkedWord "marked"  TimesWord "times"  SayingWord "saying"  UpWord "up"
        LowestWord "Lowest"  ScoreWord "score"  WinsWord "wins"  ShowWord "show"  HideWord "hide"
        ReverseWord "reverse"  TakingWord "taking"  LikeWord "like"
    }
    punctuation {
        Dot "."  DotDot ".."  Comma ","  Semicolon ";"  Arrow "->"  Tilde "~"  Percent "%"
        Plus "+"  Minus "-"  Star "*"  Slash "/"
        Eq "="  PlusEq "+="  MinusEq "-="  StarEq "*="  SlashEq "/="
        EqEq "=="  NotEq "!="  Less "<"  LessEq "<="  Greater ">"  GreaterEq ">="
        LParen "("  RParen ")"  LBracket "["  RBracket "]"  LBrace "{"  RBrace "}"
    }
    others {
        #[regex("[ \t\r\n\u{a0}\u{202f}]+")] Whitespace
        #[regex("#[^\r\n]*", allow_greedy = true)] Comment
        #[regex("[A-Za-z][A-Za-z0-9_]*")] Ident
        #[regex("[0-9]+")] Digits
        /// A string's opening or closing mark. Until the parser splits a string, all of it.
        #[token("\"")] Quote
        /// Text inside a string.
        Characters
        /// Characters that mean nothing in Pip.
        Stray
        Eof

        File  Heading  Count  Using
        AreaDecl  ActionDecl  FunctionDecl  RuleDecl  OrderingDecl  VariableDecl  PropertyDecl
        SuitsDecl  RanksDecl  CardsDecl  LowestWins  DeckItem  Copies  Caption  Group
        Parameters  Parameter  TypeName  Name

        Block  Assign  Invoke  Ask  Options  AskOption  Choose  Roll  Restock  Deal  Chooser
        For  Forever  While  Repeat  RepeatUntil  If  Branch  Label  Skip  Let  Message  Order
        Play  Rotate  Shuffle  Winner  Return  Break  Continue  Show  Hide  Reverse  Taking

        NameRef  Literal  Text  Interpolation  Paren  List  Filter  Comprehension  Condition  Call  Canplay  Defined
        Prefix  Chain  Path  PropertyLink  IndexLink
        /// Holds the place of an expression that should be there.
        Missing
        /// Tokens that fit nowhere.
        Junk
    }
}

/// What sort of word a keyword is, which is what editors colour it by.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Role {
    Declaration,
    Type,
    Statement,
    Conditional,
    Loop,
    Operator,
    AreaOption,
    BuiltinList,
    Boolean,
    /// A rank's or a suit's letter.
    Face,
    /// A small word between the parts of a statement or a declaration.
    Joint,
}

impl SyntaxKind {
    /// Of a keyword.
    pub fn role(self) -> Role {
        use SyntaxKind::*;
        match self {
            GameKw | AreaKw | ActionKw | RuleKw | OrderingKw | FunctionKw => Role::Declaration,
            AskKw | AutoKw | DealKw | LabelKw | LetKw | MessageKw | OrderKw | PlayKw
            | RestockKw | RotateKw | ShuffleKw | SkipKw | WinnerKw | ReturnKw | BreakKw
            | ContinueKw | RollKw => Role::Statement,
            SuitsWord | RanksWord | CardsWord | LowestWord => Role::Declaration,
            ShowWord | HideWord | ReverseWord => Role::Statement,
            IfKw | ElseifKw | ElseKw => Role::Conditional,
            ForKw | ForeverKw | WhileKw | RepeatKw | UntilKw => Role::Loop,
            AndKw | OrKw | NotKw | CanplayKw | DefinedKw | ModKw => Role::Operator,
            TrueKw | FalseKw => Role::Boolean,
            _ if self.is_literal() => Role::Face,
            _ if self.is_type() => Role::Type,
            _ if self.is_area_option() => Role::AreaOption,
            _ if self.is_builtin_list() => Role::BuiltinList,
            _ => Role::Joint,
        }
    }

    /// The keyword that `word` spells, in whatever capitals.
    pub fn keyword_in_any_case(word: &str) -> Option<Self> {
        static BY_KEY: LazyLock<FxHashMap<u128, SyntaxKind>> = LazyLock::new(|| {
            let keyed = |&kind: &SyntaxKind| Some((caseless_key(kind.spelling())?, kind));
            SyntaxKind::KEYWORDS.iter().filter_map(keyed).collect()
        });
        BY_KEY.get(&caseless_key(word)?).copied()
    }

    /// The keyword that `word` is, letter for letter, if the dialect reserves it.
    pub fn reserved(word: &str, extensions: bool) -> Option<Self> {
        Self::keyword_in_any_case(word)
            .filter(|it| it.spelling() == word && it.is_reserved(extensions))
    }

    pub fn is_trivia(self) -> bool {
        matches!(self, Self::Whitespace | Self::Comment | Self::Stray)
    }

    pub fn is_type(self) -> bool {
        use SyntaxKind::*;
        matches!(self, NumberKw | BooleanKw | StringKw | RankKw | SuitKw | CardKw | PlayerKw)
            || matches!(self, TeamKw | DeckKw | CardListKw | RankListKw | SuitListKw)
            || matches!(self, PlayerListKw | TeamListKw | NumberListKw | StringListKw | AreaListKw)
    }

    pub(crate) fn is_literal(self) -> bool {
        use SyntaxKind::*;
        matches!(self, Digits | TrueKw | FalseKw | Jack | Queen | King | Ace)
            || matches!(self, Clubs | Hearts | Spades | Diamonds)
    }

    pub(crate) fn is_builtin_list(self) -> bool {
        matches!(self, Self::PlayersKw | Self::TeamsKw | Self::StandardKw)
    }

    pub(crate) fn is_assignment(self) -> bool {
        matches!(self, Self::Eq | Self::PlusEq | Self::MinusEq | Self::StarEq | Self::SlashEq)
    }

    pub(crate) fn is_area_option(self) -> bool {
        matches!(self, Self::FaceupKw | Self::FacedownKw | Self::SpreadoutKw | Self::SquaredupKw)
    }

    pub(crate) fn from_raw(raw: rowan::SyntaxKind) -> Self {
        Self::ALL[usize::from(raw.0)]
    }

    pub(crate) fn raw(self) -> rowan::SyntaxKind {
        rowan::SyntaxKind(self as u16)
    }
}

/// A short word as one number, so that every name can be looked up without allocating.
fn caseless_key(word: &str) -> Option<u128> {
    let push = |key: u128, byte: u8| key << 8 | u128::from(byte.to_ascii_lowercase());
    (word.len() <= 16).then(|| word.bytes().fold(0, push))
}
