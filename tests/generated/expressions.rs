//! Expressions of a given type, with no more parentheses than precedence needs.

use pip_analysis::{Item, Type};

use super::writer::{CARDS, Kind, Writer};

/// Loosest first.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Level {
    Or,
    And,
    Not,
    Comparison,
    Tilde,
    Comma,
    Range,
    Sum,
    Product,
    Primary,
}

struct Expression(Level, String);

impl Expression {
    fn at(self, level: Level) -> String {
        if self.0 < level { format!("({})", self.1) } else { self.1 }
    }
}

fn primary(text: impl Into<String>) -> Expression {
    Expression(Level::Primary, text.into())
}

/// Around the sizes where a Number's representation may change: 2^31, 2^62, 2^63 and 2^64.
const LARGE_NUMBERS: [&str; 9] = [
    "2147483647",
    "2147483648",
    "4611686018427387903",
    "4611686018427387904",
    "9223372036854775807",
    "9223372036854775808",
    "18446744073709551615",
    "18446744073709551616",
    "1000000000000000000000000000007",
];

impl Writer {
    /// An expression that has this type wherever it stands.
    pub(super) fn value(&mut self, ty: Type, depth: u32) -> String {
        self.expression(ty, depth).1
    }

    /// An expression for a place that wants this type, and so may give it to a literal.
    pub(super) fn wanted(&mut self, ty: Type, depth: u32) -> String {
        self.fitting(ty, depth).1
    }

    fn fitting(&mut self, ty: Type, depth: u32) -> Expression {
        match (ty, self.rng.u32(..12)) {
            (Type::Rank, 0..5) => primary(self.rng.u8(2..=10).to_string()),
            (Type::List(Item::Rank | Item::Number), 0 | 1) => primary("[3; 10; (2)]"),
            (Type::List(_), 2) if depth > 0 => primary("[]"),
            _ => self.expression(ty, depth),
        }
    }

    fn expression(&mut self, ty: Type, depth: u32) -> Expression {
        self.retry(|writer| match writer.rng.u32(..6) {
            0 => writer.literal(ty),
            1 | 2 => writer.try_reference(ty, depth).map(primary),
            _ => writer.operation(ty, depth.checked_sub(1)?),
        })
    }

    fn literal(&mut self, ty: Type) -> Option<Expression> {
        Some(match ty {
            Type::Number if self.one_in(3) => primary(self.pick(&LARGE_NUMBERS)),
            Type::Number => primary(self.rng.u8(..13).to_string()),
            Type::Boolean => primary(self.pick(&["True", "False"])),
            Type::String => primary(self.text()),
            Type::Rank => primary(self.pick(&["J", "Q", "K", "A"])),
            Type::Suit => primary(self.pick(&["C", "H", "S", "D"])),
            Type::Card => {
                Expression(Level::Tilde, self.pick(&["2~C", "10~H", "Q~S", "A~D"]).into())
            }
            Type::Player => primary(self.pick(&["players->first", "players->last"])),
            Type::Team => primary(self.pick(&["teams->first", "teams->last"])),
            CARDS => Expression(Level::Tilde, self.pick(&["2..5,J~H,D", "A~%", "%,2~C"]).into()),
            Type::List(Item::Rank) => Expression(Level::Range, self.pick(&["A..J", "2..4"]).into()),
            Type::List(Item::Suit) => primary("[D; C; D]"),
            Type::List(Item::Number) => primary("[7; 0; 40]"),
            Type::List(Item::String) => primary("[\"one\"; \"\"; \"one\"]"),
            _ => return None,
        })
    }

    /// A string literal, perhaps with interpolations.
    pub(super) fn text(&mut self) -> String {
        let mut text = String::new();
        for _ in 0..self.rng.u8(..4) {
            let variable = self.variable(|it| !it.may_be_undefined);
            text += &match variable.filter(|_| !self.one_in(3)) {
                Some(list) if list.ty.is_list() => format!("{{ {} -> size }}", list.name),
                Some(area) if area.ty == Type::Area => format!("{{{}->name}}", area.name),
                Some(single) => format!("{{{}}}", single.name),
                None => {
                    self.pick(&["a", "b c", "\\n", "\\\"", "\\{}", "é", "{teams->size}"]).into()
                }
            };
        }
        format!("\"{text}\"")
    }

    fn binary(&mut self, left: Expression, operator: &str, right: Expression) -> Expression {
        use Level::{And, Comma, Comparison, Not, Or, Primary, Product, Range, Sum, Tilde};
        let [level, left_level, right_level] = match operator {
            "or" => [Or, Or, And],
            "and" => [And, And, Not],
            "~" => [Tilde, Comma, Comma],
            "," => [Comma, Comma, Range],
            ".." => [Range, Sum, Sum],
            "+" | "-" => [Sum, Sum, Product],
            "*" | "/" | "mod" => [Product, Product, Primary],
            _ => [Comparison, Tilde, Tilde],
        };
        // A fault names the line of the smallest failing expression.
        let gap = if self.one_in(4) { "\n  " } else { " " };
        let (left, right) = (left.at(left_level), right.at(right_level));
        Expression(level, format!("{left} {operator}{gap}{right}"))
    }

    fn both(&mut self, ty: Type, operator: &str, depth: u32) -> Expression {
        let (left, right) = (self.expression(ty, depth), self.expression(ty, depth));
        self.binary(left, operator, right)
    }

    fn operation(&mut self, ty: Type, depth: u32) -> Option<Expression> {
        match ty {
            Type::Number => self.arithmetic(depth),
            Type::Boolean => self.condition(depth),
            Type::String if self.has_extensions => Some(self.both(ty, "+", depth)),
            Type::Card => {
                let (rank, suit) =
                    (self.fitting(Type::Rank, depth), self.fitting(Type::Suit, depth));
                Some(self.binary(rank, "~", suit))
            }
            Type::List(_) => self.list(ty, depth),
            _ => None,
        }
    }

    fn arithmetic(&mut self, depth: u32) -> Option<Expression> {
        let left = self.expression(Type::Number, depth);
        let operator = self.pick(&["+", "-", "-", "*", "/", "mod", "negate"]);
        let right = match operator {
            "mod" | "negate" if !self.has_extensions => return None,
            "negate" => return Some(primary(format!("-{}", left.at(Level::Primary)))),
            "/" | "mod" => primary(self.divisor()),
            _ => self.expression(Type::Number, depth),
        };
        Some(self.binary(left, operator, right))
    }

    pub(super) fn divisor(&mut self) -> String {
        if self.takes_risk() {
            return self.pick(&["0", "(players->size - players->size)"]).into();
        }
        let large = self.pick(&LARGE_NUMBERS);
        self.pick(&["2", "7", "(0 - 1)", "(0 - 3)", "players->size", large]).into()
    }

    fn condition(&mut self, depth: u32) -> Option<Expression> {
        Some(match self.rng.u32(..11) {
            0 => self.both(Type::Boolean, "and", depth),
            1 => self.both(Type::Boolean, "or", depth),
            2 => {
                let operand = self.expression(Type::Boolean, depth).at(Level::Not);
                Expression(Level::Not, format!("not {operand}"))
            }
            3 | 4 => {
                let (ty, operator) = (self.any_type(), self.pick(&["==", "!="]));
                let (left, right) = (self.expression(ty, depth), self.fitting(ty, depth));
                self.binary(left, operator, right)
            }
            5 | 6 => {
                let ty = self.pick(&[Type::Number, Type::Rank]);
                let (left, right) = (self.fitting(ty, depth), self.expression(ty, depth));
                let operator = self.pick(&["<", "<=", ">", ">="]);
                self.binary(left, operator, right)
            }
            7 | 8 => {
                let list = self.list_type();
                let item = list.element();
                let (item, list) = self.pick(&[
                    (item, list),
                    (item, list),
                    (Type::Rank, CARDS),
                    (Type::Suit, CARDS),
                ]);
                let (item, list) = (self.fitting(item, depth), self.expression(list, depth));
                self.binary(item, "in", list)
            }
            9 => primary(format!("defined {}", self.doubtful().0)),
            _ => {
                let rule = self.routine(Kind::Rule)?.name;
                let player = self.reference(Type::Player, depth);
                primary(format!("canplay {rule} from {player} to {}", self.pile()))
            }
        })
    }

    fn list(&mut self, ty: Type, depth: u32) -> Option<Expression> {
        let (ranks, suits) = (Type::List(Item::Rank), Type::List(Item::Suit));
        Some(match self.rng.u32(..7) {
            0 if ty == ranks => {
                let (first, last) =
                    (self.fitting(Type::Rank, depth), self.fitting(Type::Rank, depth));
                self.binary(first, "..", last)
            }
            1 if ty == ranks || ty == suits => {
                let (left, right) = (self.item_or_list(ty, depth), self.item_or_list(ty, depth));
                self.binary(left, ",", right)
            }
            0 | 1 if ty == CARDS => {
                let (ranks, suits) = match self.rng.u32(..4) {
                    0 => (primary("%"), self.item_or_list(suits, 0)),
                    1 => (self.item_or_list(ranks, 0), primary("%")),
                    2 => (self.item_or_list(ranks, depth), self.expression(suits, depth)),
                    _ => (self.expression(ranks, depth), self.item_or_list(suits, depth)),
                };
                self.binary(ranks, "~", suits)
            }
            2 if self.has_extensions => self.both(ty, "+", depth),
            3 if self.has_extensions => {
                let list = self.expression(ty, depth).at(Level::Tilde);
                self.scoped(|writer| {
                    let name = writer.local_name();
                    writer.declare_local(&name, ty.element());
                    let condition = writer.value(Type::Boolean, depth);
                    primary(format!("[{name} in {list} where {condition}]"))
                })
            }
            4 => {
                let mut parts = vec![self.value(ty, depth)];
                parts.extend((0..self.rng.u8(..3)).map(|_| self.item_or_list(ty, depth).1));
                parts.extend(self.one_in(5).then(|| "[]".into()));
                self.rng.shuffle(&mut parts);
                primary(format!("[{}]", parts.join("; ")))
            }
            5 => {
                let named = self.reference(ty.element(), depth);
                primary(format!("[{named}; {}]", self.wanted(ty.element(), depth)))
            }
            _ => return None,
        })
    }

    fn item_or_list(&mut self, list: Type, depth: u32) -> Expression {
        if self.rng.bool() {
            self.fitting(list.element(), depth)
        } else {
            self.expression(list, depth)
        }
    }
}
