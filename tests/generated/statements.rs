//! The statements without a block: assignments, messages, choices and moves of cards.

use pip_analysis::Type;

use super::declarations::shown;
use super::writer::{CARDS, Kind, Writer};

impl Writer {
    pub(super) fn statement(&mut self) -> Option<String> {
        Some(match self.rng.u32(..if self.in_function() { 5 } else { 24 }) {
            0..4 => {
                let ty = self.any_type();
                format!("{} = {}.", self.target(ty)?, self.wanted(ty, 3))
            }
            4 => {
                let (target, operator) =
                    (self.target(Type::Number)?, self.pick(&['+', '-', '*', '/']));
                let value =
                    if operator == '/' { self.divisor() } else { self.value(Type::Number, 2) };
                format!("{target} {operator}= {value}.")
            }
            5 => format!("message {} {}.", self.party(), self.value(Type::String, 2)),
            6 => shown(&self.variable(|it| it.is_local)?),
            7..10 => self.shown_value(),
            10 | 11 => {
                let action = self.routine(Kind::Action)?;
                self.call(&action, "", 2) + "."
            }
            12..15 => self.deal(),
            15 if self.has_extensions => self.deal_named_cards(),
            16 | 17 => self.play()?,
            18 => {
                let leaving = self.rng.bool().then(|| format!(" leaving {}", self.card_count()));
                let (pile, reserve) = (self.pile(), self.pile());
                format!("auto restock {pile} from {reserve}{}.", leaving.unwrap_or_default())
            }
            19 => format!("order {} by {}.", self.pile(), self.routine(Kind::Ordering)?.name),
            20 => {
                let (ty, verb) = (self.list_type(), self.pick(&["shuffle", "rotate"]));
                format!(
                    "{verb} {}.",
                    if self.rng.bool() { self.pile() } else { self.reference(ty, 1) }
                )
            }
            21 if self.has_extensions => {
                let (ty, player) = (self.list_type(), self.reference(Type::Player, 1));
                let list = if self.takes_risk() { self.value(ty, 2) } else { self.filled(ty, 2) };
                format!(
                    "ask {player} {} for {} in {list}.",
                    self.text(),
                    self.target(ty.element())?
                )
            }
            22 if self.has_extensions => {
                let (player, target) =
                    (self.reference(Type::Player, 1), self.target(Type::Number)?);
                format!("ask {player} {} for {target} {}.", self.text(), self.range("3"))
            }
            23 if self.has_extensions => {
                let span = self.pick(&["0", "5", "18446744073709551614"]);
                format!("roll {} {}.", self.target(Type::Number)?, self.range(span))
            }
            _ => return None,
        })
    }

    fn shown_value(&mut self) -> String {
        let any = self.any_type();
        let ty = self.pick(&[any, any, Type::Boolean, Type::Number]);
        match (ty, self.value(ty, 3)) {
            (Type::List(_), list) => format!("for item in {list} {{ message \"{{item}}\". }}"),
            (_, value) => format!("{{ let item be {value}. message \"{{item}}\". }}"),
        }
    }

    fn range(&mut self, span: &str) -> String {
        let low = self.value(Type::Number, 1);
        let span =
            if self.takes_risk() { self.pick(&["-1", "18446744073709551615"]) } else { span };
        format!("from {low} to {low} + {span}")
    }

    fn card_count(&mut self) -> String {
        if self.takes_risk() {
            return format!("{} - 5", self.value(Type::Number, 1));
        }
        self.pick(&["0", "1", "1", "2", "3", "players->size", "99999999999999999999"]).into()
    }

    /// Often the source itself.
    fn destination(&mut self, source: &str) -> String {
        let end = if self.has_extensions && self.rng.bool() { "to top of" } else { "to" };
        format!("{end} {}", if self.one_in(5) { source.into() } else { self.pile() })
    }

    fn deal(&mut self) -> String {
        let count = if self.one_in(5) { "all".into() } else { self.card_count() };
        let choice =
            self.one_in(3).then(|| format!(" of {} choice", self.reference(Type::Player, 1)));
        let source = self.pile();
        let destination = self.destination(&source);
        let deal =
            format!("deal {count}{} from {source} {destination}.", choice.unwrap_or_default());
        match self.one_in(5) {
            true => format!("auto restock {source} from {} leaving 1. {deal}", self.pile()),
            false => deal,
        }
    }

    fn deal_named_cards(&mut self) -> String {
        let (ty, source) = (self.pick(&[Type::Card, CARDS]), self.reference(CARDS, 1));
        let (cards, destination) = (self.value(ty, 1), self.destination(&source));
        let deal = format!("deal {cards} from {source} {destination}.");
        if self.takes_risk() {
            return deal;
        }
        format!("{{ let supply be [{cards}]. deal all from supply to {source}. }} {deal}")
    }

    fn play(&mut self) -> Option<String> {
        let (rule, player) = (self.routine(Kind::Rule)?.name, self.reference(Type::Player, 1));
        let destination = self.destination(&format!("{player}->hand"));
        let play = format!("play {rule} from {player} {destination}.");
        let test =
            format!("canplay {rule} from {player} {}", destination.replace("to top of", "to"));
        Some(if self.takes_risk() { play } else { format!("if {test} {{ {play} }}") })
    }
}
