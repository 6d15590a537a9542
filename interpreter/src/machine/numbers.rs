//! Numbers: machine words until they overflow.

use std::borrow::Cow;
use std::cmp::Ordering;
use std::sync::LazyLock;

use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use pip_analysis::MAX_DIGITS;
use pip_analysis::program::Arithmetic;

use super::parts::{Luck, Wanted};
use super::{Machine, Result};
use crate::failure::{Failure, Limit};
use crate::value::Value;

impl Machine {
    #[inline(always)]
    pub(super) fn arithmetic(
        &mut self,
        operator: Arithmetic,
        left: Value,
        right: Value,
    ) -> Result<Value> {
        let small = || {
            let (left, right) = (left.as_small()?, right.as_small()?);
            // Both have a bit to spare, so only a product can overflow the word itself.
            Value::number(match operator {
                Arithmetic::Add => left + right,
                Arithmetic::Subtract => left - right,
                Arithmetic::Multiply => left.checked_mul(right)?,
                Arithmetic::Divide => left.checked_div(right)?,
                Arithmetic::Modulo => (right != 0).then(|| left.mod_floor(&right))?,
            })
        };
        small().map_or_else(|| self.big_arithmetic(operator, left, right), Ok)
    }

    #[cold]
    fn big_arithmetic(&mut self, operator: Arithmetic, left: Value, right: Value) -> Result<Value> {
        if matches!(operator, Arithmetic::Divide | Arithmetic::Modulo) && right == Value::ZERO {
            return Err(Failure::DivisionByZero);
        }
        let (left, right) = (&*self.big(left), &*self.big(right));
        let words = (left.bits() + right.bits()) as usize / 64;
        // Long multiplication and division pair each word of one with each of the other.
        let pairs = match operator {
            Arithmetic::Add | Arithmetic::Subtract => 0,
            _ => (left.bits() / 64 * (right.bits() / 64)) as usize,
        };
        let result = match operator {
            Arithmetic::Add => left + right,
            Arithmetic::Subtract => left - right,
            Arithmetic::Multiply => left * right,
            Arithmetic::Divide => left / right,
            Arithmetic::Modulo => left.mod_floor(right),
        };
        self.steps.charge(words + pairs / 32);
        if has_too_many_digits(result.magnitude()) {
            return Err(Failure::Limit(Limit::Digits));
        }
        Ok(self.heap.new_number(result))
    }

    #[inline(always)]
    pub(super) fn compare(&self, left: Value, right: Value) -> Ordering {
        match (left.as_small(), right.as_small()) {
            (Some(left), Some(right)) => left.cmp(&right),
            _ => self.compare_big(left, right),
        }
    }

    #[cold]
    fn compare_big(&self, left: Value, right: Value) -> Ordering {
        self.big(left).cmp(&self.big(right))
    }

    fn big(&self, number: Value) -> Cow<'_, BigInt> {
        number
            .as_small()
            .map_or_else(|| Cow::Borrowed(self.heap.big(number)), |small| Cow::Owned(small.into()))
    }

    /// How many Numbers there are from `low` to `high`, unless that is 2^64 or more.
    pub(super) fn span(&self, low: Value, high: Value) -> Option<u64> {
        match (low.as_small(), high.as_small()) {
            _ if self.compare(low, high).is_gt() => Some(0),
            (Some(low), Some(high)) => Some(low.abs_diff(high) + 1),
            _ => u64::try_from(&*self.big(high) - &*self.big(low) + 1).ok(),
        }
    }

    pub(super) fn roll(&mut self, low: Value, high: Value) -> Result<Value> {
        let offset = match self.span(low, high) {
            None => return Err(Failure::Limit(Limit::RollRange)),
            Some(0) => return Err(Failure::EmptyRange),
            Some(span) => match &mut self.luck {
                Luck::Given(given) => given.take().ok_or_else(|| {
                    self.wanted = Some(Wanted::Roll { low, span });
                    Failure::ChanceWanted
                })?,
                _ => self.chance.below(span),
            },
        };
        let small = i64::try_from(offset).ok().and_then(Value::number);
        let offset = small.unwrap_or_else(|| self.heap.new_number(offset.into()));
        self.arithmetic(Arithmetic::Add, low, offset)
    }

    /// A number of cards. One too large for a word is more than any pile holds.
    pub(super) fn card_count(&self, count: Value) -> Result<usize> {
        if self.compare(count, Value::ZERO).is_lt() {
            return Err(Failure::NegativeCount(count));
        }
        Ok(count.as_small().and_then(|count| count.try_into().ok()).unwrap_or(usize::MAX))
    }
}

fn has_too_many_digits(magnitude: &BigUint) -> bool {
    static TOO_LARGE: LazyLock<BigUint> =
        LazyLock::new(|| BigUint::from(10_u8).pow(MAX_DIGITS as u32));
    // A digit is worth more than three bits, so most Numbers need no comparison.
    magnitude.bits() > 3 * MAX_DIGITS as u64 && *magnitude >= *TOO_LARGE
}
